package io.github.keycloakentitlements.it.services;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.verifier.Access;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@OnKeycloak
@Tag("once")
class ThousandGroupsIT {
    @Test
    void aPersonInAThousandGroupsReadsAFileThroughNginx(KeycloakServer server, @TempDir Path folder) throws Exception {
        List<String> names =
                IntStream.range(0, 1000).mapToObj(number -> "g" + number).toList();
        List<?> groups = names.stream()
                .map(name -> Map.of(
                        "name",
                        name,
                        "attributes",
                        Map.of(
                                "entitlements.cas",
                                List.of("read /" + name + "/*"),
                                "entitlements.capability",
                                List.of("vm:" + name + ":act:read"))))
                .toList();
        Map<String, Object> alice = Map.of(
                "username",
                "alice",
                "enabled",
                true,
                "firstName",
                "Alice",
                "lastName",
                "Example",
                "email",
                "alice@example.org",
                "credentials",
                List.of(Map.of("type", "password", "value", "alice")),
                "groups",
                names.stream().map(name -> "/" + name).toList());

        try (TestRealm realm = new TestRealm(server, Map.of("groups", groups, "users", List.of(alice)))) {
            TestClient client = realm.client(Mapper.of("cas-policy-mapper"), Mapper.aarc());
            String token = client.signIn("alice").accessToken();
            String withoutOpenid = client.signIn("alice", "profile").accessToken();
            assertThat(token.length()).isLessThan(7000);

            try (GuardedFiles files = new GuardedFiles(folder, client)) {
                files.put("/files/g999/f", "/files/g1000/f", "/vms/g0");

                assertThat(files.get("/files/g999/f", token).ok().body()).isEqualTo("/files/g999/f");
                assertThat(files.get("/vms/g0", token).ok().body()).isEqualTo("/vms/g0");
                assertThat(files.get("/files/g1000/f", token).status()).isEqualTo(403);
                assertThat(files.get("/files/g999/f", withoutOpenid).status()).isEqualTo(503);
            }
            Access byIntrospection = client.verifier()
                    .introspectionForLeftOutClaims(client.clientId(), TestClient.SECRET)
                    .timeout(Duration.ofMinutes(1))
                    .build()
                    .verify(withoutOpenid);
            assertThat(byIntrospection.claims().strings("eduperson_entitlement"))
                    .hasSize(1000);
        }
    }
}
