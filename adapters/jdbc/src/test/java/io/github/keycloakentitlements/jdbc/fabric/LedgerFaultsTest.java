package io.github.keycloakentitlements.jdbc.fabric;

import static io.github.keycloakentitlements.jdbc.SharedPostgres.execute;
import static io.github.keycloakentitlements.jdbc.fabric.JdbcLedgerTest.ONE;
import static io.github.keycloakentitlements.jdbc.fabric.JdbcLedgerTest.SLICE;
import static io.github.keycloakentitlements.jdbc.fabric.JdbcLedgerTest.person;
import static io.github.keycloakentitlements.jdbc.fabric.JdbcLedgerTest.together;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.keycloakentitlements.jdbc.FaultyLink;
import io.github.keycloakentitlements.jdbc.FaultyLink.Fault;
import io.github.keycloakentitlements.jdbc.SharedPostgres;
import io.github.keycloakentitlements.jdbc.internal.Database;
import io.github.keycloakentitlements.policy.fabric.Demand;
import io.github.keycloakentitlements.policy.fabric.FabricGrants;
import io.github.keycloakentitlements.policy.fabric.Holding;
import io.github.keycloakentitlements.policy.fabric.Ledger;
import io.github.keycloakentitlements.policy.fabric.LedgerUnavailableException;
import io.github.keycloakentitlements.policy.fabric.Units;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.postgresql.ds.PGSimpleDataSource;

/** A ledger whose PostgreSQL is lost in the middle of a reservation. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LedgerFaultsTest {
    private static final Demand TWO_ROWS = Demand.of(new Units("vm", 8, 1), new Units("gpu", 1, 1));
    private static final String FAILED = "the ledger's database failed: ";

    private final PGSimpleDataSource database = SharedPostgres.newDatabase();
    private final FabricGrants alice = person("alice", "project", 2);

    /** The next call also finds the lock free, though after a silence the server never learns that its holder has gone. */
    @ParameterizedTest
    @EnumSource
    void aFaultAtAnyMessageGivesNoPermitAndARetryChargesOnce(Fault fault) throws Exception {
        List<Integer> rowsAfterFault = new ArrayList<>();
        for (int message = 1; ; message++) {
            Ledger healthy = JdbcLedger.open(database, "ledger" + message);
            try (FaultyLink link = new FaultyLink(database)) {
                Ledger faulty = new JdbcLedger(link.database(fault), "ledger" + message, () -> {});
                link.failAt(message, fault);

                Throwable thrown = catchThrowable(() -> alice.reserve(SLICE, "s", TWO_ROWS, faulty));

                if (thrown == null) {
                    assertThat(link.hasFailed()).isFalse();
                    assertThat(healthy.holdings("s")).hasSize(2);
                    break;
                }
                assertThat(thrown)
                        .isInstanceOf(LedgerUnavailableException.class)
                        .hasMessageStartingWith(FAILED);
                rowsAfterFault.add(healthy.holdings("s").size());
                assertOneRetryFillsTheQuota(healthy);
            }
        }
        assertThat(rowsAfterFault).hasSizeGreaterThan(5).isSubsetOf(0, 2).startsWith(0);
        assertThat(rowsAfterFault.contains(2))
                .as("a commit whose answer was lost")
                .isEqualTo(fault == Fault.CUT_BEFORE_THE_ANSWER);
    }

    @Test
    void aSessionThatEndsDuringItsCommitGivesNoPermit() throws Exception {
        Ledger ledger = JdbcLedger.open(database, "broker");
        execute(database, """
                CREATE FUNCTION quit() RETURNS trigger LANGUAGE plpgsql
                  AS 'BEGIN PERFORM pg_terminate_backend(pg_backend_pid()), pg_sleep(10); RETURN NULL; END';
                CREATE CONSTRAINT TRIGGER quit AFTER INSERT ON fabric_holding INITIALLY DEFERRED
                  FOR EACH ROW EXECUTE FUNCTION quit()""");

        assertThatThrownBy(() -> alice.reserve(SLICE, "s", TWO_ROWS, ledger))
                .isInstanceOf(LedgerUnavailableException.class)
                .hasMessageContaining("terminating connection");

        assertThat(ledger.holdings("s")).isEmpty();
        execute(database, "DROP TRIGGER quit ON fabric_holding");
        assertOneRetryFillsTheQuota(ledger);
    }

    @Test
    void aCrashUnderLoadLosesNoPermitEvenIfTheDatabaseCommitsLazily() throws Exception {
        Ledger ledger = JdbcLedger.open(database, "broker");
        execute(database, "CHECKPOINT");
        execute(database, "ALTER DATABASE " + database.getDatabaseName() + " SET synchronous_commit = off");
        FabricGrants bob = person("bob", "project", 24);
        Set<String> permitted = ConcurrentHashMap.newKeySet();
        CountDownLatch underWay = new CountDownLatch(12);
        FutureTask<List<Throwable>> load = new FutureTask<>(() -> together(
                4,
                writer -> catchThrowable(() -> IntStream.range(0, 10_000).forEach(i -> {
                    if (bob.reserve(SLICE, writer + "-" + i, ONE, ledger).permitted()) {
                        permitted.add(writer + "-" + i);
                        underWay.countDown();
                    }
                }))));
        new Thread(load).start();

        underWay.await();
        SharedPostgres.server().crash();
        try {
            assertThat(load.get()).hasOnlyElementsOfType(LedgerUnavailableException.class);
            assertThatThrownBy(() -> JdbcLedger.open(database, "broker")).hasMessageStartingWith(FAILED);
        } finally {
            SharedPostgres.server().restart();
        }

        List<String> survivors = held(ledger);
        assertThat(survivors).containsAll(permitted);
        List<String> granted = Stream.concat(
                        survivors.stream(), IntStream.range(0, 24).mapToObj(i -> "new-" + i))
                .filter(id -> bob.reserve(SLICE, id, ONE, ledger).permitted())
                .toList();
        assertThat(held(ledger)).hasSize(24).containsExactlyInAnyOrderElementsOf(granted);
    }

    @Test
    void theSourcesOwnTimeOutEndsAHangSoonerAndBoundsTheLogIn() throws Exception {
        try (FaultyLink link = new FaultyLink(database)) {
            Ledger ledger = JdbcLedger.open(link.source(), "broker");
            link.source().setSocketTimeout(2);
            link.failAt(3, Fault.SILENCE);
            assertThatThrownBy(() -> ledger.holdings("s")).hasMessage(FAILED + "it did not answer in time");

            link.hang();
            assertThatThrownBy(() -> ledger.holdings("s")).hasMessage(FAILED + "it did not answer in time");
        }
    }

    @Test
    void aLockThatIsNeverFreedIsGivenUp() throws Exception {
        Ledger healthy = JdbcLedger.open(database, "broker");
        Ledger ledger = new JdbcLedger(new Database(database, Duration.ofSeconds(2)), "broker", () -> {});
        try (Connection holder = database.getConnection();
                Statement statement = holder.createStatement()) {
            holder.setAutoCommit(false);
            statement.execute("LOCK TABLE fabric_holding");

            assertThatThrownBy(() -> alice.reserve(SLICE, "s", TWO_ROWS, ledger))
                    .isInstanceOf(LedgerUnavailableException.class)
                    .hasMessageMatching(".*(statement timeout|did not answer in time).*");
        }
        assertOneRetryFillsTheQuota(healthy);
    }

    private void assertOneRetryFillsTheQuota(Ledger ledger) {
        assertThat(alice.reserve(SLICE, "s", TWO_ROWS, ledger).permitted()).isTrue();
        assertThat(ledger.holdings("s")).hasSize(2);
        assertThat(alice.reserve(SLICE, "t", TWO_ROWS, ledger).reason()).endsWith("2 held, 2 asked");
    }

    private static List<String> held(Ledger ledger) {
        return ledger.atomically(book -> book.in(Ledger.Pool.AGGREGATE, "RENC")).stream()
                .map(Holding::sliver)
                .toList();
    }
}
