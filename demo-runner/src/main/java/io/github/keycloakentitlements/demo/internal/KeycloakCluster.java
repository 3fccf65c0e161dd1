package io.github.keycloakentitlements.demo.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/** Two Keycloak nodes in production mode on a PostgreSQL of their own, all on loopback. Both have the first's issuer. */
public final class KeycloakCluster implements AutoCloseable {
    private static final Pattern VIEW_OF_TWO = Pattern.compile("Received new .*cluster view.* \\(2\\) \\[");

    private final Deque<Closeable> started = new ArrayDeque<>();
    private final String database;
    private final KeycloakProcess first;
    private final KeycloakProcess second;

    /** Returns when both nodes answer, as one cluster. Their logs go into the folder. */
    public KeycloakCluster(Checkout checkout, Path logs, List<Path> realms) throws IOException, InterruptedException {
        Files.createDirectories(logs);
        try {
            PostgresProcess postgres = PostgresProcess.start();
            started.push(postgres::close);
            database = postgres.newDatabase();
            try (ProductionKeycloak build = ProductionKeycloak.build(checkout, logs.resolve("build.log"), realms)) {
                int port = Loopback.freePort();
                String hostname = "--hostname=http://" + Loopback.HOST + ":" + port;
                first = start(build, port, logs.resolve("first.log"), hostname);
                second = start(build, Loopback.freePort(), logs.resolve("second.log"), hostname);
            }
            if (!VIEW_OF_TWO.matcher(second.log()).find()) {
                throw KeycloakProcess.failure("The second node has not joined the first", logs.resolve("second.log"));
            }
        } catch (IOException | InterruptedException | RuntimeException e) {
            close();
            throw e;
        }
    }

    public KeycloakProcess first() {
        return first;
    }

    public KeycloakProcess second() {
        return second;
    }

    /** Its JDBC URL. */
    public String database() {
        return database;
    }

    @Override
    public void close() throws IOException {
        while (!started.isEmpty()) {
            started.pop().close();
        }
    }

    private KeycloakProcess start(ProductionKeycloak build, int port, Path log, String hostname)
            throws IOException, InterruptedException {
        KeycloakProcess node = build.launch(database, port, log, KeycloakProcess.QUICK_START, hostname);
        started.push(node::close);
        node.awaitReady(waited -> {});
        return node;
    }
}
