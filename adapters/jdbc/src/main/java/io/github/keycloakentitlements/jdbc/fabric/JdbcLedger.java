package io.github.keycloakentitlements.jdbc.fabric;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.jdbc.internal.Database;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.fabric.Ledger;
import io.github.keycloakentitlements.policy.fabric.LedgerUnavailableException;
import io.github.keycloakentitlements.policy.internal.Text;
import java.net.SocketTimeoutException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.function.Function;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcConnectionPool;

/**
 * A ledger in H2 or PostgreSQL. Each step is one transaction that locks the ledger's row first, so any number of
 * processes can share it. Ledgers with different names share nothing.
 */
public final class JdbcLedger implements Ledger, AutoCloseable {
    private final Database database;
    private final String name;
    private final String lock;
    private final Runnable closer;

    JdbcLedger(Database database, String name, Runnable closer) {
        this.database = database;
        this.name = SqlBook.storable(name);
        this.closer = closer;
        try {
            lock = database.call(connection -> {
                String statement = lockFor(connection, database.patience());
                LedgerTables.prepare(connection, name);
                return statement;
            });
        } catch (SQLException e) {
            closer.run();
            throw unavailable(e);
        }
    }

    /**
     * Opens or creates a ledger in an H2 file, which one process can hold at a time. H2 adds {@code .mv.db} to the path.
     *
     * @throws LedgerUnavailableException if it cannot be opened
     */
    public static JdbcLedger embedded(Path file) {
        String path = file.toAbsolutePath().toString();
        if (path.contains(";")) {
            throw new InvalidInputException("H2 cannot open a path with a semicolon: " + quote(path));
        }
        // By default H2 writes a commit to its file half a second later, and a crash would forget a reservation.
        // With file: in place of async:, interrupting one caller would close the database for all.
        JdbcConnectionPool pool = JdbcConnectionPool.create("jdbc:h2:async:" + path + ";WRITE_DELAY=0", "", "");
        return new JdbcLedger(new Database(pool), "default", pool::dispose);
    }

    /**
     * Opens the ledger of this name, and creates it and its tables if need be. The source should be a pool with a
     * time-out on getting a connection, and must give connections that take part in no other transaction.
     *
     * @throws LedgerUnavailableException if the database fails
     */
    public static JdbcLedger open(DataSource source, String name) {
        return new JdbcLedger(new Database(source), name, () -> {});
    }

    @Override
    public <T> T atomically(Function<Book, T> step) {
        try {
            return database.transaction(connection -> {
                lock(connection);
                return step.apply(new SqlBook(connection, name));
            });
        } catch (SQLException e) {
            throw unavailable(e);
        }
    }

    /** Closes an embedded database. A source that was passed in stays open. */
    @Override
    public void close() {
        closer.run();
    }

    static LedgerUnavailableException unavailable(SQLException cause) {
        String why =
                cause.getCause() instanceof SocketTimeoutException ? "it did not answer in time" : cause.getMessage();
        return new LedgerUnavailableException(Text.printable("the ledger's database failed: " + why), cause);
    }

    private void lock(Connection connection) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(lock)) {
            statement.setString(1, name);
            try (ResultSet row = statement.executeQuery()) {
                if (!row.next()) {
                    throw new SQLException("fabric_ledger has lost its row " + quote(name));
                }
            }
        }
    }

    private static String lockFor(Connection connection, Duration patience) throws SQLException {
        String product = connection.getMetaData().getDatabaseProductName();
        String lock = "SELECT name FROM fabric_ledger WHERE name = ? FOR UPDATE";
        return switch (product) {
            case "PostgreSQL" -> lock;
            case "H2" -> lock + " WAIT " + patience.toSeconds();
            default -> throw new InvalidInputException("a ledger needs H2 or PostgreSQL, not " + quote(product));
        };
    }
}
