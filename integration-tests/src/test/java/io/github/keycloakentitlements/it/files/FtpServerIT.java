package io.github.keycloakentitlements.it.files;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Tokens;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The example of the CAS specification, from Keycloak's groups to a file on disk. */
@OnKeycloak
@Tag("once")
class FtpServerIT {
    private static final List<String> READABLE =
            List.of("/etc/grid-security/gridmap", "/tmp/foo", "/tmp/bar", "/home/user/notes", "/home/user/deep/data");
    private static final List<String> NEIGHBOURS =
            List.of("/etc/grid-security/hostkey", "/tmp/foobar", "/home/user2/notes", "/home/root/key");

    private final TestRealm realm;
    private final Path scratch;
    private final Path root;

    FtpServerIT(TestRealm realm, @TempDir Path scratch) throws IOException {
        this.realm = realm;
        this.scratch = scratch;
        this.root = scratch.resolve("root");
        realm.set(
                "/grid",
                "entitlements.cas",
                "read,lookup ftp://myserver.edu/etc/grid-security/gridmap",
                "read,write,lookup ftp://myserver.edu/tmp/foo",
                "read,write,lookup ftp://myserver.edu/tmp/bar",
                "read,lookup ftp://myserver.edu/home/user/*",
                "chdir ftp://myserver.edu/*");
        realm.set(
                "/grid/many",
                "entitlements.cas",
                IntStream.range(0, 70)
                        .mapToObj(i -> "read ftp://elsewhere.example/store/dataset-" + i + "/*")
                        .toArray(String[]::new));
        realm.user("alice", "/grid/many");
        for (String path : Stream.concat(READABLE.stream(), NEIGHBOURS.stream()).toList()) {
            Files.createDirectories(disk(path).getParent());
            Files.writeString(disk(path), path);
        }
        Files.createSymbolicLink(disk("/home/user/link"), Path.of("../root/key"));
    }

    @ParameterizedTest(name = "curl: {0}, TLS: {1}")
    @CsvSource({"true,false", "true,true", "false,false", "false,true"})
    void aClientDoesWhatTheExampleAllowsAndNothingElse(boolean curl, boolean tls) throws Exception {
        if (curl) {
            SystemProgram.require("curl");
        }
        TestClient client = realm.client(Map.of("entitlements.token.budget", "16000"), Mapper.of("cas-policy-mapper"));
        String token = client.signIn("alice").accessToken();
        assertThat(token).hasSizeGreaterThan(6 * 1024);

        try (FtpProcess server = new FtpProcess(scratch, root, client, tls);
                FtpUser user =
                        curl ? new FtpUser.Curl(server, token, tls) : FtpUser.CommonsNet.logIn(server, token, tls)) {
            doesWhatIsAllowed(user);
            isRefusedTheRest(user);
            assertThat(server.log())
                    .contains(
                            "permit: granted by \"read,lookup ftp://myserver.edu/home/user/*\"", "deny: nothing grants")
                    .doesNotContain(token.substring(100, 140));
        }
    }

    @Test
    void aTokenThatExpiresInMidConnectionStopsWorking() throws Exception {
        TestClient client = realm.client(Map.of("access.token.lifespan", "10"), Mapper.of("cas-policy-mapper"));
        try (FtpProcess server = new FtpProcess(scratch, root, client, false)) {
            Tokens tokens = client.signIn("alice");
            try (FtpUser user = FtpUser.CommonsNet.logIn(server, tokens.accessToken(), false)) {
                assertThat(user.get("/tmp/foo").code()).isEqualTo(226);

                while (Instant.now().isBefore(Tokens.expiry(tokens.access()))) {
                    Thread.sleep(200);
                }

                assertThat(user.get("/tmp/foo")).isEqualTo(new FtpUser.Outcome(530, ""));
            }
        }
    }

    private void doesWhatIsAllowed(FtpUser user) throws IOException {
        for (String path : READABLE) {
            assertThat(user.get(path)).isEqualTo(new FtpUser.Outcome(226, path));
            assertThat(user.list(path).data()).contains(disk(path).getFileName().toString());
        }
        assertThat(user.list("/home/user").data()).contains("notes", "deep");
        assertThat(user.list("/home/user/deep").data()).contains("data");
        String large = "0123456789".repeat(400_000);
        for (String path : List.of("/tmp/foo", "/tmp/bar")) {
            assertThat(user.put(path, large)).isEqualTo(226);
            assertThat(disk(path)).hasSize(large.length());
        }
        assertThat(user.send("CWD /home/root")).isEqualTo(250);
    }

    private void isRefusedTheRest(FtpUser user) throws IOException {
        List<String> detours =
                List.of("/home/user/../root/key", "/home/user/~/home/root/key", "/~/home/root/key", "/home/user/link");
        for (String path : Stream.concat(NEIGHBOURS.stream(), detours.stream()).toList()) {
            assertThat(user.get(path)).as(path).isEqualTo(new FtpUser.Outcome(550, ""));
            assertThat(user.send("SIZE " + path)).as(path).isEqualTo(550);
        }
        assertThat(user.list("/tmp").code()).isEqualTo(550);
        assertThat(user.send("DELE /tmp/foo")).isEqualTo(550);
        assertThat(user.send("MKD /home/user/new")).isEqualTo(550);
        Files.delete(disk("/tmp/bar"));
        for (String path : List.of("/tmp/bar", "/home/user/notes", "/etc/grid-security/gridmap")) {
            assertThat(user.put(path, "changed")).as(path).isEqualTo(550);
        }
        assertThat(disk("/tmp/bar")).doesNotExist();
    }

    private Path disk(String path) {
        return root.resolve(path.substring(1));
    }
}
