package io.github.keycloakentitlements.it.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Tokens;
import io.github.keycloakentitlements.policy.Claims;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A storage scope that a token still holds shows nowhere once it is lost, even if our mapper no longer runs. */
@OnKeycloak
class LostScopesIT {
    private static final Mapper WLCG = Mapper.of("wlcg-scope-mapper").with("lightweight.claim", "true");
    private static final String MODIFY = "storage.modify:/store";

    private final TestRealm realm;

    LostScopesIT(TestRealm realm) {
        this.realm = realm;
        realm.set("/vo", "entitlements.cas", "write,create,delete /store/*");
        realm.user("alice", "/vo");
    }

    @ParameterizedTest
    @ValueSource(strings = {"wlcg", MODIFY})
    void afterLeavingTheGroupWhoseRoleTheClientScopeNeeds(String name) {
        TestClient client = client(false);
        client.addOptionalScope(name, WLCG);
        realm.limitScopeTo(name, "/vo");
        Tokens tokens = client.signIn("alice", "openid " + name);

        assertLostAfter(tokens, () -> realm.leave("alice", "/vo"));
        assertThat(tokens.userinfo().asMap()).containsKey("sub").doesNotContainKeys("scope", "wlcg.groups");
    }

    @Test
    void inAnOfflineSession() {
        TestClient client = client(false);
        client.addOptionalScope(MODIFY, WLCG);
        realm.limitScopeTo(MODIFY, "/vo");

        assertLostAfter(client.signIn("alice", "openid offline_access " + MODIFY), () -> realm.leave("alice", "/vo"));
    }

    @ParameterizedTest(name = "lightweight: {0}")
    @ValueSource(booleans = {false, true})
    void afterTheClientScopeIsTakenFromTheClient(boolean lightweight) {
        TestClient client = client(lightweight);
        client.addOptionalScope("wlcg", WLCG);
        String link = "/clients/" + client.id() + "/optional-client-scopes/" + realm.idOfScope("wlcg");

        assertLostAfter(
                client.signIn("alice", "openid wlcg"),
                () -> realm.admin("DELETE", link, null).ok());
    }

    @Test
    void afterTheRealmsOnlyMapperIsDeleted() {
        TestClient client = client(false);
        client.addOptionalScope("storage.modify");
        String mapper = "/clients/" + client.id() + "/protocol-mappers/models/"
                + client.add(WLCG).createdId();

        assertLostAfter(
                client.signIn("alice"),
                () -> realm.admin("DELETE", mapper, null).ok());
    }

    @Test
    void afterTheRoleIsLostAndTheMapperDeletedFromAScopeThatIsSpeltAsAStorageScope() {
        TestClient client = client(false);
        client.addOptionalScope(MODIFY, WLCG);
        realm.limitScopeTo(MODIFY, "/vo");
        Tokens tokens = client.signIn("alice", "openid " + MODIFY);
        String mappers = "/client-scopes/" + realm.idOfScope(MODIFY) + "/protocol-mappers/models";
        String mapper = realm.admin("GET", mappers, null).tree().at("/0/id").asText();

        realm.leave("alice", "/vo");
        realm.admin("DELETE", mappers + "/" + mapper, null).ok();

        assertThat(storage(tokens.access())).containsExactly(MODIFY);
        assertThat(tokens.introspection().value("active")).contains(true);
        assertThat(storage(tokens.introspection())).isEmpty();
    }

    @Test
    void whenTheMapperIsOffForIntrospection() {
        Tokens tokens =
                realm.client(WLCG.with("introspection.token.claim", "false")).signIn("alice");

        assertThat(storage(tokens.access())).containsExactly(MODIFY);
        assertThat(tokens.introspection().value("active")).contains(true);
        assertThat(storage(tokens.introspection())).isEmpty();
    }

    @Test
    void whenTheTokenDoesNotNameTheClientScope() {
        TestClient client = client(false);
        client.addOptionalScope("wlcg", WLCG);
        Map<String, Object> unnamed = Map.of("name", "wlcg", "attributes", Map.of("include.in.token.scope", "false"));
        realm.admin("PUT", "/client-scopes/" + realm.idOfScope("wlcg"), unnamed).ok();
        Tokens tokens = client.signIn("alice", "openid wlcg");
        assertThat(storage(tokens.access())).containsExactly(MODIFY);

        realm.leave("alice", "/vo");

        assertShowsNowhere(tokens);
    }

    @Test
    void aClientWithoutOurMapperKeepsStorageScopesOfItsOwn() {
        realm.client(WLCG);
        Mapper version = Mapper.of("oidc-hardcoded-claim-mapper")
                .with("claim.name", "wlcg\\.ver")
                .with("claim.value", "1.0");
        Mapper notBefore =
                version.with("claim.name", "nbf").with("claim.value", "1").with("jsonType.label", "long");
        TestClient plain = realm.client(version);
        TestClient dated = realm.client(version, notBefore);
        plain.addOptionalScope("storage.read:/own");
        dated.addOptionalScope("storage.read:/dated");
        Tokens tokens = plain.signIn("alice", "openid storage.read:/own");

        realm.admin(
                        "DELETE",
                        "/clients/" + plain.id() + "/optional-client-scopes/" + realm.idOfScope("storage.read:/own"),
                        null)
                .ok();

        assertThat(tokens.introspection().value("scope"))
                .isEqualTo(tokens.access().value("scope"));
        assertThat(storage(tokens.introspection())).containsExactly("storage.read:/own");
        assertThat(storage(dated.signIn("alice", "storage.read:/dated").introspection()))
                .containsExactly("storage.read:/dated");
    }

    @Test
    void aTokenThatOurMapperDidNotFillKeepsAStorageScopeOfItsClient() {
        TestClient client = client(false);
        client.addOptionalScope("wlcg", WLCG);
        client.addOptionalScope("storage.read:/own");

        assertThat(storage(client.signIn("alice", "storage.read:/own").introspection()))
                .containsExactly("storage.read:/own");
    }

    private void assertLostAfter(Tokens tokens, Runnable change) {
        assertThat(storage(tokens.access())).containsExactly(MODIFY);
        assertThat(storage(tokens.introspection())).containsExactly(MODIFY);

        change.run();

        assertShowsNowhere(tokens);
    }

    private void assertShowsNowhere(Tokens tokens) {
        TestClient client = tokens.client();
        Claims signed = client.post(
                        "/token/introspect", Map.of("token", tokens.accessToken()), "Accept", "application/jwt")
                .object();
        assertThat(signed.value("active")).contains(true);
        assertThat(signed.string("scope").orElseThrow()).contains("openid");
        Claims exchanged = WaysIn.exchange(client, tokens.accessToken(), "access_token", "openid")
                .ok()
                .object();
        List<Claims> answers = new ArrayList<>(List.of(
                tokens.introspection(),
                signed,
                Tokens.payload(signed.string("jwt").orElseThrow()),
                new Tokens(client, exchanged).access()));
        for (String token : List.of(tokens.accessToken(), tokens.refreshToken())) {
            for (String hint : List.of("access_token", "refresh_token", "requesting_party_token")) {
                answers.add(client.post("/token/introspect", Map.of("token", token, "token_type_hint", hint))
                        .ok()
                        .object());
            }
        }
        answers.add(tokens.refresh().access());

        assertThat(answers).allSatisfy(answer -> {
            assertThat(storage(answer)).isEmpty();
            assertThat(answer.value("wlcg.groups")).isEmpty();
        });
    }

    private TestClient client(boolean lightweight) {
        return realm.client(Map.of(
                "standard.token.exchange.enabled", "true",
                "client.introspection.response.allow.jwt.claim.enabled", "true",
                "client.use.lightweight.access.token.enabled", "" + lightweight));
    }

    private static List<String> storage(Claims claims) {
        return Stream.of(claims.string("scope").orElse("").split(" "))
                .filter(scope -> scope.startsWith("storage."))
                .toList();
    }
}
