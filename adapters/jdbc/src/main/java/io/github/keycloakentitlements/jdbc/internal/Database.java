package io.github.keycloakentitlements.jdbc.internal;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import javax.sql.DataSource;

/**
 * Lends a source's connections, bounds each wait on them, and hands them back as they were. The wait for a connection
 * is the source's own to bound.
 *
 * @param patience how long a statement may take. A server that has said nothing a sixth later is given up
 */
public record Database(DataSource source, Duration patience) {
    /**
     * A client that vanishes unnoticed must not keep its locks, and an acknowledged commit must outlive a crash. The
     * first ends sooner than the statement of a caller who waits for those locks.
     */
    private static final String POSTGRESQL_SETTINGS = """
            SELECT set_config('idle_in_transaction_session_timeout', ?, true),
              set_config('statement_timeout', ?, true),
              set_config('synchronous_commit', replace(current_setting('synchronous_commit'), 'off', 'on'), true)""";

    /** Something to do on a connection. */
    public interface Work<T> {
        T on(Connection connection) throws SQLException;
    }

    private interface Undo extends AutoCloseable {
        @Override
        void close() throws SQLException;
    }

    public Database(DataSource source) {
        this(source, Duration.ofSeconds(30));
    }

    /** Leaves a transaction that the connection is in as it is. */
    @SuppressWarnings("try")
    public <T> T read(Work<T> work) throws SQLException {
        try (Connection connection = source.getConnection();
                Undo timeOut = boundSilence(connection)) {
            return work.on(connection);
        }
    }

    /** Each statement commits by itself. */
    @SuppressWarnings("try")
    public <T> T call(Work<T> work) throws SQLException {
        return read(connection -> {
            try (Undo mode = autoCommit(connection, true)) {
                return work.on(connection);
            }
        });
    }

    /** Returns only after the commit. After an exception, the work was applied whole or not at all. */
    @SuppressWarnings("try")
    public <T> T transaction(Work<T> work) throws SQLException {
        return call(connection -> {
            try (Undo isolation = readCommitted(connection);
                    Undo mode = autoCommit(connection, false)) {
                if (connection.getMetaData().getDatabaseProductName().equals("PostgreSQL")) {
                    applySettings(connection);
                }
                T result = work.on(connection);
                connection.commit();
                return result;
            }
        });
    }

    private void applySettings(Connection connection) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(POSTGRESQL_SETTINGS)) {
            statement.setString(1, String.valueOf(patience.toMillis() * 2 / 3));
            statement.setString(2, String.valueOf(patience.toMillis()));
            statement.execute();
        }
    }

    /** A shorter time-out of the source's own stays. */
    private Undo boundSilence(Connection connection) throws SQLException {
        int before = connection.getNetworkTimeout();
        int longest = Math.toIntExact(patience.toMillis() * 7 / 6);
        connection.setNetworkTimeout(Runnable::run, before == 0 ? longest : Math.min(before, longest));
        return whileOpen(connection, () -> connection.setNetworkTimeout(Runnable::run, before));
    }

    /** Changing the mode commits what is pending, so that is rolled back first. */
    private static Undo autoCommit(Connection connection, boolean wanted) throws SQLException {
        boolean before = connection.getAutoCommit();
        connection.setAutoCommit(wanted);
        return whileOpen(connection, () -> {
            if (!connection.getAutoCommit()) {
                connection.rollback();
            }
            connection.setAutoCommit(before);
        });
    }

    /** At a stricter level, work that waited for a lock would read from before the work that held it. */
    private static Undo readCommitted(Connection connection) throws SQLException {
        int before = connection.getTransactionIsolation();
        if (before == Connection.TRANSACTION_READ_COMMITTED) {
            return () -> {};
        }
        connection.setTransactionIsolation(Connection.TRANSACTION_READ_COMMITTED);
        return whileOpen(connection, () -> {
            // H2 commits on this call, so it must not follow a rollback that failed.
            if (connection.getAutoCommit()) {
                connection.setTransactionIsolation(before);
            }
        });
    }

    private static Undo whileOpen(Connection connection, Undo undo) {
        return () -> {
            if (!connection.isClosed()) {
                undo.close();
            }
        };
    }
}
