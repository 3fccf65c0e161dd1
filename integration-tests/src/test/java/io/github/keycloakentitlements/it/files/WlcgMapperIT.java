package io.github.keycloakentitlements.it.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jwt.SignedJWT;
import io.github.keycloakentitlements.it.fixture.Http;
import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.Programs;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Tokens;
import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.cas.FileOperation;
import io.github.keycloakentitlements.policy.cas.FilePath;
import io.github.keycloakentitlements.policy.cas.FileRight;
import io.github.keycloakentitlements.verifier.Verifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@OnKeycloak
@Tag("operated")
class WlcgMapperIT {
    private static final Mapper WLCG = Mapper.of("wlcg-scope-mapper").with("host", "Grid.example");
    private static final List<String> SCOPES = List.of("storage.modify:/store/my%20mc", "storage.read:/store");
    private static final FileOperation READING = FileOperation.of(FileRight.READ, FilePath.parse("/store/f"));

    private final TestRealm realm;

    WlcgMapperIT(TestRealm realm) {
        this.realm = realm;
        realm.set("/vo", "entitlements.cas", "read,lookup /store/*", "read /etc/motd", "read ftp://other.example/*");
        realm.set("/vo/mc", "entitlements.cas", "write,create,delete ftp://grid.example/store/my mc/*");
        realm.user("alice", "/vo/mc", "/vo~/admin");
    }

    @Test
    void issuesScopesAndGroupsAndReportsWhatItLeavesOut() throws Exception {
        TestClient client = realm.client(WLCG);
        Tokens tokens = client.signIn("alice");

        assertThat(storage(tokens.access())).isEqualTo(SCOPES);
        assertThat(storage(tokens.introspection())).isEqualTo(SCOPES);
        assertThat(storage(tokens.refresh().refresh().access())).isEqualTo(SCOPES);
        assertThat(tokens.access().string("scope").orElseThrow()).contains("openid");
        assertThat(storage(tokens.response())).isEmpty();
        assertThat(storage(Tokens.payload(tokens.refreshToken()))).isEmpty();
        assertThat(tokens.everywhere("wlcg.ver")).isEqualTo("1.0");
        assertThat(tokens.everywhere("wlcg.groups")).isEqualTo(List.of("/vo", "/vo/mc"));
        assertThat(tokens.access().value("nbf")).isEqualTo(tokens.access().value("iat"));
        assertThat(client.verifier()
                        .build()
                        .verify(tokens.accessToken())
                        .can(READING)
                        .permitted())
                .isTrue();
        assertThat(realm.logged("no scope")).hasSize(2);
        assertThat(realm.logged("the group is left out")).hasSize(1);
    }

    @Test
    void aTokenForTwoHostsHasNoScopeThatHoldsOnOneAlone() {
        Tokens tokens = realm.client(WLCG, WLCG.with("host", "other.example")).signIn("alice");

        assertThat(storage(tokens.access())).containsExactly("storage.read:/store");
        assertThat(storage(tokens.introspection())).containsExactly("storage.read:/store");
    }

    @Test
    void aLostGrantIsGoneAtIntrospectionAndRefresh() {
        Tokens tokens = realm.client(WLCG).signIn("alice");

        realm.leave("alice", "/vo/mc");

        assertThat(tokens.introspection().value("active")).contains(true);
        assertThat(storage(tokens.introspection())).isEmpty();
        assertThat(storage(tokens.refresh().access())).isEmpty();
    }

    @Test
    void aScopeThatWasOnlyAskedForIsRemovedEvenWhereTheMapperIsOffOrBroken() {
        Map<Mapper, List<String>> expected = Map.of(
                WLCG,
                SCOPES,
                WLCG.with("access.token.claim", "false"),
                List.of(),
                WLCG.with("host", "not a host"),
                List.of());
        expected.forEach((mapper, scopes) -> {
            TestClient client = realm.client(mapper);
            String asked = "storage.modify:/" + client.clientId();
            client.addOptionalScope(asked);

            Tokens tokens = client.signIn("alice", "openid " + asked);

            assertThat(storage(tokens.access())).isEqualTo(scopes);
            assertThat(storage(tokens.introspection())).doesNotContain(asked);
        });
        assertThat(storage(realm.client(WLCG.with("introspection.token.claim", "false"))
                        .signIn("alice")
                        .introspection()))
                .isEmpty();
    }

    @Test
    void aLightweightTokenGetsItsScopesByIntrospection() throws Exception {
        TestClient client = realm.client(
                Map.of("client.use.lightweight.access.token.enabled", "true"), WLCG.with("release", "/store/f"));
        Tokens tokens = client.signIn("alice");
        Verifier verifier = client.verifier()
                .introspection(client.clientId(), TestClient.SECRET)
                .build();

        assertThat(storage(tokens.access())).isEmpty();
        assertThat(verifier.verify(tokens.accessToken()).can(READING))
                .hasToString("permit: granted by \"storage.read:/store/f\"");
    }

    /** The library takes only an https issuer. It is handed the key for its cache, which must be an EC key. */
    @Test
    void scitokensAcceptsOurTokenAndGrantsItsPath(KeycloakServer server, @TempDir Path cache) throws Exception {
        SystemProgram.require("scitokens-verify");
        TestClient client = realm.client(Map.of("access.token.signed.response.alg", "ES256"), WLCG);
        realm.admin(
                        "PUT",
                        "",
                        Map.of("attributes", Map.of("frontendUrl", server.url().replace("http:", "https:"))))
                .ok();
        String token = client.signIn("alice").accessToken();
        String issuer = realm.issuer().replace("http:", "https:");
        String keyId = SignedJWT.parse(token).getHeader().getKeyID();
        JWKSet keys = JWKSet.parse(
                Http.json("GET", client.endpoint("/certs"), null, null).ok().body());
        Path key = Files.writeString(
                cache.resolve("key.pem"),
                Pem.of(
                        "PUBLIC KEY",
                        keys.getKeyByKeyId(keyId).toECKey().toPublicKey().getEncoded()));
        String home = "XDG_CACHE_HOME=" + cache;
        BiFunction<String, String, String> access = (action, path) -> Programs.run(
                        "", "env", home, "scitokens-test-access", token, issuer, client.clientId(), action, path)
                .output();

        Programs.Result verified = Programs.run(
                "",
                "env",
                home,
                "scitokens-verify",
                "--cred",
                key.toString(),
                "--issuer",
                issuer,
                "--keyid",
                keyId,
                "--profile",
                "wlcg",
                token);

        assertThat(verified.status()).as(verified.output()).isZero();
        assertThat(access.apply("read", "/store/f")).contains("Access test successful");
        assertThat(access.apply("read", "/etc/motd")).contains("Access test failed");
        assertThat(access.apply("modify", "/store/f")).contains("Access test failed");
    }

    private static List<String> storage(Claims claims) {
        return Stream.of(claims.string("scope").orElse("").split(" "))
                .filter(scope -> scope.startsWith("storage."))
                .toList();
    }
}
