package io.github.keycloakentitlements.it.hub;

import static io.github.keycloakentitlements.it.hub.HubRealm.ATTRIBUTE;
import static io.github.keycloakentitlements.it.hub.HubRealm.MAPPER;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.AsOperated;
import io.github.keycloakentitlements.it.fixture.Http;
import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Tokens;
import io.github.keycloakentitlements.policy.arpa2.internal.AccessClaim;
import io.github.keycloakentitlements.policy.hub.Crudx;
import io.github.keycloakentitlements.policy.hub.internal.Specification;
import io.github.keycloakentitlements.policy.internal.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@OnKeycloak
@Tag("operated")
class GrantsApiIT {
    /** MariaDB stores no emoji. */
    private static final String NOTE = (AsOperated.ON ? "é€ " : "é😀 ").repeat(150);

    private static final String LONG = "{'path':'photos/*','object_filters':{'note':'" + NOTE + "'},'allow':'CR',"
            + "'ext':{'max_size':9,'callbacks':[{'event':'created','uri':'https://app.example/in','headers':{'K':'s3cret'}}]}}";

    private final KeycloakServer server;
    private final TestRealm realm;
    private final HubRealm hub;

    GrantsApiIT(KeycloakServer server, TestRealm realm) {
        this.server = server;
        this.realm = realm;
        hub = new HubRealm(realm);
    }

    @Test
    void aLongSpecificationIsStoredWholeAndIssuedWithoutItsCallbacks() {
        realm.admin("PUT", "/events/config", Map.of("adminEventsEnabled", true, "adminEventsDetailsEnabled", true))
                .ok();
        hub.user("dan", "/friends");
        TestClient client = realm.client(MAPPER);

        List<String> stored = hub.put("/friends", LONG).ok().object().strings("values");

        assertThat(stored).singleElement().asString().contains(NOTE, "s3cret");
        Object id = Json.parseObject(stored.get(0)).get("cap_id");
        assertThat(client.signIn("dan").everywhere("hub_capabilities"))
                .isEqualTo(List.of(Map.of(
                        "cap_id",
                        id,
                        "did",
                        "did:example:dan",
                        "path",
                        "did:example:owner/photos/*",
                        "object_filters",
                        Map.of("note", NOTE),
                        "allow",
                        "CR",
                        "ext",
                        Map.of("max_size", 9))));
        assertThat(hub.put("/friends", LONG).ok().object().strings("values"))
                .as("sent again")
                .isEqualTo(stored);
        assertThat(realm.admin("GET", "/admin-events?resourceTypes=GROUP&operationTypes=UPDATE", null)
                        .ok()
                        .body())
                .contains("grants/entitlements.hub", id.toString())
                .doesNotContain("s3cret");

        List<String> parts = new ArrayList<>(hub.rawValues("/friends"));
        parts.set(1, HubRealm.json("{'path':'other','allow':'R'}"));
        realm.set("/friends", ATTRIBUTE, parts.toArray(String[]::new));
        assertThat(client.signIn("dan").everywhere("hub_capabilities")).isNull();
        assertThat(realm.admin("GET", hub.grantsOf("/friends"), null)
                        .ok()
                        .object()
                        .strings("damaged"))
                .hasSize(1);

        assertRefused(hub.put("/friends", "{'path':'other','allow':'R'}"), 409, "may be a denial");
        assertThat(hub.rawValues("/friends")).containsExactlyInAnyOrderElementsOf(parts);

        realm.admin("PUT", hub.grantsOf("/friends"), Map.of("values", List.of(), "dropDamaged", true))
                .ok();
        assertThat(hub.rawValues("/friends")).isEmpty();
    }

    @Test
    void aTypedSpecificationKeepsItsIdWhenItIsEditedHere() {
        hub.user("dan", "/friends");
        hub.type("/friends", "{'path':'a','allow':'R'}");
        Tokens tokens = realm.client(MAPPER).signIn("dan");
        List<Specification> before = Specification.readAll(tokens.everywhere("hub_capabilities"));

        String shown = realm.admin("GET", hub.grantsOf("/friends"), null)
                .ok()
                .object()
                .strings("values")
                .get(0);
        hub.put("/friends", shown.replace("\"R\"", "\"RU\"")).ok();

        Specification after = Specification.readAll(tokens.refresh().everywhere("hub_capabilities"))
                .get(0);
        assertThat(after.capId()).isPresent().isEqualTo(before.get(0).capId());
        assertThat(after.allow()).isEqualTo(Crudx.parse("RU"));
    }

    @Test
    void longValuesServeTheOtherLanguagesToo() {
        String name = "x".repeat(300);
        realm.user("alice", "/vo");
        String grants = "/entitlements/groups/" + realm.group("/vo") + "/grants/";

        realm.admin("PUT", grants + "entitlements.capability", Map.of("values", List.of(name)))
                .ok();
        realm.admin("PUT", grants + "entitlements.arpa2", Map.of("values", List.of("%R //v/" + name)))
                .ok();

        Tokens tokens = realm.client(
                        Mapper.aarc(), Mapper.of("arpa2-access-mapper").with("domain", "example.org"))
                .signIn("alice");
        assertThat(tokens.everywhere("eduperson_entitlement")).isEqualTo(Mapper.urns("res:" + name));
        assertThat(AccessClaim.read(tokens.access()).rules()).containsOnlyKeys("//v/" + name);
    }

    @Test
    void aBadRequestStoresNothing() {
        String withId = "{'cap_id':'9d95ec63-f515-4355-be47-a5954381b2fc','path':'a','allow':'R'}";
        hub.put("/friends", withId).ok();
        String address = hub.grantsOf("/friends");

        assertRefused(hub.put("/friends", LONG, "{'path':'a','allow':'RC'}"), 400, "values[1]: allow: ");
        assertRefused(hub.put("/friends", withId, withId.replace("'a'", "'b'")), 400, "values[1]: its cap_id");
        assertRefused(realm.admin("PUT", address, Map.of("value", List.of())), 400, "values is missing");
        assertRefused(realm.admin("PUT", address, null), 400, "expected a JSON object");
        assertRefused(realm.admin("GET", address.replace(ATTRIBUTE, "fabric.creator"), null), 404, "is not one of");
        assertRefused(realm.admin("GET", "/entitlements/groups/none/grants/" + ATTRIBUTE, null), 404, "no group");
        assertThat(hub.rawValues("/friends")).containsExactly(HubRealm.json(withId));
    }

    @Test
    void readingAndWritingTakeKeycloaksOwnPermissionsOnTheGroup() {
        realm.user("nobody");
        hub.administrator("viewer", "view-users");
        hub.administrator("manager", "manage-users");
        TestClient client = realm.client();
        String url = server.url() + "/admin/realms/" + realm.name() + hub.grantsOf("/friends");

        Map.of("nobody", List.of(403, 403), "viewer", List.of(200, 403), "manager", List.of(200, 200))
                .forEach((user, statuses) -> {
                    String token = client.signIn(user).accessToken();
                    assertThat(List.of(
                                    Http.json("GET", url, token, null).status(),
                                    Http.json("PUT", url, token, Map.of("values", List.of()))
                                            .status()))
                            .as(user)
                            .isEqualTo(statuses);
                });
        assertThat(Http.json("GET", url, null, null).status()).isEqualTo(401);
    }

    private static void assertRefused(Http.Reply reply, int status, String cause) {
        assertThat(reply.body()).contains(cause);
        assertThat(reply.status()).isEqualTo(status);
    }
}
