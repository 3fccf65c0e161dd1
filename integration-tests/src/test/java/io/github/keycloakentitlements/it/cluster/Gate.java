package io.github.keycloakentitlements.it.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.Eventually;

/** Holds chosen transactions of Keycloak's in its database, until it is closed. So a race needs no luck. */
record Gate(Sql sql) implements AutoCloseable {
    private static final String WAITING = """
            SELECT pid FROM pg_stat_activity WHERE pg_backend_pid() = ANY(pg_blocking_pids(pid))
              OR pg_blocking_pids(pid) && ARRAY(SELECT pid FROM pg_locks WHERE locktype = 'advisory' AND NOT granted)""";

    Gate {
        sql.run("""
                CREATE OR REPLACE FUNCTION gate() RETURNS trigger LANGUAGE plpgsql
                  AS 'BEGIN PERFORM pg_advisory_xact_lock_shared(1); RETURN NULL; END';
                SELECT pg_advisory_lock(1)""");
    }

    /** Holds a project's creation when its group has been written, and nothing below it. */
    void holdHalfMade(String project) {
        sql.run("""
                CREATE TRIGGER "%1$s" AFTER INSERT ON keycloak_group
                  FOR EACH ROW WHEN (NEW.name = '%1$s') EXECUTE FUNCTION gate()""".formatted(project));
    }

    /** Holds changes to projects whose names start so, once the node has asked for the commit. */
    void holdCommits(String prefix) {
        sql.run("""
                CREATE CONSTRAINT TRIGGER "%1$s" AFTER INSERT ON admin_event_entity INITIALLY DEFERRED
                  FOR EACH ROW WHEN (NEW.resource_path LIKE 'fabric/projects/%1$s%%') EXECUTE FUNCTION gate()""".formatted(prefix));
    }

    /** Counts those that wait behind a held one too. */
    void awaitHeld(int transactions) {
        Eventually.holds(() -> assertThat(sql.column(WAITING)).hasSize(transactions));
    }

    /** Returns when those that it held have ended. */
    @Override
    public void close() {
        sql.run("SELECT pg_advisory_unlock(1)");
        sql.run("SELECT pg_advisory_xact_lock(1)");
    }
}
