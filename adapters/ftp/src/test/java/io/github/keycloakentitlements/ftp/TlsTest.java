package io.github.keycloakentitlements.ftp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.net.ftp.FTP;
import org.apache.commons.net.ftp.FTPClient;
import org.apache.commons.net.ftp.FTPSClient;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TlsTest {
    private static KeyStore keys;
    private TestServer server;

    @BeforeAll
    static void makeKeys(@TempDir Path folder) throws Exception {
        keys = TestServer.newKeys(folder);
    }

    @BeforeEach
    void start(@TempDir Path scratch) throws IOException {
        server = new TestServer(scratch, keys);
        server.create("/f");
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"TLSv1.2", "TLSv1.3"})
    void aLongTokenAndALargeFileCrossWholeInPassiveAndActiveMode(String protocol) throws Exception {
        byte[] content = new byte[8 << 20];
        new Random(1).nextBytes(content);
        FTPSClient client = server.tlsClient(protocol);
        String[] grants = IntStream.range(0, 10)
                .mapToObj(i -> i == 0 ? TestServer.ALL + "/*" : "read /" + i + "x".repeat(4_000))
                .toArray(String[]::new);
        assertThat(client.login("anyone", server.token(grants))).isTrue();
        client.execPBSZ(0);
        client.execPROT("P");
        client.setFileType(FTP.BINARY_FILE_TYPE);
        ByteArrayOutputStream fetched = new ByteArrayOutputStream();

        assertThat(client.storeFile("/large", new ByteArrayInputStream(content)))
                .as(client.getReplyString())
                .isTrue();
        client.enterLocalActiveMode();
        assertThat(client.retrieveFile("/large", fetched)).isTrue();
        assertThat(Arrays.mismatch(fetched.toByteArray(), content)).isEqualTo(-1);
    }

    @Test
    void neitherATokenNorDataGoesInTheClear() throws Exception {
        FTPClient plain = server.plainClient();
        FTPSClient unprotected = server.tlsClient("TLSv1.3");
        unprotected.login("anyone", server.token("read /*"));

        assertThat(plain.user("anyone")).isEqualTo(534);
        assertThat(plain.pass(server.token("read /*"))).isEqualTo(534);
        assertThat(TestServer.get(unprotected, "/f")).isEqualTo("521");
    }

    @Test
    void aPlainLineBehindAuthEndsTheConnectionUnrun() throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream().write("AUTH TLS\r\nUSER anyone\r\n".getBytes(UTF_8));

            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .doesNotContain("331");
        }
    }

    @Test
    void anAddressBeyondLoopbackNeedsTls() {
        TokenFtpServer.Builder neverStarted = TokenFtpServer.serving(
                        server.root, server.issuer.verifier().build())
                .listenOn(new InetSocketAddress(0));

        assertThatThrownBy(neverStarted::build).hasMessageContaining("needs TLS");
    }
}
