package io.github.keycloakentitlements.it.cluster;

import io.github.keycloakentitlements.it.fixture.Unchecked;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** Keycloak's database, past its caches. */
record Sql(Connection connection) {
    void run(String statements) {
        Unchecked.get(() -> {
            try (Statement statement = connection.createStatement()) {
                return statement.execute(statements);
            }
        });
    }

    List<String> column(String query) {
        return Unchecked.get(() -> {
            try (Statement statement = connection.createStatement();
                    ResultSet rows = statement.executeQuery(query)) {
                List<String> values = new ArrayList<>();
                while (rows.next()) {
                    values.add(rows.getString(1));
                }
                return values;
            }
        });
    }
}
