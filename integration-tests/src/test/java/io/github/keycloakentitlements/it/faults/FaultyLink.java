package io.github.keycloakentitlements.it.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.github.keycloakentitlements.demo.internal.Loopback;
import io.github.keycloakentitlements.it.fixture.Http;
import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.Unchecked;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/** A reverse proxy on loopback in front of the tests' Keycloak, which spoils Keycloak's answers when told to. */
final class FaultyLink implements AutoCloseable {
    /** Each with the words by which a refusal names it. */
    enum Fault {
        DOWN("could not be read"),
        SLOW("did not answer within"),
        HTML("did not answer with JSON"),
        HALF_A_BODY("could not be read"),
        HUGE_BODY("larger than");

        final String cause;

        Fault(String cause) {
            this.cause = cause;
        }
    }

    private final KeycloakServer keycloak;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final AtomicInteger keyRequests = new AtomicInteger();
    private final int port;
    private HttpServer server;
    private volatile Fault fault;

    FaultyLink(KeycloakServer keycloak) {
        this.keycloak = keycloak;
        this.server = listen(0);
        this.port = server.getAddress().getPort();
    }

    String url() {
        return "http://" + Loopback.HOST + ":" + port;
    }

    int keyRequests() {
        return keyRequests.get();
    }

    void fail(Fault kind) {
        fault = kind;
        if (kind == Fault.DOWN) {
            server.stop(0);
        }
    }

    void mend() {
        if (fault == Fault.DOWN) {
            server = listen(port);
        }
        fault = null;
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private HttpServer listen(int wanted) {
        HttpServer listening = Unchecked.get(() -> HttpServer.create(new InetSocketAddress(Loopback.HOST, wanted), 0));
        listening.createContext("/realms/", this::relay);
        listening.setExecutor(threads);
        listening.start();
        return listening;
    }

    private void relay(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getRawPath();
        if (path.endsWith("/certs")) {
            keyRequests.incrementAndGet();
        }
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(keycloak.url() + path))
                .method(
                        exchange.getRequestMethod(),
                        HttpRequest.BodyPublishers.ofByteArray(
                                exchange.getRequestBody().readAllBytes()));
        for (String name : List.of("Accept", "Authorization", "Content-Type")) {
            exchange.getRequestHeaders().getOrDefault(name, List.of()).forEach(value -> request.header(name, value));
        }
        Http.Reply reply = Http.send(request);
        answer(exchange, reply.status(), reply.body().getBytes(UTF_8), fault);
    }

    /** The slow and the huge answer stay valid JSON, so only their time and size are wrong. */
    private static void answer(HttpExchange exchange, int status, byte[] real, Fault fault) throws IOException {
        byte[] body = fault == Fault.HTML ? "<!DOCTYPE html><title>Maintenance</title>".getBytes(UTF_8) : real;
        boolean endless = fault == Fault.SLOW || fault == Fault.HUGE_BODY;
        exchange.getResponseHeaders().set("Content-Type", fault == Fault.HTML ? "text/html" : "application/json");
        exchange.sendResponseHeaders(status, endless ? 0 : body.length);
        try (OutputStream out = exchange.getResponseBody()) {
            out.write(body, 0, fault == Fault.HALF_A_BODY ? body.length / 2 : body.length);
            out.flush();
            byte[] blanks = " ".repeat(fault == Fault.SLOW ? 1 : 1 << 16).getBytes(UTF_8);
            while (endless && !Thread.currentThread().isInterrupted()) {
                out.write(blanks);
                out.flush();
                if (fault == Fault.SLOW) {
                    LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
                }
            }
        }
    }
}
