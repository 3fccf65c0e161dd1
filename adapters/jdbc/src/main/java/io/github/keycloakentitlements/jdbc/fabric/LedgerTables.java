package io.github.keycloakentitlements.jdbc.fabric;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;

/** Creates what a ledger needs, where it is missing. With the tables there, it needs no right to create any. */
final class LedgerTables {
    /** The table of ledgers comes last: once it is there, all is. */
    private static final List<String> SCHEMA = List.of(
            """
            CREATE TABLE IF NOT EXISTS fabric_holding (
              ledger VARCHAR NOT NULL, sliver VARCHAR NOT NULL,
              category VARCHAR NOT NULL, unit_size BIGINT NOT NULL, unit_count INTEGER NOT NULL,
              project VARCHAR NOT NULL, aggregate VARCHAR,
              principal VARCHAR, institution VARCHAR, affiliation VARCHAR, idp VARCHAR,
              PRIMARY KEY (ledger, sliver, category, unit_size))""",
            "CREATE INDEX IF NOT EXISTS fabric_holding_principal ON fabric_holding (ledger, principal)",
            "CREATE INDEX IF NOT EXISTS fabric_holding_project ON fabric_holding (ledger, project)",
            "CREATE INDEX IF NOT EXISTS fabric_holding_institution ON fabric_holding (ledger, institution)",
            "CREATE INDEX IF NOT EXISTS fabric_holding_aggregate ON fabric_holding (ledger, aggregate)",
            "CREATE TABLE IF NOT EXISTS fabric_ledger (name VARCHAR PRIMARY KEY)");

    /** Processes that start together can collide on each statement once, even with IF NOT EXISTS. */
    private static final int ATTEMPTS = SCHEMA.size() + 3;

    private LedgerTables() {}

    static void prepare(Connection connection, String name) throws SQLException {
        for (int attempt = 1; ; attempt++) {
            try {
                if (attempt > 1) {
                    createTables(connection);
                }
                addLedger(connection, name);
                return;
            } catch (SQLException e) {
                if (attempt == ATTEMPTS || connection.isClosed()) {
                    throw e;
                }
            }
        }
    }

    private static void createTables(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            for (String sql : SCHEMA) {
                statement.execute(sql);
            }
        }
    }

    private static void addLedger(Connection connection, String name) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(
                "INSERT INTO fabric_ledger (name) SELECT CAST(? AS VARCHAR) WHERE NOT EXISTS (SELECT 1 FROM fabric_ledger WHERE name = ?)")) {
            statement.setString(1, name);
            statement.setString(2, name);
            statement.executeUpdate();
        }
    }
}
