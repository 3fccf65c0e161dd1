package io.github.keycloakentitlements.it.services;

import io.github.keycloakentitlements.demo.internal.Loopback;
import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.TestClient;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A program that listens on a loopback port until it is closed. */
final class Daemon implements AutoCloseable {
    private final Process process;
    private final Path log;
    private final int port;

    Daemon(int port, Map<String, String> environment, List<String> command) throws IOException, InterruptedException {
        this.port = port;
        this.log = Files.createTempFile(Path.of("target"), "daemon", ".log");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().putAll(environment);
        this.process = builder.start();
        Instant deadline = Instant.now().plus(Duration.ofMinutes(3));
        while (!isListening()) {
            if (process.waitFor(100, TimeUnit.MILLISECONDS) || Instant.now().isAfter(deadline)) {
                process.destroyForcibly();
                throw new IOException(command + " did not start: " + output());
            }
        }
    }

    /** The packaged {@code entitlements serve}, with the test clients' secret at hand. */
    static Daemon serve(String... arguments) throws IOException, InterruptedException {
        int port = Loopback.freePort();
        Stream<String> serve =
                Stream.of("-jar", KeycloakServer.CHECKOUT.cliJar().toString(), "serve", "--port", String.valueOf(port));
        return new Daemon(
                port,
                Map.of("ENTITLEMENTS_CLIENT_SECRET", TestClient.SECRET),
                javaWith(Stream.concat(serve, Stream.of(arguments))));
    }

    static Daemon java(int port, String... arguments) throws IOException, InterruptedException {
        return new Daemon(port, Map.of(), javaWith(Stream.of(arguments)));
    }

    String url() {
        return "http://127.0.0.1:" + port;
    }

    String output() throws IOException {
        return Files.readString(log);
    }

    /** Sends SIGTERM, and returns the exit status. */
    int stop() throws InterruptedException {
        process.destroy();
        if (!process.waitFor(1, TimeUnit.MINUTES)) {
            process.destroyForcibly();
        }
        return process.waitFor();
    }

    @Override
    public void close() throws InterruptedException {
        stop();
    }

    private static List<String> javaWith(Stream<String> arguments) {
        return Stream.concat(
                        Stream.of(System.getProperty("java.home") + "/bin/java", "-XX:TieredStopAtLevel=1"), arguments)
                .toList();
    }

    private boolean isListening() {
        try (Socket socket = new Socket("127.0.0.1", port)) {
            return socket.isConnected();
        } catch (IOException e) {
            return false;
        }
    }
}
