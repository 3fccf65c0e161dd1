package io.github.keycloakentitlements.jdbc;

import static org.junit.jupiter.api.Assumptions.abort;

import io.github.keycloakentitlements.demo.internal.PostgresProcess;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.postgresql.ds.PGSimpleDataSource;

/** One throwaway PostgreSQL for all the tests of this JVM. Each test takes a database of its own. */
public final class SharedPostgres {
    private static PostgresProcess shared;

    private SharedPostgres() {}

    /** Skips the test where PostgreSQL is missing, except in CI, where that fails it. */
    public static synchronized PostgresProcess server() throws IOException, InterruptedException {
        if (!PostgresProcess.isInstalled() && System.getenv("CI") == null) {
            System.out.println("Skipped: " + PostgresProcess.MISSING);
            abort(PostgresProcess.MISSING);
        }
        if (shared == null) {
            shared = PostgresProcess.start();
            Runtime.getRuntime().addShutdownHook(new Thread(SharedPostgres::stop));
        }
        return shared;
    }

    public static PGSimpleDataSource newDatabase() {
        try {
            PGSimpleDataSource source = new PGSimpleDataSource();
            source.setUrl(server().newDatabase());
            return source;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void stop() {
        try {
            shared.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
