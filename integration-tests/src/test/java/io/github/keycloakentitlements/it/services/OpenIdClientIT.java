package io.github.keycloakentitlements.it.services;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.files.SystemProgram;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.Programs;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.policy.internal.Members;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** npm's {@code openid-client} signs in with PKCE and DPoP, refreshes, and reads through nginx. */
@OnKeycloak
@Tag("once")
class OpenIdClientIT {
    @Test
    void aNodeApplicationSignsInAndIsLetThroughWithItsProof(TestRealm realm, @TempDir Path folder) throws Exception {
        Path script = install();
        realm.set("/vo", "entitlements.capability", "vm:mine:act:read");
        realm.user("alice", "/vo");
        TestClient client = realm.client(Mapper.aarc());
        realm.admin("PUT", "/clients/" + client.id(), Map.of("redirectUris", List.of("http://127.0.0.1/callback")))
                .ok();

        try (GuardedFiles files = new GuardedFiles(folder, client)) {
            files.put("/vms/mine", "/vms/yours");

            Programs.Result run = Programs.run(
                    TestClient.SECRET + "\nalice\n",
                    "node",
                    script.toString(),
                    realm.issuer(),
                    client.clientId(),
                    "alice",
                    files.url("/vms/mine"),
                    files.url("/vms/yours"));

            assertThat(run.status()).as(run.output()).isZero();
            Members seen = new Members("", Json.parseObject(run.output()));
            assertThat(seen.string("tokenType")).isEqualTo("dpop");
            assertThat(List.of(seen.object("idToken"), seen.object("userinfo")))
                    .allSatisfy(claims -> assertThat(claims.optionalStrings("eduperson_entitlement"))
                            .contains(Mapper.urns("res:vm:mine:act:read")));
            assertThat(seen.optionalStrings("answers"))
                    .contains(List.of("200 /vms/mine", "403 dpop insufficient_scope"));
            assertThat(seen.optionalLong("withoutProof")).contains(401L);
        }
    }

    /** Installs the locked packages beside a copy of the script, and checks its types. */
    private static Path install() throws IOException {
        SystemProgram.require("npm");
        Path copy = Files.createDirectories(Path.of("target/node").toAbsolutePath());
        for (String name : List.of("package.json", "package-lock.json", "tsconfig.json", "client.js")) {
            Files.copy(Path.of("src/test/node", name), copy.resolve(name), StandardCopyOption.REPLACE_EXISTING);
        }
        for (Programs.Result step : List.of(
                Programs.run(
                        "",
                        "npm",
                        "--prefix",
                        copy.toString(),
                        "ci",
                        "--include=dev",
                        "--ignore-scripts",
                        "--no-audit",
                        "--prefer-offline"),
                Programs.run("", "npm", "--prefix", copy.toString(), "run", "check"))) {
            assertThat(step.status()).as(step.output()).isZero();
        }
        return copy.resolve("client.js");
    }
}
