package io.github.keycloakentitlements.it.upgrade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.keycloakentitlements.demo.internal.Checkout;
import io.github.keycloakentitlements.it.fixture.Admin;
import io.github.keycloakentitlements.it.fixture.Http;
import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import org.junit.jupiter.api.Test;

/** A run proves something about a version only if that is the version that ran. */
@OnKeycloak
class VersionsIT {
    private final JsonNode system;

    VersionsIT(KeycloakServer server) {
        system = Http.json("GET", server.url() + "/admin/serverinfo", new Admin(server).token(), null)
                .ok()
                .tree()
                .path("systemInfo");
    }

    @Test
    void keycloakIsTheOneThatWasAskedFor() {
        assertThat(system.path("version").asText()).isEqualTo(Checkout.keycloakVersion());
    }

    @Test
    void keycloakRunsOnTheJavaOfTheTests() {
        assumeTrue(!"testcontainers".equals(System.getProperty("keycloak.backend")), "an image brings its own Java");

        assertThat(system.path("javaVersion").asText()).isEqualTo(System.getProperty("java.version"));
        System.out.println("Keycloak " + system.path("version").asText() + " on Java " + Runtime.version());
    }
}
