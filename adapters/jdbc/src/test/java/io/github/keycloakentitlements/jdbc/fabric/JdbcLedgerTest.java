package io.github.keycloakentitlements.jdbc.fabric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.keycloakentitlements.jdbc.SharedPostgres;
import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.fabric.Demand;
import io.github.keycloakentitlements.policy.fabric.FabricGrants;
import io.github.keycloakentitlements.policy.fabric.FabricLanguage;
import io.github.keycloakentitlements.policy.fabric.Holding;
import io.github.keycloakentitlements.policy.fabric.Identity;
import io.github.keycloakentitlements.policy.fabric.Ledger;
import io.github.keycloakentitlements.policy.fabric.LedgerUnavailableException;
import io.github.keycloakentitlements.policy.fabric.Project;
import io.github.keycloakentitlements.policy.fabric.ProjectName;
import io.github.keycloakentitlements.policy.fabric.Rank;
import io.github.keycloakentitlements.policy.fabric.Slice;
import io.github.keycloakentitlements.policy.fabric.Sliver;
import io.github.keycloakentitlements.policy.fabric.Units;
import io.github.keycloakentitlements.policy.fabric.Validity;
import io.github.keycloakentitlements.policy.site.Site;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class JdbcLedgerTest {
    private static final Slice SLICE = Project.of("p'1", null, Validity.VALID).slice("alice", Validity.VALID);
    private static final Demand ONE = Demand.of(new Units("vm", 8, 1)).at("RENC");

    enum Database {
        H2,
        POSTGRESQL,
        /** A database whose transactions by default do not see what was committed while they waited. */
        POSTGRESQL_REPEATABLE_READ;

        DataSource create() throws SQLException {
            if (this == H2) {
                JdbcDataSource source = new JdbcDataSource();
                source.setURL("jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1");
                return source;
            }
            DataSource source = SharedPostgres.newDatabase();
            if (this == POSTGRESQL_REPEATABLE_READ) {
                try (Connection connection = source.getConnection()) {
                    execute(
                            source,
                            "ALTER DATABASE " + connection.getCatalog()
                                    + " SET default_transaction_isolation = 'repeatable read'");
                }
            }
            return source;
        }
    }

    @ParameterizedTest
    @EnumSource
    void of64ConcurrentRequestsFromTwoInstancesExactly10AreGranted(Database database) throws Exception {
        DataSource source = database.create();
        List<JdbcLedger> instances = together(2, i -> JdbcLedger.open(source, "broker"));

        List<Decision> decisions =
                together(64, i -> person("user" + i, "project", 10).reserve(SLICE, "s" + i, ONE, instances.get(i % 2)));

        assertThat(decisions).filteredOn(Decision::permitted).hasSize(10);
        assertThat(decisions)
                .filteredOn(decision -> decision.reason().endsWith("10 held, 1 asked"))
                .hasSize(54);
        List<Holding> stored = instances.get(0).atomically(book -> book.in(Ledger.Pool.AGGREGATE, "RENC"));
        assertThat(stored).hasSize(10);
    }

    @ParameterizedTest
    @EnumSource(names = {"H2", "POSTGRESQL"})
    void retriesThatRaceEachOtherTakeEffectOnce(Database database) throws Exception {
        DataSource source = database.create();
        Ledger ledger = JdbcLedger.open(source, "broker");
        FabricGrants alice = person("alice", "institution", 3);
        Sliver sliver = SLICE.sliver("s", "alice");
        Demand more = Demand.of(new Units("vm", 8, 2), new Units("gpu", 1, 1));

        assertThat(together(8, i -> alice.reserve(SLICE, "s", ONE, ledger))).allMatch(Decision::permitted);
        assertThat(together(8, i -> alice.modify(sliver, more, ledger))).allMatch(Decision::permitted);
        assertThat(ledger.holdings("s")).map(Holding::units).containsExactlyInAnyOrderElementsOf(more.units());
        assertThat(person("bob", "institution", 3)
                        .reserve(SLICE, "t", ONE, ledger)
                        .reason())
                .contains("no institution: 3 held");
        assertThat(alice.reserve(SLICE, "t", ONE, JdbcLedger.open(source, "aggregate"))
                        .permitted())
                .isTrue();
        assertThat(together(8, i -> alice.release(sliver, ledger))).allMatch(Decision::permitted);
        assertThat(ledger.holdings("s")).isEmpty();
        assertThat(ledger.holdings("t")).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"H2", "POSTGRESQL"})
    void aStepThatFailsChangesNothing(Database database) throws Exception {
        DataSource source = database.create();
        Ledger ledger = JdbcLedger.open(source, "broker");
        FabricGrants alice = person("alice", "principal", 9);
        alice.reserve(SLICE, "s", ONE, ledger);
        List<Holding> before = ledger.holdings("s");

        for (String category : List.of("a\0b", "a\uD800", "x".repeat(501))) {
            Demand bad = Demand.of(new Units("vm", 1, 1), new Units(category, 1, 1));
            assertThatThrownBy(() -> alice.modify(SLICE.sliver("s", "alice"), bad, ledger))
                    .hasMessageStartingWith("a ledger cannot store");
        }
        assertThat(ledger.holdings("s")).hasSize(1).isEqualTo(before);

        execute(source, "DROP TABLE fabric_holding");
        assertThatThrownBy(() -> alice.reserve(SLICE, "t", ONE, ledger)).isInstanceOf(LedgerUnavailableException.class);
    }

    @Test
    void anInterruptedCallLeavesTheFileUsable(@TempDir Path folder) {
        FabricGrants alice = person("alice", "principal", 2);
        try (JdbcLedger ledger = JdbcLedger.embedded(folder.resolve("ledger"))) {
            Thread.currentThread().interrupt();
            try {
                catchThrowable(() -> alice.reserve(SLICE, "s", ONE, ledger));
            } finally {
                Thread.interrupted();
            }

            assertThat(List.of("s", "t", "u"))
                    .map(id -> alice.reserve(SLICE, id, ONE, ledger).permitted())
                    .containsExactly(true, true, false);
        }
    }

    @Test
    void anEmbeddedLedgerOutlivesItsProcess(@TempDir Path folder) throws Exception {
        Holding holding = new Holding(
                "s",
                new Identity("ålice", "unc.edu", Rank.STAFF, "UNC"),
                new ProjectName("p"),
                "RENC",
                new Units("disk", 1L << 40, 2));
        try (JdbcLedger ledger = JdbcLedger.embedded(folder.resolve("my ledger"))) {
            ledger.atomically(book -> {
                book.replace("s", List.of(holding));
                return true;
            });
            assertThat(together(64, i -> person("user" + i, "project", 10).reserve(SLICE, "s" + i, ONE, ledger)))
                    .filteredOn(Decision::permitted)
                    .hasSize(10);
        }

        try (JdbcLedger ledger = JdbcLedger.embedded(folder.resolve("my ledger"))) {
            assertThat(ledger.holdings("s")).containsExactly(holding);
            assertThat(List.of(ledger.release("s"), ledger.release("s"))).containsExactly(true, false);
        }
        assertThatThrownBy(() -> JdbcLedger.embedded(folder.resolve("a;b"))).hasMessageContaining("semicolon");
    }

    private static FabricGrants person(String sub, String per, int max) {
        return Site.parse("fabric: {limits: [{per: %s, max: %d}]}".formatted(per, max), "site.yaml")
                .language(FabricLanguage.class)
                .read(Claims.of(Map.of("sub", sub, "fabric_project", "p'1")));
    }

    private static void execute(DataSource source, String sql) throws SQLException {
        try (Connection connection = source.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    /** Runs the calls on a thread each, released at the same moment. */
    private static <T> List<T> together(int count, Function<Integer, T> call) throws Exception {
        CountDownLatch ready = new CountDownLatch(count);
        ExecutorService threads = Executors.newFixedThreadPool(count);
        try {
            List<T> results = new ArrayList<>();
            for (Future<T> result : threads.invokeAll(IntStream.range(0, count)
                    .<Callable<T>>mapToObj(i -> () -> {
                        ready.countDown();
                        ready.await();
                        return call.apply(i);
                    })
                    .toList())) {
                results.add(result.get());
            }
            return results;
        } finally {
            threads.shutdown();
        }
    }
}
