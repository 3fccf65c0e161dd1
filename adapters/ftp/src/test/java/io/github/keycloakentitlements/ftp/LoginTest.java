package io.github.keycloakentitlements.ftp;

import static io.github.keycloakentitlements.ftp.TestServer.ALL;
import static io.github.keycloakentitlements.ftp.TestServer.get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.keycloakentitlements.verifier.MockIssuer;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.apache.commons.net.ftp.FTPClient;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoginTest {
    private TestServer server;

    @BeforeEach
    void start(@TempDir Path scratch) throws IOException {
        server = new TestServer(scratch, null);
        server.create("/f");
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
    }

    @Test
    void nobodyGetsInWithoutAGoodToken() throws IOException {
        FTPClient client = server.plainClient();

        assertThat(client.pass(server.token("read /*"))).isEqualTo(503);
        assertThat(client.login("anonymous", "me@example.org")).isFalse();
        assertThat(client.login("admin", "admin")).isFalse();
        assertThat(client.sendCommand("SIZE", "/f")).isEqualTo(530);
        assertThat(client.login("alice", server.issuer.token("aud", "another"))).isFalse();
        assertThat(client.getReplyString()).startsWith("530").contains("its audience is \"another\"");
        assertThatThrownBy(client::noop).isInstanceOf(IOException.class);
    }

    @Test
    void onlyListedCommandsRunWhateverTheName() throws IOException {
        FTPClient client = server.plainClient();
        assertThat(client.login("admin", server.token(ALL + "/*"))).isTrue();

        for (String line :
                List.of("SITE WHO", "SITE_WHO", "SITE DESCUSER admin", "STOU", "MD5 /f", "MMD5 /f", "XMD5 /f", "NEW")) {
            assertThat(client.sendCommand(line)).as(line).isEqualTo(502);
        }
        assertThat(client.hasFeature("MFMT")).isTrue();
        assertThat(client.hasFeature("MD5")).isFalse();
    }

    @Test
    void anExpiredTokenStopsEveryCommandUntilANewLogin() throws IOException {
        FTPClient client = server.loggedIn(ALL + "/*");
        assertThat(client.rnfr("/f")).isEqualTo(350);

        server.advance(Duration.ofHours(1));

        for (String line : List.of("RNTO /g", "RETR /f", "DELE /f", "PASV", "PWD", "STAT", "NOOP")) {
            assertThat(client.sendCommand(line)).as(line).isEqualTo(530);
        }
        assertThat(client.getReplyString()).contains("expired");
        String fresh = server.issuer.token(
                "exp", Instant.now().getEpochSecond() + 7200, "wlcg.ver", "1.0", "scope", "storage.read:/");
        assertThat(client.login("anyone", fresh)).isTrue();
        assertThat(get(client, "/f")).isEqualTo("/f");
        assertThat(client.dele("/f")).isEqualTo(550);
    }

    @Test
    void aLongTokenIsReadAndAnEndlessLineIsNot() throws IOException {
        FTPClient client = server.plainClient();

        assertThat(client.login("anyone", server.issuer.token("padding", "x".repeat(60_000))))
                .isTrue();
        assertThat(client.sendCommand("PASS", "x".repeat(140_000))).isEqualTo(500);
    }

    @Test
    void aTokenMayBePastedWithWhatStoodAroundIt() throws IOException {
        FTPClient client = server.plainClient();

        for (String form : List.of("Bearer %s", "\"%s\"", " '%s' ", "%s\n", "%s\r\n", "Authorization: Bearer %s")) {
            assertThat(client.login("anyone", form.formatted(server.token("read /*"))))
                    .as(form)
                    .isTrue();
            assertThat(get(client, "/f")).as(form).isEqualTo("/f");
        }
    }

    @Test
    void anIssuerThatIsDownIsNotABadPassword() throws IOException {
        server.issuer.handle("/keys", exchange -> MockIssuer.reply(exchange, 503, "{}"));
        FTPClient client = server.plainClient();

        assertThatThrownBy(() -> client.login("anyone", server.token("read /*")))
                .hasMessageContaining("421");
    }
}
