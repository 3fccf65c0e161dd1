package io.github.keycloakentitlements.jdbc.arpa2;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.keycloakentitlements.jdbc.SharedPostgres;
import io.github.keycloakentitlements.policy.arpa2.AccessName;
import io.github.keycloakentitlements.policy.arpa2.DocumentAccess;
import io.github.keycloakentitlements.policy.arpa2.Domain;
import io.github.keycloakentitlements.policy.arpa2.DomainKey;
import io.github.keycloakentitlements.policy.arpa2.Identity;
import io.github.keycloakentitlements.policy.arpa2.Rights;
import io.github.keycloakentitlements.policy.arpa2.RuleDatabase;
import io.github.keycloakentitlements.policy.arpa2.RuleStore;
import io.github.keycloakentitlements.policy.arpa2.RuleStoreException;
import io.github.keycloakentitlements.policy.arpa2.Ruleset;
import io.github.keycloakentitlements.policy.arpa2.ServiceKey;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class JdbcRuleStoreTest {
    private static final Domain DOMAIN = new Domain("example.com");
    static final ServiceKey KEY =
            DomainKey.derive("secret".getBytes(UTF_8), DOMAIN).serviceKey(ServiceKey.DOCUMENT_ACCESS);
    static final Identity JOHN = Identity.parse("john@example.com");
    static final AccessName NAME = new AccessName("//products/Food/");

    enum Engine {
        H2,
        POSTGRESQL;

        DataSource newDatabase() {
            if (this == POSTGRESQL) {
                return SharedPostgres.newDatabase();
            }
            JdbcDataSource source = new JdbcDataSource();
            source.setUrl("jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1;LOCK_TIMEOUT=60000");
            return source;
        }
    }

    @ParameterizedTest
    @EnumSource
    void keepsReplacesAndRemovesRules(Engine engine) {
        DataSource database = engine.newDatabase();
        RuleDatabase writer = new RuleDatabase(store(database), KEY);
        RuleDatabase reader = new RuleDatabase(store(database), KEY);
        AccessName other = new AccessName("//products/");
        writer.put(other, rules("~@. %K"));

        writer.put(NAME, rules("~@. %W", "~john@example.com =gcooks+chef@example.com %R"));
        assertThat(reader.access(JOHN, NAME).require(Rights.parse("R")).details())
                .isEqualTo(Map.of("rights", "RV", "actor", "cooks+chef@example.com"));
        writer.put(NAME, rules("~@. %W"));
        assertThat(reader.access(JOHN, NAME).rights()).hasToString("WV");
        writer.put(NAME, rules());
        assertThat(reader.access(JOHN, NAME).rights()).hasToString("V");
        assertThat(reader.access(JOHN, other).rights()).hasToString("KV");
    }

    @ParameterizedTest
    @EnumSource
    void holdsNoNameAndNoIdentity(Engine engine) throws SQLException {
        DataSource database = engine.newDatabase();
        new RuleDatabase(store(database), KEY).put(NAME, rules("~john@example.com =gcooks+chef@example.com %R"));

        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery("SELECT * FROM arpa2_rule")) {
            assertThat(row.next()).isTrue();
            assertThat(row.getMetaData().getColumnCount()).isEqualTo(3);
            assertThat(row.getString("lookup_key") + row.getString("ruleset_key"))
                    .matches("[0-9a-f]{128}");
            assertThat(new String(Base64.getDecoder().decode(row.getString("sealed")), ISO_8859_1))
                    .doesNotContain("john", "cooks", "example", "products");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aWriteThatFailsLeavesTheOldRules(Engine engine) {
        RuleStore store = store(engine.newDatabase());
        store.replace("r", Map.of("a", "old"));

        assertThatThrownBy(() -> store.replace("r", new TreeMap<>(Map.of("b", "new", "c", "x".repeat(5000)))))
                .isInstanceOf(RuleStoreException.class);

        assertThat(store.find(List.of("a", "b", "c"))).isEqualTo(Map.of("a", "old"));
    }

    @ParameterizedTest
    @EnumSource
    void nobodySeesAMixtureOfConcurrentWrites(Engine engine) throws Exception {
        RuleStore store = store(engine.newDatabase());
        List<String> writers = List.of("a", "b", "c", "d");
        List<String> keys = writers.stream()
                .flatMap(writer -> Stream.of(writer + 1, writer + 2))
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(writers.size());
        List<Callable<Void>> work = writers.stream()
                .<Callable<Void>>map(writer -> () -> {
                    for (int round = 0; round < 10; round++) {
                        store.replace("r", Map.of(writer + 1, writer, writer + 2, writer));
                        Collection<String> seen = store.find(keys).values();
                        assertThat(seen).hasSize(2).containsOnly(seen.iterator().next());
                    }
                    return null;
                })
                .toList();
        try {
            for (Future<Void> done : threads.invokeAll(work)) {
                done.get();
            }
        } finally {
            threads.shutdown();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aStoreThatFailsGivesNoRightAtAll(Engine engine) {
        DocumentAccess access = new RuleDatabase(new JdbcRuleStore(engine.newDatabase()), KEY).access(JOHN, NAME);

        assertThat(access.rights()).isEqualTo(Rights.NONE);
        assertThat(access.require(Rights.parse("V")).reason()).startsWith("the rule store could not be read");
    }

    @ParameterizedTest
    @EnumSource
    void aReadLeavesItsCallersTransactionOpen(Engine engine) throws SQLException {
        DataSource database = engine.newDatabase();
        RuleStore store = store(database);
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            statement.execute("INSERT INTO arpa2_rule VALUES ('a', 'r', 'pending')");

            assertThat(new JdbcRuleStore(lending(connection)).find(List.of("a")))
                    .containsKey("a");
            connection.rollback();
        }

        assertThat(store.find(List.of("a"))).isEmpty();
    }

    /** As a framework's source does within one of its transactions. */
    private static DataSource lending(Connection connection) {
        Connection unclosable = proxy(
                Connection.class,
                (self, method, arguments) ->
                        method.getName().equals("close") ? null : method.invoke(connection, arguments));
        return proxy(DataSource.class, (self, method, arguments) -> unclosable);
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    static RuleStore store(DataSource database) {
        JdbcRuleStore store = new JdbcRuleStore(database);
        store.createTables();
        return store;
    }

    static Ruleset rules(String... rules) {
        return Ruleset.of(DOMAIN, List.of(rules));
    }
}
