package io.github.keycloakentitlements.benchmarks.internal.load;

import io.github.keycloakentitlements.benchmarks.internal.Comparison;
import io.github.keycloakentitlements.benchmarks.internal.Figure;
import io.github.keycloakentitlements.benchmarks.internal.Target;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The time of a refresh, which issues an access token, an ID token and a refresh token. */
final class Refreshes {
    private static final int ROUNDS = Integer.getInteger("refreshes", 800);
    private static final Target AARC = new Target.TimesTheCost(1.10);
    private static final Target ALL = new Target.TimesTheCost(1.25);
    private static final Target NO_SLOWER = new Target.TimesTheCost(1);

    private final Realm realm;

    /** Our clients against one peer, for one person. */
    private record Race(Session peer, List<Session> ours, Target target) {
        List<Session> all() {
            return Stream.concat(Stream.of(peer), ours.stream()).toList();
        }

        /** A refresh in 1,000 groups takes several times as long. */
        int rounds() {
            return peer.member().teams().size() < 1_000 ? ROUNDS : ROUNDS / 2;
        }
    }

    Refreshes(Realm realm) {
        this.realm = realm;
    }

    List<Comparison> run() {
        List<Race> races = List.of(
                race(Member.plain(10), AARC, Client.NO_MAPPER, Client.AARC),
                race(Member.plain(100), AARC, Client.NO_MAPPER, Client.AARC, Client.AARC_UNBOUNDED),
                race(Member.mixed(10), ALL, Client.NO_MAPPER, Client.ALL),
                race(Member.mixed(100), ALL, Client.NO_MAPPER, Client.ALL, Client.ALL_UNBOUNDED),
                race(Member.plain(1_000), NO_SLOWER, Client.STOCK, Client.AARC, Client.AARC_UNBOUNDED));
        for (int pass = 1; pass <= 4; pass++) {
            System.err.println("Warming Keycloak up, " + pass + " of 4");
            races.forEach(race -> time(race, race.rounds() / 4));
        }
        return races.stream().flatMap(Refreshes::compare).toList();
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
        Map<Session, Double> medians = time(race, race.rounds());
        String peer = race.peer().client() == Client.STOCK ? "the stock attribute mapper" : "no mapper";
        return race.ours().stream()
                .map(ours -> new Comparison(
                        describe(ours),
                        new Figure("ours", Objects.requireNonNull(medians.get(ours)), "ms"),
                        new Figure(peer, Objects.requireNonNull(medians.get(race.peer())), "ms"),
                        race.target()));
    }

    private static Map<Session, Double> time(Race race, int rounds) {
        Map<Session, Double> medians = Medians.of(race.all(), rounds, Session::millisecondsOfRefresh);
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
