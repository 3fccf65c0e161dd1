package io.github.keycloakentitlements.it.services;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.demo.internal.Loopback;
import io.github.keycloakentitlements.it.fixture.Http;
import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Tokens;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples run as packaged programs, each with its own class path. */
@OnKeycloak
@Tag("once")
class ExamplesIT {
    @ParameterizedTest
    @CsvSource({
        "spring/example/target/spring-example.jar,             entitlements., server.port",
        "jakarta-rest/example/target/jakarta-rest-example.jar, '',            port"
    })
    void anExampleGuardsItsRoutes(String jar, String prefix, String portProperty, TestRealm realm) throws Exception {
        realm.set("/vo", "entitlements.capability", "vm_dashboard:storage:act:create");
        String alice = realm.user("alice", "/vo");
        TestClient client = realm.client(Mapper.aarc().with("namespace", "urn:example:example-ri.org"));
        Tokens tokens = client.signIn("alice");
        int port = Loopback.freePort();

        try (Daemon example = Daemon.java(
                port,
                "-D" + prefix + "issuer=" + realm.issuer(),
                "-D" + prefix + "audience=" + client.clientId(),
                "-D" + portProperty + "=" + port,
                "-jar",
                KeycloakServer.CHECKOUT.root().resolve("adapters/" + jar).toString())) {
            String url = example.url();

            assertThat(Http.json("GET", url + "/me", tokens.accessToken(), null)
                            .ok()
                            .body())
                    .isEqualTo(alice);
            assertThat(Http.json("POST", url + "/storage", tokens.accessToken(), null)
                            .ok()
                            .body())
                    .isEqualTo("created in storage");
            assertThat(Http.json("POST", url + "/network", tokens.accessToken(), null)
                            .status())
                    .isEqualTo(403);
            assertThat(Http.json("POST", url + "/storage", tokens.idToken(), null)
                            .status())
                    .isEqualTo(401);
            assertThat(Http.json("POST", url + "/storage", null, null).status()).isEqualTo(401);
            assertThat(example.output()).doesNotContain("eyJ", "generated security password");
        }
    }
}
