package io.github.keycloakentitlements.cli.internal.serve;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import io.github.keycloakentitlements.cli.internal.Main;
import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.verifier.Access;
import io.github.keycloakentitlements.verifier.MockIssuer;
import io.github.keycloakentitlements.verifier.Verifier;
import io.github.keycloakentitlements.verifier.VerifierListener;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class ServeLimitsTest {
    private static final String NS = "urn:example:ri.org";
    private static final String POST = "POST /access/v1/evaluations HTTP/1.1\r\nHost: x\r\n";
    private static final String POST_ONE = "POST /access/v1/evaluation HTTP/1.1\r\nHost: x\r\n";
    private static final String HEALTH = "GET /health HTTP/1.1\r\nHost: x\r\n\r\n";
    private static final Duration LONG = Duration.ofMinutes(5);

    @AutoClose
    private static final MockIssuer ISSUER = new MockIssuer();

    private final List<AutoCloseable> opened = new CopyOnWriteArrayList<>();
    private int port;

    @AfterEach
    void closeAll() throws Exception {
        for (int i = opened.size() - 1; i >= 0; i--) {
            opened.get(i).close();
        }
    }

    @Test
    void whatIsTooLargeOrTooDeepIsRefusedWithItsCause() throws Exception {
        Capacity capacity = start(Capacity.standard());
        long free = capacity.memory().free();

        assertThat(answer(send(POST + "Content-Length: 5000000\r\n\r\n"))).contains(" 400 ", "larger than 4194304");
        assertThat(answer(send(POST + "Transfer-Encoding: chunked\r\n\r\n400001\r\n" + " ".repeat(0x400001))))
                .contains(" 400 ", "larger than 4194304");
        assertThat(post("{\"a\":[" + "{},".repeat(50_000) + "1]}")).contains(" 400 ", "more than 100000 commas");
        assertThat(post("{\"a\":" + "[".repeat(2000) + "]".repeat(2000) + "}")).contains(" 400 ", "bad JSON");
        assertThat(answer(send(POST + "A: b\r\n".repeat(200) + "\r\n"))).contains(" 431 ");
        assertThat(answer(send(POST + "A: " + "b".repeat(128 << 10) + "\r\n\r\n")))
                .contains(" 431 ");
        assertThat(answer(send(POST + "Transfer-Encoding: chunked\r\n\r\n2\r\n{}\r\n0\r\n" + "A: b\r\n".repeat(200))))
                .contains(" 400 ", "could not be read");
        Socket pipelined = send(HEALTH + POST + "A: b\r\n".repeat(1000));
        assertThat(answer(pipelined)).contains(" 200 ");
        assertThat(answer(pipelined)).contains(" 431 ");
        assertThat(post(question(""))).contains("\"decision\":true");
        for (AutoCloseable socket : opened.subList(1, opened.size())) {
            socket.close();
        }
        await(() -> capacity.memory().free() == free);
    }

    @Test
    void aBodyMayComeAsWindowsSavesIt() throws IOException {
        start(Capacity.standard());

        for (Charset charset : List.of(UTF_8, UTF_16LE)) {
            byte[] body = ("\uFEFF" + question("\r\n")).getBytes(charset);
            assertThat(post(new String(body, ISO_8859_1))).contains("\"decision\":true");
        }
    }

    @Test
    void theHeadersOfEachRequestOnAConnectionCountByThemselves() throws IOException {
        start(new Capacity(1, LONG, new Memory(0)));
        Socket socket = send(HEALTH.repeat(300));

        for (int i = 0; i < 300; i++) {
            assertThat(answer(socket)).contains(" 200 ");
        }
    }

    @Test
    void slowBodiesHoldNoThread() throws IOException {
        start(new Capacity(1000, LONG, new Memory(1 << 20)));
        String body = question("");
        List<Socket> slow = new ArrayList<>();
        for (int i = 0; i < 250; i++) {
            slow.add(send(POST + "Content-Length: " + body.length() + "\r\n\r\n{"));
        }

        assertThat(post(body)).contains("\"decision\":true");
        slow.get(0).getOutputStream().write(body.substring(1).getBytes(UTF_8));
        assertThat(answer(slow.get(0))).contains("\"decision\":true");
    }

    @Test
    void aRequestThatStallsOrDripsIsEnded() throws Exception {
        start(new Capacity(10, Duration.ofSeconds(1), new Memory(1 << 20)));
        Socket silent = send("");
        Socket stalled = send(POST + "Content-Length: 9\r\n\r\n{");

        assertThat(drip(send(POST + "Content-Length: 100000\r\n\r\n"))).contains(" 408 ", "did not arrive within");
        assertThat(drip(send(POST + "A: "))).isEmpty();
        assertThat(answer(stalled)).contains(" 408 ");
        assertThat(answer(silent)).isEmpty();
    }

    @Test
    void memoryThatOneRequestHoldsIsRefusedToAnotherUntilItEnds() throws Exception {
        Memory memory = start(new Capacity(10, LONG, new Memory(1_000_000))).memory();
        Socket holder = send(POST + "Content-Length: 300000\r\n\r\n" + " ".repeat(299_999));
        await(() -> memory.free() < 110_000);

        assertThat(post(question(" ".repeat(20_000)))).contains(" 503 ", "Retry-After", "try again");
        assertThat(answer(send(POST + "A: " + "b".repeat(100_000)))).isEmpty();
        assertThat(post(question(""))).contains("\"decision\":true");
        holder.close();
        await(() -> memory.free() > 900_000);
        assertThat(post(question(" ".repeat(20_000)))).contains("\"decision\":true");
    }

    @Test
    void aConnectionBeyondTheLimitWaitsForItsTurn() throws IOException {
        start(new Capacity(1, LONG, new Memory(1 << 20)));
        Socket first = send(HEALTH);
        assertThat(answer(first)).contains(" 200 ");
        Socket second = send(HEALTH);
        second.setSoTimeout(300);

        assertThatThrownBy(() -> answer(second)).isInstanceOf(SocketTimeoutException.class);
        first.close();
        second.setSoTimeout(0);
        assertThat(answer(second)).contains(" 200 ");
    }

    @Test
    void requestsThatWaitForTheIssuerHoldUpNoOther() throws Exception {
        MockIssuer slow = new MockIssuer();
        opened.add(slow);
        BlockingQueue<HttpExchange> held = new LinkedBlockingQueue<>();
        slow.handle("/userinfo", held::add);
        start(Capacity.standard(), slow.verifier().timeout(Duration.ofHours(1)).introspectionCache(Duration.ZERO));
        String known = question("", slow.token("entitlements", NS + ":res:vm:act:read"));
        String partial = question("", slow.token("scope", "openid", "_claim_names", Map.of("entitlements", "src")));
        assertThat(post(known)).contains("\"decision\":true");

        for (int i = 0; i < 16; i++) {
            for (String head : List.of(POST, POST_ONE)) {
                send(request(head, partial));
                held.take();
            }
        }

        assertThat(post(known)).contains("\"decision\":true");
        assertThat(answer(send(HEALTH))).contains(" 200 ");
        slow.close();
    }

    @Test
    void aLongQuestionAboutAKnownTokenHoldsUpNoOther() throws Exception {
        String known = question("");

        assertHealthIsAnsweredDuring(
                1, known, request(POST_ONE, known.replace(":res:vm", ":res:vm:" + "a".repeat(600))));
    }

    @Test
    void aConnectionThatKeepsAskingLetsOthersHaveATurn() throws Exception {
        String known = question("");

        assertHealthIsAnsweredDuring(64, known, request(POST_ONE, known).repeat(64));
    }

    /** Has the token verified, and then holds the nth decision that the requests cause. */
    private void assertHealthIsAnsweredDuring(int nth, String known, String requests) throws Exception {
        AtomicInteger decisions = new AtomicInteger();
        CompletableFuture<Void> reached = new CompletableFuture<>();
        CompletableFuture<Void> released = new CompletableFuture<>();
        start(Capacity.standard(), ISSUER.verifier().listener(new VerifierListener() {
            @Override
            public void decided(Access access, String question, Decision decision) {
                if (decisions.getAndIncrement() == nth) {
                    reached.complete(null);
                    released.join();
                }
            }
        }));
        opened.add(() -> released.complete(null));
        assertThat(post(known)).contains("\"decision\":true");

        send(requests);
        reached.get();

        for (int i = 0; i < 16; i++) {
            assertThat(answer(send(HEALTH))).contains(" 200 ");
        }
    }

    @Test
    void theHeaviestRequestsAtOnceFitASmallHeap(@TempDir Path folder) throws Exception {
        Path errors = folder.resolve("errors");
        Process serve = new ProcessBuilder(
                        System.getProperty("java.home") + "/bin/java",
                        "-Xmx256m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "serve",
                        "--port=0",
                        "--issuer=" + ISSUER.url(),
                        "--audience=" + MockIssuer.AUDIENCE,
                        "--namespace=" + NS)
                .redirectError(errors.toFile())
                .start();
        opened.add(serve::destroyForcibly);
        port = Integer.parseInt(serve.inputReader(UTF_8).readLine().replaceFirst(".*:", ""));
        String nested = "{\"\":".repeat(9) + "1" + "}".repeat(9) + ",";
        List<String> bodies = List.of(
                question("\"context\":{\"a\":[" + nested.repeat(9900) + "1]},"),
                question("\"context\":{\"a\":\"\\u4e00" + "x".repeat(4_000_000) + "\"},"),
                question("\n".repeat(4_000_000)),
                question("\"evaluations\":[" + "{},".repeat(999) + "{}],")
                        .replace(":res:vm", ":res:" + "x".repeat(8000)));
        ExecutorService callers = Executors.newCachedThreadPool();
        opened.add(callers::shutdownNow);

        for (Future<String> answer : callers.invokeAll(IntStream.range(0, 48)
                .<Callable<String>>mapToObj(n -> () -> post(bodies.get(n % bodies.size())))
                .toList())) {
            assertThat(answer.get().lines().findFirst().orElse("")).matches("|HTTP/1.1 (200|503) .*");
        }
        for (String body : bodies) {
            assertThat(post(body).lines().findFirst()).contains("HTTP/1.1 200 OK");
        }
        assertThat(errors).isEmptyFile();
    }

    private Capacity start(Capacity capacity) throws IOException {
        return start(capacity, ISSUER.verifier());
    }

    private Capacity start(Capacity capacity, Verifier.Builder verifier) throws IOException {
        AccessApi api = new AccessApi(verifier.namespace(NS).build(), Optional.empty(), new AuditLog(null));
        Routes routes =
                new Routes(api, Optional.empty(), new Metrics(), capacity, new PrintWriter(System.err, true, UTF_8));
        HttpService service = new HttpService("127.0.0.1", 0, routes, capacity);
        opened.add(service);
        port = URI.create(service.url()).getPort();
        return capacity;
    }

    private static String question(String firstMembers) {
        return question(firstMembers, ISSUER.token("entitlements", NS + ":res:vm:act:read"));
    }

    private static String question(String firstMembers, String token) {
        return """
                {%s"subject": {"type": "token", "id": "%s"}, "action": {"name": "read"},
                 "resource": {"type": "capability", "id": "%s:res:vm"}}""".formatted(firstMembers, token, NS);
    }

    private static String request(String head, String body) {
        return head + "Content-Length: " + body.length() + "\r\n\r\n" + body;
    }

    private String post(String body) throws IOException {
        try (Socket socket = send(request(POST, body))) {
            return answer(socket);
        }
    }

    /** The server may refuse, and hang up, before all is sent. */
    private Socket send(String text) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
        opened.add(socket);
        socket.setSoTimeout((int) LONG.toMillis());
        trySend(socket, text);
        return socket;
    }

    private static boolean trySend(Socket socket, String text) throws IOException {
        try {
            socket.getOutputStream().write(text.getBytes(ISO_8859_1));
            return true;
        } catch (SocketException e) {
            return false;
        }
    }

    private static String drip(Socket socket) throws Exception {
        while (socket.getInputStream().available() == 0 && trySend(socket, " ")) {
            Thread.sleep(50);
        }
        return answer(socket);
    }

    /** One whole answer, or "" if the server hangs up instead. */
    private static String answer(Socket socket) throws IOException {
        StringBuilder head = new StringBuilder();
        try {
            while (head.indexOf("\r\n\r\n") < 0) {
                int letter = socket.getInputStream().read();
                if (letter < 0) {
                    return "";
                }
                head.append((char) letter);
            }
            int length = Integer.parseInt(head.toString().replaceFirst("(?s).*Content-Length: (\\d+).*", "$1"));
            return head + new String(socket.getInputStream().readNBytes(length), UTF_8);
        } catch (SocketException e) {
            return "";
        }
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            Thread.sleep(10);
        }
    }
}
