package io.github.keycloakentitlements.jdbc;

import static org.junit.jupiter.api.Assumptions.abort;

import io.github.keycloakentitlements.demo.internal.PostgresProcess;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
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
            // With this delay, a crash is sure to lose a commit that did not wait for its write.
            shared = PostgresProcess.start("wal_writer_delay=10s");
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

    public static void execute(DataSource source, String sql) throws SQLException {
        try (Connection connection = source.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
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
