package io.github.keycloakentitlements.demo.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** A private copy of stock Keycloak with our jar, running on loopback. Closing it kills and deletes it. */
public final class KeycloakProcess implements AutoCloseable {
    public static final String ADMIN = "admin";
    public static final String ADMIN_PASSWORD = "admin";
    /** JVM options that trade top speed for an earlier start. */
    public static final List<String> QUICK_START = List.of("-XX:TieredStopAtLevel=1");

    static final Duration LONGEST_START = Duration.ofMinutes(10);

    private final KeycloakHome home;
    private final Path log;
    private final URI url;
    private final Process process;

    KeycloakProcess(KeycloakHome home, int port, Path log, List<String> jvmOptions, List<String> command)
            throws IOException {
        List<String> arguments = new ArrayList<>(command);
        arguments.addAll(List.of("--import-realm", "--http-host=" + Loopback.HOST, "--http-port=" + port));
        this.home = home;
        this.log = log;
        this.url = URI.create("http://" + Loopback.HOST + ":" + port);
        this.process = home.run(arguments, jvmOptions, log);
    }

    /**
     * Returns at once; see {@link #awaitReady}. The options are added to {@code start-dev}, and the database is in
     * memory unless one of them is {@code --db=...}. For production mode, see {@link ProductionKeycloak}.
     */
    public static KeycloakProcess launch(Checkout checkout, int port, Path log, List<Path> realms, String... options)
            throws IOException {
        List<String> command = new ArrayList<>(List.of("start-dev"));
        command.addAll(featureOptions());
        command.addAll(List.of(options));
        if (command.stream().noneMatch(option -> option.startsWith("--db="))) {
            command.add("--db=dev-mem");
        }
        return new KeycloakProcess(KeycloakHome.create(checkout, realms), port, log, QUICK_START, command);
    }

    /** The feature that narrowing needs, if this version has it. Its forerunner, dynamic-scopes, loses a token's scopes. */
    public static List<String> features() {
        return Checkout.keycloakVersion().matches("26\\.[0-6]\\..*") ? List.of() : List.of("parameterized-scopes");
    }

    static List<String> featureOptions() {
        return features().stream().map(feature -> "--features=" + feature).toList();
    }

    /** Tells the listener how long it has waited, every five seconds. */
    public void awaitReady(Consumer<Duration> waiting) throws IOException, InterruptedException {
        HttpClient http = HttpClient.newHttpClient();
        for (Duration waited = Duration.ofSeconds(1);
                waited.compareTo(LONGEST_START) < 0;
                waited = waited.plusSeconds(1)) {
            if (process.waitFor(1, TimeUnit.SECONDS)) {
                throw failure("Keycloak stopped while starting", log);
            }
            // The log shows that the answer is our server's, and not that of something else on the port.
            if (log().contains("Listening on: " + url) && answers(http)) {
                return;
            }
            if (waited.toSeconds() % 5 == 0) {
                waiting.accept(waited);
            }
        }
        throw failure("Keycloak did not start within " + LONGEST_START.toMinutes() + " minutes", log);
    }

    public void awaitExit() throws InterruptedException {
        process.waitFor();
    }

    public URI url() {
        return url;
    }

    /** Those of the server and of the shells around it. */
    public List<Long> processIds() {
        return process.descendants().map(ProcessHandle::pid).toList();
    }

    public String log() throws IOException {
        return read(log);
    }

    /** Sends SIGKILL: Keycloak has no chance to finish anything. */
    @Override
    public synchronized void close() throws IOException {
        Tethered.kill(process);
        home.delete();
    }

    private boolean answers(HttpClient http) throws InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(url.resolve("/realms/master"))
                .timeout(Duration.ofSeconds(10))
                .build();
        try {
            return http.send(request, HttpResponse.BodyHandlers.discarding()).statusCode() == 200;
        } catch (IOException e) {
            return false;
        }
    }

    static IOException failure(String what, Path log) throws IOException {
        List<String> lines = read(log).lines().toList();
        return new IOException(what + ". The end of " + log + ":\n"
                + String.join("\n", lines.subList(Math.max(0, lines.size() - 15), lines.size())));
    }

    private static String read(Path log) throws IOException {
        return new String(Files.readAllBytes(log), UTF_8);
    }
}
