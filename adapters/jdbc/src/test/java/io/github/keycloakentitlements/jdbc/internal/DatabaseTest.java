package io.github.keycloakentitlements.jdbc.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.keycloakentitlements.jdbc.SharedPostgres;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.postgresql.ds.PGSimpleDataSource;

class DatabaseTest {
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPoolGetsItsConnectionBackAsItWas(boolean autoCommit) throws SQLException {
        try (Connection connection = SharedPostgres.newDatabase().getConnection()) {
            connection.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE);
            connection.setAutoCommit(autoCommit);
            Database database = new Database(poolOf(connection));

            assertThat(database.<String>transaction(lent -> ask(lent, "SHOW statement_timeout")))
                    .isEqualTo("30s");
            assertThat(database.call(Connection::getNetworkTimeout)).isEqualTo(35_000);
            assertThatThrownBy(() -> database.transaction(lent -> ask(lent, "SELECT 1 / 0")))
                    .hasMessageContaining("division by zero");

            assertThat(connection.getAutoCommit()).isEqualTo(autoCommit);
            assertThat(connection.getNetworkTimeout()).isZero();
            assertThat(ask(connection, "SHOW transaction_isolation")).isEqualTo("serializable");
            assertThat(ask(connection, "SHOW statement_timeout")).isEqualTo("0");
        }
    }

    private static String ask(Connection connection, String query) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(query)) {
            row.next();
            return row.getString(1);
        }
    }

    private static PGSimpleDataSource poolOf(Connection only) {
        return new PGSimpleDataSource() {
            @Override
            public Connection getConnection() {
                return (Connection) Proxy.newProxyInstance(
                        Connection.class.getClassLoader(),
                        new Class<?>[] {Connection.class},
                        (proxy, method, arguments) ->
                                method.getName().equals("close") ? null : method.invoke(only, arguments));
            }
        };
    }
}
