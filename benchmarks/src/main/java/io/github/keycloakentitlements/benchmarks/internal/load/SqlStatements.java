package io.github.keycloakentitlements.benchmarks.internal.load;

import io.github.keycloakentitlements.benchmarks.internal.Comparison;
import io.github.keycloakentitlements.benchmarks.internal.Figure;
import io.github.keycloakentitlements.benchmarks.internal.Target;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** The statements that PostgreSQL runs for one warm refresh, by its own count. */
record SqlStatements(Realm realm, String database) {
    static final String POSTGRES_SETTING = "shared_preload_libraries=pg_stat_statements";

    /** The median passes over what Keycloak's background tasks add now and then. */
    private static final Duration LENGTH = Duration.ofSeconds(9);

    List<Comparison> run() throws SQLException {
        System.err.println("Counting SQL statements");
        try (Connection connection = DriverManager.getConnection(database);
                Statement sql = connection.createStatement()) {
            sql.execute("create extension if not exists pg_stat_statements");
            return List.of(
                    compare("in 100 groups", Member.mixed(100), sql), compare("a project lead", Member.lead(), sql));
        }
    }

    private Comparison compare(String who, Member member, Statement sql) {
        Session ours = Session.open(realm, member, Client.ALL);
        Session peer = Session.open(realm, member, Client.NO_MAPPER);
        List<Session> both = List.of(ours, peer);
        both.forEach(Session::checkedToken);
        Medians<Session> medians = new Medians<>(both, LENGTH, session -> statementsOfRefresh(session, sql));
        both.forEach(Session::checkedToken);
        return new Comparison(
                "SQL in a warm refresh, all mappers, " + who,
                new Figure("ours", medians.of(ours), "statements"),
                new Figure("no mapper", medians.of(peer), "statements"),
                new Target.TimesTheCost(1));
    }

    private static long statementsOfRefresh(Session session, Statement sql) {
        // Keycloak writes less for a session that was refreshed in the same second, as no real one is.
        LockSupport.parkNanos(Duration.ofMillis(1_050).toNanos());
        long before = statementsSoFar(sql);
        session.refresh().send();
        return statementsSoFar(sql) - before;
    }

    private static long statementsSoFar(Statement sql) {
        try (ResultSet sum = sql.executeQuery(
                "select coalesce(sum(calls), 0) from pg_stat_statements where query not like '%pg_stat_statements%'")) {
            sum.next();
            return sum.getLong(1);
        } catch (SQLException e) {
            throw new IllegalStateException("PostgreSQL does not count its statements", e);
        }
    }
}
