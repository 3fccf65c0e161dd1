package io.github.keycloakentitlements.it.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.verifier.IssuerUnavailableException;
import io.github.keycloakentitlements.verifier.VerificationException;
import io.github.keycloakentitlements.verifier.Verifier;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A claim that a token does not carry is fetched, or else the reason names the setting that would bring it. */
@OnKeycloak
class MissingClaimsIT {

    private static final Mapper CAS = Mapper.of("cas-policy-mapper");
    private static final String SMALL_BUDGET = "entitlements.token.budget";
    private static final String LIGHTWEIGHT = "client.use.lightweight.access.token.enabled";

    @Test
    void theStarterRealmServesAPolicyThatIsTooLargeForAToken(KeycloakServer server) throws Exception {
        String export = Files.readString(KeycloakServer.CHECKOUT.realmExport("starter"));
        try (TestRealm realm = new TestRealm(server, Json.parseObject(export))) {
            assertThatTheScopeServesALargePolicy(realm);
        }
    }

    @Test
    void soDoesARealmMadeBySetUp(TestRealm realm) throws Exception {
        realm.admin(
                        "POST",
                        "/entitlements/set-up",
                        Map.of("namespace", Mapper.NAMESPACE, "authority", Mapper.AUTHORITY))
                .ok();

        assertThatTheScopeServesALargePolicy(realm);
    }

    @Test
    void aSignedAnswerOfUserinfoIsRead(TestRealm realm) throws Exception {
        grantManyFiles(realm);
        TestClient signed =
                realm.client(Map.of(SMALL_BUDGET, "3000", "user.info.response.signature.alg", "ES256"), CAS);
        TestClient secret =
                realm.client(Map.of(SMALL_BUDGET, "3000", "user.info.response.signature.alg", "HS256"), CAS);

        assertThat(read(signed, signed.verifier())).startsWith("permit");
        assertThatThrownBy(() -> read(secret, secret.verifier()))
                .isInstanceOf(IssuerUnavailableException.class)
                .hasMessageContaining("user.info.response.signature.alg");
    }

    @Test
    void aDenialNamesTheSwitchThatKeepsAClaimFromTheService(TestRealm realm) throws Exception {
        grantManyFiles(realm);
        TestClient noUserinfo = realm.client(Map.of(SMALL_BUDGET, "3000"), CAS.with("userinfo.token.claim", "false"));
        TestClient noIntrospection =
                realm.client(Map.of(SMALL_BUDGET, "3000"), CAS.with("introspection.token.claim", "false"));
        String id = noIntrospection.clientId();

        assertThat(read(noUserinfo, noUserinfo.verifier()))
                .startsWith("deny")
                .contains("cas_policy", "userinfo.token.claim");
        for (Verifier.Builder verifier : List.of(
                noIntrospection.verifier().introspection(id, TestClient.SECRET),
                noIntrospection.verifier().introspectionForLeftOutClaims(id, TestClient.SECRET))) {
            assertThat(read(noIntrospection, verifier)).startsWith("deny").contains("introspection.token.claim");
        }
    }

    @Test
    void aLightweightTokenThatIsReadOfflineSaysWhatToSet(TestRealm realm) throws Exception {
        grantManyFiles(realm);
        TestClient client = realm.client(Map.of(LIGHTWEIGHT, "true"), CAS);

        assertThat(read(client, client.verifier())).startsWith("deny").contains("lightweight.claim", "introspection");
        assertThat(read(client, client.verifier().introspection(client.clientId(), TestClient.SECRET)))
                .startsWith("permit");
    }

    private static void assertThatTheScopeServesALargePolicy(TestRealm realm) throws Exception {
        grantManyFiles(realm);
        TestClient client = realm.client(Map.of(SMALL_BUDGET, "3000"));
        for (JsonNode scope : realm.admin("GET", "/client-scopes", null).ok().tree()) {
            if (scope.get("name").asText().equals("cas")) {
                realm.admin(
                                "PUT",
                                "/clients/" + client.id() + "/default-client-scopes/"
                                        + scope.get("id").asText(),
                                null)
                        .ok();
            }
        }

        assertThat(client.signIn("alice").access().asMap()).containsKey("_claim_names");
        assertThat(read(client, client.verifier())).startsWith("permit");
    }

    private static void grantManyFiles(TestRealm realm) {
        realm.set(
                "/vo",
                "entitlements.cas",
                IntStream.range(0, 20)
                        .mapToObj(i -> "read /" + i + "a".repeat(i * 10) + "/*")
                        .toArray(String[]::new));
        realm.user("alice", "/vo");
    }

    private static String read(TestClient client, Verifier.Builder verifier) throws VerificationException {
        return verifier.timeout(Duration.ofMinutes(1))
                .build()
                .verify(client.signIn("alice").accessToken())
                .decide(Request.of("read", "file", "/0/f"))
                .toString();
    }
}
