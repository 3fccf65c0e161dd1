package io.github.keycloakentitlements.jdbc.arpa2;

import io.github.keycloakentitlements.jdbc.internal.Database;
import io.github.keycloakentitlements.policy.arpa2.RuleStore;
import io.github.keycloakentitlements.policy.arpa2.RuleStoreException;
import java.net.SocketTimeoutException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;

/** A rule store on H2 or PostgreSQL, which any number of processes may share. */
public final class JdbcRuleStore implements RuleStore {
    private static final String DUPLICATE_KEY = "23505";
    private static final List<String> SCHEMA = List.of(
            "CREATE TABLE IF NOT EXISTS arpa2_ruleset (ruleset_key VARCHAR(64) PRIMARY KEY)",
            "CREATE TABLE IF NOT EXISTS arpa2_rule (lookup_key VARCHAR(64) PRIMARY KEY,"
                    + " ruleset_key VARCHAR(64) NOT NULL, sealed VARCHAR(4000) NOT NULL)",
            "CREATE INDEX IF NOT EXISTS arpa2_rule_by_ruleset ON arpa2_rule (ruleset_key)");

    private final Database database;

    /**
     * Makes no call. The source should be a pool with a time-out on getting a connection. The tables must exist by the
     * first use: see {@link #createTables()}. Writes commit, so they need connections that are in no transaction.
     */
    public JdbcRuleStore(DataSource database) {
        this(new Database(database));
    }

    JdbcRuleStore(Database database) {
        this.database = database;
    }

    /**
     * Creates the tables that are missing. A service that only reads needs neither this call nor the right to make it.
     *
     * @throws RuleStoreException if the database refuses
     */
    public void createTables() {
        try {
            for (String definition : SCHEMA) {
                database.call(connection -> execute(connection, definition));
            }
        } catch (SQLException e) {
            throw failure("set up", e);
        }
    }

    @Override
    public Map<String, String> find(List<String> lookupKeys) {
        try {
            return database.read(connection -> select(connection, lookupKeys));
        } catch (SQLException e) {
            throw failure("read", e);
        }
    }

    @Override
    public void replace(String rulesetKey, Map<String, String> values) {
        try {
            register(rulesetKey);
            database.transaction(connection -> {
                // Writers of one ruleset queue on its row. Otherwise two of them could leave a mixture of their rules.
                execute(connection, "SELECT 1 FROM arpa2_ruleset WHERE ruleset_key = ? FOR UPDATE", rulesetKey);
                execute(connection, "DELETE FROM arpa2_rule WHERE ruleset_key = ?", rulesetKey);
                return insert(connection, rulesetKey, values);
            });
        } catch (SQLException e) {
            throw failure("written", e);
        }
    }

    private static Map<String, String> select(Connection connection, List<String> lookupKeys) throws SQLException {
        try (PreparedStatement select =
                connection.prepareStatement("SELECT lookup_key, sealed FROM arpa2_rule WHERE lookup_key = ANY(?)")) {
            select.setArray(1, connection.createArrayOf("varchar", lookupKeys.toArray()));
            Map<String, String> found = new HashMap<>();
            try (ResultSet rows = select.executeQuery()) {
                while (rows.next()) {
                    found.put(rows.getString(1), rows.getString(2));
                }
            }
            return found;
        }
    }

    private void register(String rulesetKey) throws SQLException {
        try {
            database.call(connection -> execute(
                    connection,
                    "INSERT INTO arpa2_ruleset (ruleset_key) SELECT CAST(? AS VARCHAR(64))"
                            + " WHERE NOT EXISTS (SELECT 1 FROM arpa2_ruleset WHERE ruleset_key = ?)",
                    rulesetKey,
                    rulesetKey));
        } catch (SQLException e) {
            if (!DUPLICATE_KEY.equals(e.getSQLState())) {
                throw e;
            }
        }
    }

    private static int[] insert(Connection connection, String rulesetKey, Map<String, String> values)
            throws SQLException {
        try (PreparedStatement insert = connection.prepareStatement(
                "INSERT INTO arpa2_rule (lookup_key, ruleset_key, sealed) VALUES (?, ?, ?)")) {
            for (Map.Entry<String, String> entry : values.entrySet()) {
                insert.setString(1, entry.getKey());
                insert.setString(2, rulesetKey);
                insert.setString(3, entry.getValue());
                insert.addBatch();
            }
            return insert.executeBatch();
        }
    }

    private static boolean execute(Connection connection, String sql, String... parameters) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < parameters.length; i++) {
                statement.setString(i + 1, parameters[i]);
            }
            return statement.execute();
        }
    }

    /** The driver's own message can hold the database's address, and a decision's reason may reach a client. */
    private static RuleStoreException failure(String verb, SQLException cause) {
        String why = cause.getCause() instanceof SocketTimeoutException
                ? "no answer in time"
                : "SQL state " + cause.getSQLState();
        return new RuleStoreException("the rule store could not be " + verb + " (" + why + ")", cause);
    }
}
