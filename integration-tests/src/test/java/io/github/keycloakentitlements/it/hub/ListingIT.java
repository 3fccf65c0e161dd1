package io.github.keycloakentitlements.it.hub;

import static io.github.keycloakentitlements.it.hub.HubRealm.MAPPER;
import static io.github.keycloakentitlements.it.hub.HubRealm.OWNER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.github.keycloakentitlements.demo.internal.KeycloakProcess;
import io.github.keycloakentitlements.it.fixture.Http;
import io.github.keycloakentitlements.it.fixture.NarrowingScopes;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Tokens;
import io.github.keycloakentitlements.policy.hub.HubPath;
import io.github.keycloakentitlements.policy.hub.HubRequest;
import io.github.keycloakentitlements.policy.hub.Listing;
import io.github.keycloakentitlements.policy.hub.Operation;
import io.github.keycloakentitlements.policy.internal.Json;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@OnKeycloak
@Tag("operated")
class ListingIT {
    private static final HubRequest NEW_RECORD =
            HubRequest.of(Operation.CREATE, HubPath.parse(OWNER + "/collections/hl7.org:fhir/1"));

    private final TestRealm realm;
    private final HubRealm hub;
    private final TestClient client;

    ListingIT(TestRealm realm) {
        this.realm = realm;
        hub = new HubRealm(realm);
        hub.put("/doctors", """
                {'path':'collections/hl7.org:fhir/*','allow':'CRU--',
                 'ext':{'callbacks':[{'events':['created'],'uri':'https://clinic.example/in','headers':{'X-KEY':44}}]}}""").ok();
        hub.type(
                "/apps",
                "{'did':'did:btcr:123','path':'*','allow':'CRUD-'}",
                "{'did':'did:btcr:*','path':'profile','deny':'U'}");
        hub.user("owner");
        hub.user("dan", "/doctors/night");
        client = realm.client(MAPPER);
    }

    @Test
    void theOwnerGetsEverySpecificationWithItsCallbacksAndCanFilterThem() {
        hub.type("/elsewhere", "{'did':'did:btcr:123','path':'did:example:second/a','allow':'R'}");
        hub.type("/old", "{'did':'did:btcr:123','path':'old','allow':'R'}");
        realm.set("/old", "entitlements.until", "2020-01-01");
        Http.Reply all = list("");

        assertThat(brief(all))
                .containsExactlyInAnyOrder(
                        "dan owner/collections/hl7.org:fhir/* +CRU",
                        "did:btcr:123 owner/* +CRUD",
                        "did:btcr:* owner/profile -U");
        assertThat(all.response().headers().firstValue("Cache-Control")).contains("no-store");
        assertThat(Listing.parse(all.body()).triggeredBy(NEW_RECORD))
                .extracting(notification -> notification.callback().headers())
                .containsExactly(Map.of("X-KEY", "44"));
        assertThat(brief(list("?path=&did="))).hasSize(3);
        assertThat(brief(list("?path=collections")))
                .containsExactlyInAnyOrder("dan owner/collections/hl7.org:fhir/* +CRU", "did:btcr:123 owner/* +CRUD");
        assertThat(brief(list("?path=stores&did=btcr:123"))).containsExactly("did:btcr:123 owner/* +CRUD");
        assertThat(brief(list("?did=did:btcr:9"))).containsExactly("did:btcr:* owner/profile -U");
        assertThat(Stream.of("?path=a/../b", "?did=nobody", "?path=did:example:second/a")
                        .map(query -> list(query).status()))
                .containsOnly(400);
    }

    @Test
    void nobodyElseGetsItAndNoOtherTokenOfTheOwnerDoes() {
        Tokens owner = client.signIn("owner");
        String dan = client.signIn("dan").accessToken();

        assertThat(Stream.of(null, "nonsense", owner.idToken(), owner.refreshToken())
                        .map(token -> get(OWNER, "", token).status()))
                .containsOnly(401);
        assertThat(get(OWNER, "", dan).status()).isEqualTo(403);
        assertThat(get("did:example:dan", "", dan).status())
                .as("a DID with no hub here")
                .isEqualTo(403);
        assertThat(get(OWNER, "", realm.client().signIn("owner").accessToken()).status())
                .isEqualTo(403);

        TestClient optional = realm.client();
        optional.addOptionalScope("hub", MAPPER);
        assertThat(get(OWNER, "", optional.signIn("owner").accessToken()).status())
                .isEqualTo(403);
        assertThat(get(OWNER, "", optional.signIn("owner", "hub").accessToken()).status())
                .isEqualTo(200);

        realm.declareUserAttribute("did", "admin", "user");
        assertThat(get(OWNER, "", owner.accessToken()).status()).isEqualTo(403);
        client.post("/logout", Map.of("refresh_token", owner.refreshToken())).ok();
        assertThat(get(OWNER, "", owner.accessToken()).status()).isEqualTo(401);
    }

    @Test
    void aClientScopeCountsOnlyWhileTheOwnerHasItsRole() {
        TestClient limited = realm.client();
        limited.addOptionalScope("hub", MAPPER);
        realm.limitScopeTo("hub", "/trusted");
        realm.user("owner", "/trusted");
        String token = limited.signIn("owner", "hub").accessToken();
        assertThat(get(OWNER, "", token).status()).isEqualTo(200);

        realm.leave("owner", "/trusted");
        assertThat(get(OWNER, "", token).status()).isEqualTo(403);

        TestClient byDefault = realm.client();
        realm.admin("PUT", "/clients/" + byDefault.id() + "/default-client-scopes/" + realm.idOfScope("hub"), null)
                .ok();
        assertThat(get(OWNER, "", byDefault.signIn("owner").accessToken()).status())
                .isEqualTo(403);
    }

    @Test
    void theOwnersNarrowedTokenIsRefused() {
        assumeFalse(KeycloakProcess.features().isEmpty(), "narrowing needs Keycloak 26.7");
        NarrowingScopes.offer(client, NarrowingScopes.create(realm, "project"));
        Tokens narrowed = client.signIn("owner", "openid project:a");

        assertThat(Stream.of(
                                narrowed,
                                narrowed.refresh("openid"),
                                client.signIn("owner").refresh("project:a"))
                        .map(tokens -> get(OWNER, "", tokens.accessToken()).status()))
                .containsOnly(403);
        assertThat(list("").status()).isEqualTo(200);
    }

    @Test
    void aCallbackEndsWithTheRightToRead() {
        realm.user("dan", "/limits");
        for (String restriction :
                List.of("{'path':'collections/**','deny':'R'}", "{'path':'collections/**','deny':'r'}")) {
            hub.type("/limits", restriction);
            assertThat(Listing.parse(list("").ok().body()).triggeredBy(NEW_RECORD))
                    .as(restriction)
                    .isEmpty();
        }
        realm.leave("dan", "/limits");
        assertThat(Listing.parse(list("").ok().body()).triggeredBy(NEW_RECORD)).hasSize(1);
        realm.leave("dan", "/doctors/night");
        assertThat(list("").ok().body()).doesNotContain("clinic.example");
    }

    @Test
    void anotherHubsGroupsGiveTheirDenialsOnly() {
        hub.type(
                "/theirs",
                "{'did':'did:btcr:9','path':'a','allow':'R','deny':'U','ext':{'callbacks':[{'event':'read','did':'did:x:secret'}]}}");

        Http.Reply reply = get(
                OWNER,
                "",
                realm.client(MAPPER.with("groups", "/doctors")).signIn("owner").accessToken());

        assertThat(brief(reply))
                .containsExactlyInAnyOrder(
                        "dan owner/collections/hl7.org:fhir/* +CRU",
                        "did:btcr:9 owner/a -U",
                        "did:btcr:* owner/profile -U");
        assertThat(reply.body()).doesNotContain("secret");
    }

    @Test
    void anOwnerWhoIsALimitedAdministratorStillGetsItAll() {
        realm.admin("PUT", "", Map.of("adminPermissionsEnabled", true)).ok();
        hub.administrator("owner", "query-groups");

        assertThat(brief(list(""))).hasSize(3);
    }

    private Http.Reply list(String query) {
        return get(OWNER, query, client.signIn("owner").accessToken());
    }

    private Http.Reply get(String owner, String query, String token) {
        return Http.json("GET", realm.issuer() + "/.identity/" + owner + "/capabilities" + query, token, null);
    }

    private static List<String> brief(Http.Reply reply) {
        return HubRealm.brief(Json.parseArray(reply.ok().body()));
    }
}
