package io.github.keycloakentitlements.it.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.Programs;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Someone else's Maven project, outside the checkout, finds the verifier in a repository and tests with it. */
@OnKeycloak
@Tag("once")
class InstalledVerifierIT {
    private static final Path SERVICE = Path.of("src/test/outside");
    private static final Path INSTALLED = Path.of("target/installed").toAbsolutePath();

    @Test
    void decidesOnARealTokenAndPullsInNoKeycloak(TestRealm realm, @TempDir Path folder) throws IOException {
        realm.set("/vo", "entitlements.capability", "vm:act:create");
        realm.user("alice", "/vo");
        TestClient client = realm.client(Mapper.aarc());
        Path project = copyOfTheService(folder.resolve("service"));

        Programs.Result build = Programs.run(
                "",
                "env",
                "JAVA_HOME=" + System.getProperty("java.home"),
                "MAVEN_OPTS=-XX:TieredStopAtLevel=1 " + System.getenv().getOrDefault("MAVEN_OPTS", ""),
                KeycloakServer.CHECKOUT.root().resolve("mvnw").toString(),
                "--batch-mode",
                "--no-transfer-progress",
                "--file=" + project.resolve("pom.xml"),
                "-Dmaven.repo.local=" + INSTALLED,
                "-Dmaven.repo.local.tail=" + System.getProperty("maven.repository"),
                "-Dentitlements.version=" + System.getProperty("project.version"),
                "-Dissuer=" + realm.issuer(),
                "-Daudience=" + client.clientId(),
                "-Dtoken=" + client.signIn("alice").accessToken(),
                "test");

        assertThat(build.output()).contains("Tests run: 1, Failures: 0, Errors: 0, Skipped: 0", "BUILD SUCCESS");
        List<Path> classPath = Files.readAllLines(project.resolve("target/class-path.txt")).stream()
                .map(Path::of)
                .toList();
        assertThat(classPath)
                .filteredOn(jar -> jar.getFileName().toString().startsWith("entitlements-"))
                .hasSize(2)
                .allMatch(jar -> jar.startsWith(INSTALLED));
        assertThat(classPath).noneMatch(jar -> jar.toString().contains("/org/keycloak/"));
    }

    private static Path copyOfTheService(Path target) throws IOException {
        try (Stream<Path> paths = Files.walk(SERVICE)) {
            for (Path path : paths.toList()) {
                Files.copy(path, target.resolve(SERVICE.relativize(path)));
            }
        }
        return target;
    }
}
