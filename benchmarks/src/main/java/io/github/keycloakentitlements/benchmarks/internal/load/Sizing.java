package io.github.keycloakentitlements.benchmarks.internal.load;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a deployment needs to size itself: the processor time and the heap that Keycloak's JVM takes. */
record Sizing(Realm realm, ProcessHandle jvm) {
    private static final int SESSIONS = 500;
    private static final int PASSES = 3;
    private static final Pattern TOTAL_BYTES = Pattern.compile("Total +\\d+ +(\\d+)");

    /** Call it before anything else has read the groups of the largest member. */
    String heapOfGroups() {
        Session.open(realm, Member.plain(100), Client.AARC).checkedToken();
        long before = liveBytes();
        Session.open(realm, Member.plain(1_000), Client.AARC).checkedToken();
        return String.format(
                Locale.ROOT,
                "A cached group with one capability takes %.1f KB of heap, in Keycloak's caches and ours.",
                (liveBytes() - before) / 900.0 / 1e3);
    }

    /** Over many sessions, so that each refresh is written to the database. */
    String refreshesOfOneCore(Member member, Client client) {
        List<Session> sessions = Stream.generate(() -> Session.open(realm, member, client))
                .limit(SESSIONS)
                .toList();
        sessions.forEach(session -> session.refresh().send());
        Duration before = processorTime();
        for (int pass = 0; pass < PASSES; pass++) {
            sessions.forEach(session -> session.refresh().send());
        }
        return String.format(
                Locale.ROOT,
                "One core of Keycloak makes %d refreshes a second for a person in %d groups, with %s.",
                SESSIONS * PASSES * 1_000L / processorTime().minus(before).toMillis(),
                member.teams().size(),
                client.hasAllMappers() ? "all mappers" : "the AARC mapper");
    }

    private Duration processorTime() {
        return jvm.info().totalCpuDuration().orElseThrow();
    }

    private long liveBytes() {
        return Long.parseLong(
                Programs.find(TOTAL_BYTES, Programs.ofThisJdk("jcmd"), String.valueOf(jvm.pid()), "GC.class_histogram")
                        .group(1));
    }
}
