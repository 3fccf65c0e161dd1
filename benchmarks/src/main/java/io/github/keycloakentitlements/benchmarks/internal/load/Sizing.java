package io.github.keycloakentitlements.benchmarks.internal.load;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;

/** What a deployment needs to size itself: what one node gets through, and the processor time and heap that it takes. */
record Sizing(Realm realm, Servers servers) {
    private static final int AT_ONCE = 8;
    private static final Duration WARM_UP = Duration.ofSeconds(5);
    private static final Duration LENGTH = Duration.ofSeconds(8);

    private static final String HEADING = """
            | Refreshes, %d at once | A second | Keycloak's processor time for one | PostgreSQL's | Access token |
            |---|---|---|---|---|""".formatted(AT_ONCE);

    /** Call it before anything else has read the groups of the largest member, or signed the crowd in. */
    String heap() {
        Session.open(realm, Member.plain(100), Client.AARC).checkedToken();
        long idle = servers.liveBytes();
        Session.open(realm, Member.plain(1_000), Client.AARC).checkedToken();
        long withGroups = servers.liveBytes();
        Member.CROWD.forEach(member -> Session.open(realm, member, Client.AARC));
        return String.format(
                Locale.ROOT,
                "Live heap: %.0f MB when idle, %.1f KB more for each cached group with one capability, and %.1f KB"
                        + " for each cached person in 10 groups with one session.",
                idle / 1e6,
                (withGroups - idle) / 1e3 / (1_000 - 100),
                (servers.liveBytes() - withGroups) / 1e3 / Member.CROWD.size());
    }

    /** Over many sessions, so that refreshes do not wait for one another's rows. */
    String throughput() {
        System.err.println("Measuring what one node gets through");
        List<Session> few = Member.CROWD.stream()
                .map(member -> Session.open(realm, member, Client.AARC))
                .toList();
        List<Session> many = Stream.generate(() -> Session.open(realm, Member.mixed(100), Client.ALL))
                .limit(few.size())
                .toList();
        return String.join(
                "\n",
                HEADING,
                row("10 groups, AARC", few, () -> {}),
                row("The same, each person read from the database", few, realm.clearingOfUserCache()::send),
                row("100 groups, all mappers", many, () -> {}));
    }

    private String row(String work, List<Session> sessions, Runnable beforeEachPass) {
        refreshAll(sessions, beforeEachPass, WARM_UP);
        Duration keycloak = servers.keycloakProcessorTime();
        Duration postgres = servers.postgresProcessorTime();
        long start = System.nanoTime();
        int count = refreshAll(sessions, beforeEachPass, LENGTH);
        return String.format(
                Locale.ROOT,
                "| %s | %.0f | %.1f ms | %.1f ms | %.1f KB |",
                work,
                count * 1e9 / (System.nanoTime() - start),
                servers.keycloakProcessorTime().minus(keycloak).toMillis() / (double) count,
                servers.postgresProcessorTime().minus(postgres).toMillis() / (double) count,
                sessions.get(0).checkedToken().length() / 1e3);
    }

    /** Goes over the sessions again and again, and returns the number of refreshes. */
    private static int refreshAll(List<Session> sessions, Runnable beforeEachPass, Duration length) {
        ExecutorService clients = Executors.newFixedThreadPool(AT_ONCE);
        try {
            int count = 0;
            for (Deadline end = Deadline.in(length); !end.hasPassed(); count += sessions.size()) {
                beforeEachPass.run();
                CompletableFuture.allOf(sessions.stream()
                                .map(session -> CompletableFuture.runAsync(session.refresh()::send, clients))
                                .toArray(CompletableFuture<?>[]::new))
                        .join();
            }
            return count;
        } finally {
            clients.shutdownNow();
        }
    }
}
