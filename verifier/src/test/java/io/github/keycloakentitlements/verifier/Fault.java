package io.github.keycloakentitlements.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** The ways in which an endpoint fails, each with what the verifier says of it. */
enum Fault {
    HANGS_UP("could not be read", HttpExchange::close),
    SILENT("did not answer within", exchange -> {}),
    TRICKLING("did not answer within", Fault::trickle),
    ERROR("HTTP 500", exchange -> MockIssuer.reply(exchange, 500, "{}")),
    REDIRECT("HTTP 302", Fault::redirect),
    HTML("did not answer with JSON", exchange -> MockIssuer.reply(exchange, 200, "<html>")),
    HALF_THE_JSON(
            "did not answer with JSON", exchange -> MockIssuer.reply(exchange, 200, "{\"active\":true,\"keys\":[")),
    HALF_THE_BODY("could not be read", Fault::breakOff),
    REPEATED_MEMBER("Duplicate", exchange -> MockIssuer.reply(exchange, 200, "{\"active\":false,\"active\":true}")),
    HUGE("larger than 4194304 bytes", Fault::flood),
    DEEP("nesting", exchange -> MockIssuer.reply(exchange, 200, "{\"a\":" + "[".repeat(64) + "]".repeat(64) + "}")),
    TOO_MANY(
            "more than 200000",
            exchange -> MockIssuer.reply(exchange, 200, "{\"a\":[" + "{},".repeat(1_000_000) + "0]}"));

    final String cause;
    final HttpHandler handler;

    Fault(String cause, HttpHandler handler) {
        this.cause = cause;
        this.handler = handler;
    }

    /** Short where it is what ends the call, and otherwise too long to be reached. */
    Duration timeout() {
        return this == SILENT || this == TRICKLING ? Duration.ofMillis(200) : Duration.ofMinutes(1);
    }

    private static void trickle(HttpExchange exchange) throws IOException {
        exchange.sendResponseHeaders(200, 0);
        while (!Thread.currentThread().isInterrupted()) {
            exchange.getResponseBody().write(' ');
            exchange.getResponseBody().flush();
            LockSupport.parkNanos(20_000_000);
        }
    }

    private static void redirect(HttpExchange exchange) throws IOException {
        exchange.getResponseHeaders().add("Location", "/elsewhere");
        MockIssuer.reply(exchange, 302, "{}");
    }

    /** What does arrive is whole JSON. */
    private static void breakOff(HttpExchange exchange) throws IOException {
        byte[] half = "{\"active\":true,\"keys\":[]}".getBytes(UTF_8);
        exchange.sendResponseHeaders(200, 2L * half.length);
        exchange.getResponseBody().write(half);
        exchange.getResponseBody().flush();
        throw new IOException("the server drops the connection for this");
    }

    private static void flood(HttpExchange exchange) throws IOException {
        exchange.sendResponseHeaders(200, 0);
        for (int megabyte = 0; megabyte < 1024; megabyte++) {
            exchange.getResponseBody().write(new byte[1 << 20]);
        }
    }
}
