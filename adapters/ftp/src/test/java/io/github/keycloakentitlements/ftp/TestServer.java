package io.github.keycloakentitlements.ftp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.ftp.internal.Capacity;
import io.github.keycloakentitlements.policy.cas.CasPolicy;
import io.github.keycloakentitlements.policy.cas.FileGrant;
import io.github.keycloakentitlements.verifier.MockIssuer;
import io.github.keycloakentitlements.verifier.SettableClock;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.net.ssl.TrustManager;
import org.apache.commons.net.ftp.FTPClient;
import org.apache.commons.net.ftp.FTPSClient;
import org.apache.commons.net.util.TrustManagerUtils;

/** A server on loopback with its own issuer and folder, and clients for it. Each file holds its own path. */
final class TestServer implements AutoCloseable {
    static final String ALL = "read,lookup,write,create,delete ";
    private static final String PASSWORD = "test-password";

    final MockIssuer issuer = new MockIssuer();
    final Path root;
    private final List<FTPClient> clients = new ArrayList<>();
    private final TokenFtpServer server;
    private final KeyStore keys;
    private final SettableClock clock = new SettableClock();

    /** With keys it requires TLS. */
    TestServer(Path scratch, KeyStore keys) throws IOException {
        this(scratch, keys, Capacity.STANDARD);
    }

    TestServer(Path scratch, KeyStore keys, Capacity capacity) throws IOException {
        this.root = Files.createDirectory(scratch.resolve("root"));
        this.keys = keys;
        TokenFtpServer.Builder builder = TokenFtpServer.serving(
                        root, issuer.verifier().clock(clock).build())
                .host("files.example")
                .capacity(capacity)
                .listenOn(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        server = (keys == null ? builder : builder.tls(keys, PASSWORD.toCharArray())).build();
        server.start();
    }

    static KeyStore newKeys(Path folder) throws Exception {
        Path file = folder.resolve("keys.p12");
        Process keytool = new ProcessBuilder(
                        System.getProperty("java.home") + "/bin/keytool",
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=localhost",
                        "-keystore",
                        file.toString(),
                        "-storepass",
                        PASSWORD)
                .start();
        assertThat(keytool.waitFor()).isZero();
        return KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
    }

    int port() {
        return server.port();
    }

    void advance(Duration time) {
        clock.move(time);
    }

    Path disk(String path) {
        return root.resolve(path.substring(1));
    }

    void create(String... paths) throws IOException {
        for (String path : paths) {
            Files.createDirectories(disk(path).getParent());
            Files.writeString(disk(path), path);
        }
    }

    String token(String... grants) {
        return issuer.token(
                "cas_policy",
                new CasPolicy(Stream.of(grants).map(FileGrant::parse).toList()).toString());
    }

    FTPClient plainClient() throws IOException {
        return connected(new FTPClient());
    }

    FTPSClient tlsClient(String protocol) throws Exception {
        FTPSClient client = new FTPSClient();
        TrustManager trust = TrustManagerUtils.getDefaultTrustManager(keys);
        client.setTrustManager(trust);
        client.setEnabledProtocols(new String[] {protocol});
        return connected(client);
    }

    FTPClient loggedIn(String... grants) throws IOException {
        FTPClient client = plainClient();
        assertThat(client.login("anyone", token(grants)))
                .as(client.getReplyString())
                .isTrue();
        return client;
    }

    /** The file's content, or the code that refused it. */
    static String get(FTPClient client, String path) throws IOException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        return client.retrieveFile(path, content) ? content.toString(UTF_8) : String.valueOf(client.getReplyCode());
    }

    static int put(FTPClient client, String path, String content) throws IOException {
        client.storeFile(path, new ByteArrayInputStream(content.getBytes(UTF_8)));
        return client.getReplyCode();
    }

    @Override
    public void close() throws IOException {
        for (FTPClient client : clients) {
            client.disconnect();
        }
        server.close();
        issuer.close();
    }

    private <C extends FTPClient> C connected(C client) throws IOException {
        clients.add(client);
        client.setDefaultTimeout(60_000);
        client.setControlEncoding("UTF-8");
        client.connect(InetAddress.getLoopbackAddress(), port());
        client.enterLocalPassiveMode();
        return client;
    }
}
