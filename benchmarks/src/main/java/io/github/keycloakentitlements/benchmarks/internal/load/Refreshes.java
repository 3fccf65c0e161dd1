package io.github.keycloakentitlements.benchmarks.internal.load;

import io.github.keycloakentitlements.benchmarks.internal.Comparison;
import io.github.keycloakentitlements.benchmarks.internal.Figure;
import io.github.keycloakentitlements.benchmarks.internal.Target;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The time of a refresh, which issues an access token, an ID token and a refresh token. */
final class Refreshes {
    private static final Duration LONGEST_WARM_UP = Duration.ofSeconds(180);
    private static final Duration WARM_UP_TURN = Duration.ofSeconds(2);
    private static final double IDLE_COMPILERS = 0.03;
    private static final Duration RACE = Duration.ofSeconds(12);
    private static final Target AARC = new Target.TimesTheCost(1.10);
    private static final Target ALL = new Target.TimesTheCost(1.25);
    private static final Target NO_SLOWER = new Target.TimesTheCost(1);

    private final Realm realm;
    private final Servers servers;

    /** Our clients against one peer, for one person. */
    private record Race(Session peer, List<Session> ours, Target target) {
        List<Session> all() {
            return Stream.concat(Stream.of(peer), ours.stream()).toList();
        }
    }

    Refreshes(Realm realm, Servers servers) {
        this.realm = realm;
        this.servers = servers;
    }

    List<Comparison> run() {
        List<Race> races = List.of(
                race(Member.plain(10), AARC, Client.NO_MAPPER, Client.AARC),
                race(Member.plain(100), AARC, Client.NO_MAPPER, Client.AARC, Client.AARC_UNBOUNDED),
                race(Member.mixed(10), ALL, Client.NO_MAPPER, Client.ALL),
                race(Member.mixed(100), ALL, Client.NO_MAPPER, Client.ALL, Client.ALL_UNBOUNDED),
                race(Member.plain(1_000), NO_SLOWER, Client.STOCK, Client.AARC, Client.AARC_UNBOUNDED));
        warmUp(races);
        return races.stream().flatMap(Refreshes::compare).toList();
    }

    private void warmUp(List<Race> races) {
        Deadline end = Deadline.in(LONGEST_WARM_UP);
        double compiling;
        do {
            compiling = servers.shareOfCompiling(() -> races.forEach(race -> time(race, WARM_UP_TURN)));
            System.err.printf("Warming Keycloak up: it compiles for %.0f%% of the time%n", 100 * compiling);
        } while (compiling > IDLE_COMPILERS && !end.hasPassed());
        System.out.printf("At the end of its warm-up, Keycloak compiled for %.0f%% of the time.%n", 100 * compiling);
    }

    private Race race(Member member, Target target, Client peer, Client... ours) {
        return new Race(
                Session.open(realm, member, peer),
                Stream.of(ours)
                        .map(client -> Session.open(realm, member, client))
                        .toList(),
                target);
    }

    private static Stream<Comparison> compare(Race race) {
        System.err.println("Timing refreshes of " + race.peer().member().username());
        Medians<Session> medians = time(race, RACE);
        String peer = race.peer().client() == Client.STOCK ? "the stock attribute mapper" : "no mapper";
        return race.ours().stream()
                .map(ours -> new Comparison(
                        describe(ours),
                        new Figure("ours", medians.of(ours), "ms"),
                        new Figure(peer, medians.of(race.peer()), "ms"),
                        race.target()));
    }

    private static Medians<Session> time(Race race, Duration length) {
        Medians<Session> medians = new Medians<>(race.all(), length, Session::millisecondsOfRefresh);
        race.all().forEach(Session::checkedToken);
        return medians;
    }

    private static String describe(Session session) {
        return String.format(
                Locale.ROOT,
                "A refresh in %,d groups, %s, %s (a token of %.1f KB)",
                session.member().teams().size(),
                session.client().hasAllMappers() ? "all mappers" : "AARC",
                session.client().hasBudget() ? "default budget" : "every claim in the token",
                session.checkedToken().length() / 1e3);
    }
}
