package io.github.keycloakentitlements.jdbc.arpa2;

import static io.github.keycloakentitlements.jdbc.arpa2.JdbcRuleStoreTest.JOHN;
import static io.github.keycloakentitlements.jdbc.arpa2.JdbcRuleStoreTest.KEY;
import static io.github.keycloakentitlements.jdbc.arpa2.JdbcRuleStoreTest.NAME;
import static io.github.keycloakentitlements.jdbc.arpa2.JdbcRuleStoreTest.rules;
import static io.github.keycloakentitlements.jdbc.arpa2.JdbcRuleStoreTest.store;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.keycloakentitlements.jdbc.FaultyLink;
import io.github.keycloakentitlements.jdbc.FaultyLink.Fault;
import io.github.keycloakentitlements.jdbc.SharedPostgres;
import io.github.keycloakentitlements.policy.arpa2.DocumentAccess;
import io.github.keycloakentitlements.policy.arpa2.Rights;
import io.github.keycloakentitlements.policy.arpa2.RuleDatabase;
import io.github.keycloakentitlements.policy.arpa2.RuleStore;
import io.github.keycloakentitlements.policy.arpa2.RuleStoreException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.postgresql.ds.PGSimpleDataSource;

/** A rule store whose PostgreSQL is lost in the middle of a call. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RuleStoreFaultsTest {
    private static final Map<String, String> OLD = Map.of("a", "old", "b", "old");
    private static final Map<String, String> NEW = Map.of("b", "new", "c", "new");
    private static final List<String> KEYS = List.of("a", "b", "c");

    private final PGSimpleDataSource database = SharedPostgres.newDatabase();
    private final RuleStore healthy = store(database);

    @ParameterizedTest
    @EnumSource
    void aFaultAtAnyMessageOfAWriteLeavesTheOldRulesOrTheNew(Fault fault) throws Exception {
        List<Map<String, String>> afterFault = new ArrayList<>();
        for (int message = 1; ; message++) {
            healthy.replace("r", OLD);
            try (FaultyLink link = new FaultyLink(database)) {
                link.failAt(message, fault);

                Throwable thrown = catchThrowable(() -> new JdbcRuleStore(link.database(fault)).replace("r", NEW));

                if (thrown == null) {
                    assertThat(link.hasFailed()).isFalse();
                    assertThat(healthy.find(KEYS)).isEqualTo(NEW);
                    break;
                }
                assertThat(thrown)
                        .isInstanceOf(RuleStoreException.class)
                        .hasMessageStartingWith("the rule store could not be written");
                afterFault.add(healthy.find(KEYS));
                healthy.replace("r", NEW);
                assertThat(healthy.find(KEYS)).isEqualTo(NEW);
            }
        }
        assertThat(afterFault).hasSizeGreaterThan(5).isSubsetOf(List.of(OLD, NEW));
        assertThat(afterFault.contains(NEW))
                .as("a commit whose answer was lost")
                .isEqualTo(fault == Fault.CUT_BEFORE_THE_ANSWER);
    }

    @ParameterizedTest
    @EnumSource
    void aFaultInAReadGivesNoRight(Fault fault) throws Exception {
        new RuleDatabase(healthy, KEY).put(NAME, rules("~@. %W"));
        try (FaultyLink link = new FaultyLink(database)) {
            link.failAt(fault == Fault.SILENCE ? 1 : 2, fault);

            DocumentAccess access = new RuleDatabase(new JdbcRuleStore(link.database(fault)), KEY).access(JOHN, NAME);

            assertThat(access.rights()).isEqualTo(Rights.NONE);
            assertThat(access.require(Rights.parse("W")).reason())
                    .startsWith("the rule store could not be read")
                    .contains(fault == Fault.SILENCE ? "no answer in time" : "SQL state 08");
        }
    }

    @Test
    void aStoppedServerGivesNoRightAndComesBackWithItsLastWrite() throws Exception {
        RuleDatabase rules = new RuleDatabase(healthy, KEY);
        rules.put(NAME, rules("~@. %W"));
        SharedPostgres.execute(
                database, "ALTER DATABASE " + database.getDatabaseName() + " SET synchronous_commit = off");
        rules.put(NAME, rules("~@. %R"));

        SharedPostgres.server().crash();
        try {
            assertThat(rules.access(JOHN, NAME).rights()).isEqualTo(Rights.NONE);
            assertThatThrownBy(() -> rules.put(NAME, rules())).isInstanceOf(RuleStoreException.class);
        } finally {
            SharedPostgres.server().restart();
        }

        assertThat(rules.access(JOHN, NAME).rights()).hasToString("RV");
    }
}
