package io.github.keycloakentitlements.it.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Tokens;
import io.github.keycloakentitlements.it.fixture.Unchecked;
import io.github.keycloakentitlements.policy.internal.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An export of the realm of stored format 1, imported into the shared Keycloak. It keeps its ids, so one at a time. */
record FormatOneRealm(TestRealm realm) implements AutoCloseable {
    static final Path FIXTURES = Path.of("src/test/resources/format-1").toAbsolutePath();
    static final Path EXPORT = FIXTURES.resolve("realm.json");

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final List<String> OF_ONE_LOGIN =
            List.of("exp", "iat", "nbf", "jti", "iss", "aud", "typ", "azp", "sid", "_claim_sources");

    static FormatOneRealm imported(KeycloakServer server, Path export) throws IOException {
        return new FormatOneRealm(new TestRealm(server, Json.parseObject(Files.readString(export))));
    }

    static JsonNode read(Path file) {
        return Unchecked.get(() -> JSON.readTree(file.toFile()));
    }

    /** For each client and user, the claims of their access token before the realm was exported. */
    static JsonNode claimsBeforeTheExport() {
        return read(FIXTURES.resolve("claims.json"));
    }

    Tokens signIn(String clientId, String user) {
        return new TestClient(realm, "", clientId).signIn(user);
    }

    void assertSameClaimsAsBeforeTheExport() {
        JsonNode before = claimsBeforeTheExport();
        assertThat(before).isNotEmpty();
        for (Map.Entry<String, JsonNode> client : before.properties()) {
            for (Map.Entry<String, JsonNode> user : client.getValue().properties()) {
                assertThat(lastingClaims(signIn(client.getKey(), user.getKey())))
                        .as("%s at %s", user.getKey(), client.getKey())
                        .isEqualTo(user.getValue());
            }
        }
    }

    @Override
    public void close() {
        realm.close();
    }

    private static JsonNode lastingClaims(Tokens tokens) {
        ObjectNode claims = (ObjectNode)
                Unchecked.get(() -> JSON.readTree(Json.print(tokens.access().asMap())));
        List<String> scopes =
                Stream.of(claims.path("scope").asText().split(" ")).sorted().toList();
        return claims.remove(OF_ONE_LOGIN).set("scope", JSON.valueToTree(scopes));
    }
}
