package io.github.keycloakentitlements.jdbc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.jdbc.arpa2.JdbcRuleStore;
import io.github.keycloakentitlements.jdbc.fabric.JdbcLedger;
import io.github.keycloakentitlements.policy.arpa2.AccessName;
import io.github.keycloakentitlements.policy.arpa2.Domain;
import io.github.keycloakentitlements.policy.arpa2.DomainKey;
import io.github.keycloakentitlements.policy.arpa2.Rights;
import io.github.keycloakentitlements.policy.arpa2.RuleDatabase;
import io.github.keycloakentitlements.policy.arpa2.Ruleset;
import io.github.keycloakentitlements.policy.arpa2.ServiceKey;
import io.github.keycloakentitlements.policy.fabric.Holding;
import io.github.keycloakentitlements.policy.fabric.Identity;
import io.github.keycloakentitlements.policy.fabric.Ledger;
import io.github.keycloakentitlements.policy.fabric.ProjectName;
import io.github.keycloakentitlements.policy.fabric.Rank;
import io.github.keycloakentitlements.policy.fabric.Units;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the first release stored still opens, means the same, and can be changed. */
class StoredFormatTest {
    private static final Path FIXTURES = Path.of("src/test/resources/format-1");
    private static final Domain DOMAIN = new Domain("example.com");
    private static final String SERVICE_KEY = "9080acc3d8d983aa0d3b25c15692758df127d6837a6d6171aeec48643ca0e7bf";
    private static final String FOOD = "//products/Food/";

    @ParameterizedTest
    @ValueSource(strings = {"H2", "PostgreSQL"})
    void aLedgersTables(String engine) throws Exception {
        assertKeepsItsHoldings(JdbcLedger.open(restored(engine), "broker"));
    }

    @Test
    void anEmbeddedLedgersFile(@TempDir Path folder) throws IOException {
        Files.copy(FIXTURES.resolve("ledger.mv.db"), folder.resolve("ledger.mv.db"));

        try (JdbcLedger ledger = JdbcLedger.embedded(folder.resolve("ledger"))) {
            assertKeepsItsHoldings(ledger);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"H2", "PostgreSQL"})
    void aRuleStoresTables(String engine) throws Exception {
        JdbcRuleStore store = new JdbcRuleStore(restored(engine));
        store.createTables();
        RuleDatabase rules = new RuleDatabase(store, ServiceKey.fromHex(SERVICE_KEY));

        assertThat(answer(rules, "john@example.com", FOOD))
                .isEqualTo(Map.of("rights", "RV", "actor", "cooks+chef@example.com"));
        assertThat(answer(rules, "mary@example.com", FOOD)).isEqualTo(Map.of("rights", "WRV"));
        assertThat(answer(rules, "mary@example.org", FOOD)).isEqualTo(Map.of("rights", "KV"));
        assertThat(answer(rules, "+smtp@mail.example.com", "//café/")).isEqualTo(Map.of("rights", "CV"));

        rules.put(new AccessName(FOOD), Ruleset.of(DOMAIN, List.of("~@. %P")));
        assertThat(answer(rules, "john@example.com", FOOD)).isEqualTo(Map.of("rights", "PV"));
    }

    @Test
    void aSecretGivesTheSameServiceKey() {
        DomainKey key = DomainKey.derive("not a secret".getBytes(UTF_8), DOMAIN);

        assertThat(key.serviceKey(ServiceKey.DOCUMENT_ACCESS).toHex()).isEqualTo(SERVICE_KEY);
    }

    private static void assertKeepsItsHoldings(Ledger ledger) {
        Identity alice = new Identity("ålice", "example.org", Rank.STAFF, "Example University");
        ProjectName optics = new ProjectName("optics");
        List<Holding> unplaced = ledger.atomically(book -> book.in(Ledger.Pool.AGGREGATE, null));

        assertThat(ledger.holdings("s1"))
                .containsExactlyInAnyOrder(
                        new Holding("s1", alice, optics, "EAST", new Units("vm", 8, 2)),
                        new Holding("s1", alice, optics, "EAST", new Units("disk", 1L << 40, 1)));
        assertThat(unplaced)
                .containsExactlyInAnyOrder(
                        gpu("s2", Rank.FACULTY), gpu("s3", Rank.STUDENT), gpu("s4", Rank.OTHER), gpu("s5", null));

        ledger.atomically(book -> {
            book.replace("s1", List.of(gpu("s1", Rank.STAFF)));
            return true;
        });
        assertThat(ledger.holdings("s1")).containsExactly(gpu("s1", Rank.STAFF));
    }

    private static Holding gpu(String sliver, Rank rank) {
        return new Holding(
                sliver, new Identity(null, null, rank, null), new ProjectName("sensing"), null, new Units("gpu", 1, 1));
    }

    private static Map<String, ?> answer(RuleDatabase rules, String identity, String name) {
        return rules.access(io.github.keycloakentitlements.policy.arpa2.Identity.parse(identity), new AccessName(name))
                .require(Rights.parse("V"))
                .details();
    }

    private static DataSource restored(String engine) throws IOException, SQLException {
        JdbcDataSource h2 = new JdbcDataSource();
        h2.setURL("jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1");
        DataSource database = engine.equals("H2") ? h2 : SharedPostgres.newDatabase();
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute(Files.readString(FIXTURES.resolve("tables.sql")));
        }
        return database;
    }
}
