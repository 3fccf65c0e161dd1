package io.github.keycloakentitlements.ftp;

import static io.github.keycloakentitlements.ftp.TestServer.ALL;
import static io.github.keycloakentitlements.ftp.TestServer.get;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.keycloakentitlements.ftp.internal.Capacity;
import io.github.keycloakentitlements.ftp.internal.FtpMain;
import io.github.keycloakentitlements.verifier.MockIssuer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.net.ftp.FTPClient;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(300)
class LimitsTest {
    private static final Duration LONG = Duration.ofMinutes(5);

    @AutoClose
    private final MockIssuer issuer = new MockIssuer();

    @TempDir
    private Path scratch;

    @Test
    void aConnectionBeyondTheLimitIsToldSoUntilAnotherEnds() throws Exception {
        try (TestServer server = new TestServer(scratch, null, new Capacity(1, LONG, LONG))) {
            FTPClient first = server.loggedIn("read /*");

            assertThat(greeting(server.port())).startsWith("421 The server has its 1 connections");
            assertThat(first.noop()).isEqualTo(200);
            first.disconnect();
            awaitWelcome(server.port());
        }
    }

    @Test
    void talkingIsNoWayToStayWithoutAGoodToken() throws Exception {

        try (TestServer server = new TestServer(scratch, null, new Capacity(9, Duration.ofSeconds(3), LONG))) {
            FTPClient member = server.loggedIn("read /*");

            talkUntilDismissed(server.plainClient(), "USER anyone");
            assertThat(member.noop()).isEqualTo(200);
            server.advance(Duration.ofHours(1));
            talkUntilDismissed(member, "NOOP");
        }
    }

    @ParameterizedTest
    @CsvSource({"1001, 0", "3, 100000"})
    void tooManyWaitingLinesEndTheConnectionAndNoneOfThemRuns(int lines, int padding) throws Exception {
        try (TestServer server = new TestServer(scratch, null);
                Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
            server.create("/f");
            BufferedReader replies = reader(socket);
            send(socket, "USER a\r\nPASS " + server.token(ALL + "/*") + "\r\nEPSV\r\nRETR /f\r\n");

            replies.lines().filter(line -> line.startsWith("150")).findFirst().orElseThrow();

            send(socket, "DELE /f\r\n" + ("NOOP" + " ".repeat(padding) + "\r\n").repeat(lines));

            assertThat(replies.readLine()).startsWith("421 Too many commands are waiting");
            assertThat(get(server.loggedIn("read /*"), "/f")).isEqualTo("/f");
        }
    }

    @Test
    void linesWithinTheLimitAreAllAnswered() throws Exception {
        try (TestServer server = new TestServer(scratch, null);
                Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
            send(socket, "USER a\r\nPASS " + server.token("read /*") + "\r\n" + "NOOP\r\n".repeat(997) + "QUIT\r\n");

            assertThat(reader(socket)
                            .lines()
                            .filter(line -> line.startsWith("200"))
                            .count())
                    .isEqualTo(997);
        }
    }

    @Test
    void aPathPastItsLimitIsRefusedAndTheNextCommandRuns() throws Exception {
        try (TestServer server = new TestServer(scratch, null)) {
            FTPClient client = server.loggedIn(ALL + "/*");

            assertThat(client.makeDirectory("/a".repeat(2049))).isFalse();
            assertThat(client.getReplyString()).startsWith("55").contains("4,096");
            assertThat(client.makeDirectory("/a")).isTrue();
        }
    }

    @Test
    void aDownloadThatNobodyReadsIsEnded() throws Exception {
        try (TestServer server = new TestServer(scratch, null, new Capacity(9, LONG, Duration.ofSeconds(3)))) {
            Files.write(server.disk("/large"), new byte[32 << 20]);
            FTPClient client = server.loggedIn("read /*");
            client.setFileType(FTPClient.BINARY_FILE_TYPE);

            try (InputStream unread = client.retrieveFileStream("/large")) {
                assertThat(client.getReply()).isEqualTo(426);
                assertThat(unread.readAllBytes().length).isLessThan(32 << 20);
            }
        }
    }

    @Test
    void everyConnectionAtItsWorstFitsASmallHeap() throws Exception {
        List<Socket> sockets = new ArrayList<>();
        Path site = Files.writeString(scratch.resolve("site.yaml"), "{issuer: '" + issuer.url() + "', audience: a}");
        Path log = scratch.resolve("log");
        Process ftp = new ProcessBuilder(
                        System.getProperty("java.home") + "/bin/java",
                        "-Xmx256m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-cp",
                        System.getProperty("java.class.path"),
                        FtpMain.class.getName(),
                        "--port=0",
                        "--root=" + scratch,
                        "--site=" + site)
                .redirectError(log.toFile())
                .start();
        try {
            int port = Integer.parseInt(ftp.inputReader(UTF_8).readLine().replaceFirst(".* port (\\d+),.*", "$1"));
            for (int i = 0; i < Capacity.STANDARD.connections() + 50; i++) {
                sockets.add(new Socket(InetAddress.getLoopbackAddress(), port));
                send(sockets.get(i), "NOOP\r\n".repeat(i % 10 == 0 ? 50_000 : 1) + "x".repeat(130_000));
            }
            for (Socket socket : sockets) {
                socket.close();
            }

            awaitWelcome(port);
            assertThat(Files.readString(log)).doesNotContain("OutOfMemory");
        } finally {
            ftp.destroyForcibly();
        }
    }

    private static void talkUntilDismissed(FTPClient client, String line) {
        assertThatThrownBy(() -> {
                    while (client.isConnected()) {
                        client.sendCommand(line);
                        Thread.sleep(100);
                    }
                })
                .isInstanceOf(IOException.class);
        assertThat(client.getReplyString()).startsWith("421 No good token came within");
    }

    private static void awaitWelcome(int port) throws Exception {
        while (!greeting(port).startsWith("220")) {
            Thread.sleep(50);
        }
    }

    private static String greeting(int port) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return reader(socket).readLine();
        }
    }

    private static BufferedReader reader(Socket socket) throws IOException {
        socket.setSoTimeout(60_000);
        return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
    }

    /** The server may hang up before all is sent. */
    private static boolean send(Socket socket, String text) throws IOException {
        try {
            socket.getOutputStream().write(text.getBytes(UTF_8));
            return true;
        } catch (SocketException e) {
            return false;
        }
    }
}
