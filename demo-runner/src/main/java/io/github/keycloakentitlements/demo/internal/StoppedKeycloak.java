package io.github.keycloakentitlements.demo.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Keycloak with our jar and a database in a file, for the commands that need no server. Closing it deletes both. */
public final class StoppedKeycloak implements AutoCloseable {
    private final KeycloakHome home;
    private final Path log;

    public StoppedKeycloak(Checkout checkout, Path log) throws IOException {
        this.home = KeycloakHome.create(checkout, List.of());
        this.log = log;
    }

    /** Runs {@code kc.sh} to its end, as with {@code import} or {@code export}. */
    public void run(String... arguments) throws IOException, InterruptedException {
        Process process = home.run(List.of(arguments), KeycloakProcess.QUICK_START, log);
        if (!process.waitFor(KeycloakProcess.LONGEST_START.toSeconds(), TimeUnit.SECONDS) || process.exitValue() != 0) {
            Tethered.kill(process);
            throw KeycloakProcess.failure("kc.sh " + arguments[0] + " failed", log);
        }
    }

    @Override
    public void close() throws IOException {
        home.delete();
    }
}
