package io.github.keycloakentitlements.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.demo.internal.Checkout;
import io.github.keycloakentitlements.demo.internal.KeycloakProcess;
import io.github.keycloakentitlements.demo.internal.Loopback;
import io.github.keycloakentitlements.demo.internal.PostgresProcess;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** One address and one database, on which Keycloak runs with one jar after another. */
final class Installation implements AutoCloseable {
    private final int port = Loopback.freePort();
    private final Deque<AutoCloseable> running = new ArrayDeque<>();
    private final String[] database;

    /** Without PostgreSQL, outside CI, the database is a file in this folder. */
    Installation(Path folder) throws IOException, InterruptedException {
        if (PostgresProcess.isInstalled()) {
            PostgresProcess postgres = PostgresProcess.start();
            running.push(postgres);
            database = new String[] {
                "--db=postgres", "--db-url=" + postgres.newDatabase(), "--db-username=" + PostgresProcess.USER
            };
        } else {
            assertThat(Build.IN_CI).as(PostgresProcess.MISSING).isFalse();
            System.out.println(PostgresProcess.MISSING + ", so the upgrade is tested on an H2 file");
            database = new String[] {
                "--db=dev-file", "--db-url=jdbc:h2:file:" + folder.resolve("keycloak") + ";NON_KEYWORDS=VALUE"
            };
        }
    }

    /** Stops the Keycloak that runs, if any, and returns the address of the new one. */
    String start(Build build) throws Exception {
        if (running.peek() instanceof KeycloakProcess) {
            running.pop().close();
        }
        KeycloakProcess keycloak = KeycloakProcess.launch(
                new Checkout(Build.CHECKOUT, build.jar(Artifact.PROVIDER)),
                port,
                Path.of("target/keycloak-" + build.name() + ".log"),
                List.of(),
                database);
        running.push(keycloak);
        keycloak.awaitReady(waited -> {});
        return keycloak.url().toString();
    }

    @Override
    public void close() throws Exception {
        while (!running.isEmpty()) {
            running.pop().close();
        }
    }
}
