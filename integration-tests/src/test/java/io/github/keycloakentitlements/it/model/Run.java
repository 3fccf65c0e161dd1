package io.github.keycloakentitlements.it.model;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.Unchecked;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The rounds of one seed. A round is a new realm, and steps of every kind in a random order. */
final class Run {
    private final KeycloakServer server;
    private final long seed;
    private final Dice dice;
    private final List<String> history = new ArrayList<>();
    private final Map<String, Integer> steps = new TreeMap<>();
    private final Map<Language, Integer> tokens = new TreeMap<>();
    private int rounds;

    Run(KeycloakServer server, long seed) {
        this.server = server;
        this.seed = seed;
        this.dice = new Dice(seed);
    }

    int rounds() {
        return rounds;
    }

    /** How many steps of each kind were taken. */
    Map<String, Integer> steps() {
        return steps;
    }

    /** How many tokens granted something in each language. */
    Map<Language, Integer> tokens() {
        return tokens;
    }

    void playRound() {
        rounds++;
        Realm model = RandomRealm.draw(dice, rounds % 2 == 1);
        history.clear();
        history.add("The realm at the start:\n" + model + "\n\nThe steps so far:");
        try (LiveRealm live = new LiveRealm(server, model)) {
            compareTokens(live, model);
            List<Step.Kind> waiting = dice.shuffled(Step.KINDS.stream()
                    .flatMap(kind -> Collections.nCopies(kind.times(), kind).stream())
                    .toList());
            Choices choices = new Choices(dice, new Vocabulary(dice), model);
            for (Optional<Step> step = next(waiting, choices); step.isPresent(); step = next(waiting, choices)) {
                history.add(history.size() + ". " + step.get());
                step.get().take(live, model);
                steps.merge(step.get().getClass().getSimpleName(), 1, Integer::sum);
                compareTokens(live, model);
            }
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(report(e, model), e);
        }
    }

    /** The first waiting kind that the realm allows. One that it does not allow yet goes on waiting. */
    private static Optional<Step> next(List<Step.Kind> waiting, Choices choices) {
        for (int at = 0; at < waiting.size(); at++) {
            Optional<Step> step = waiting.get(at).drawFrom(choices);
            if (step.isPresent()) {
                waiting.remove(at);
                return step;
            }
        }
        return Optional.empty();
    }

    /** Everyone's new token at every client, and the introspection of one that is older than the step. */
    private void compareTokens(LiveRealm live, Realm model) {
        Person asked = dice.oneOf(model.people);
        String askedAt = dice.oneOf(List.copyOf(model.clients.keySet()));
        live.lastTokens(asked, askedAt)
                .map(old -> old.client().post("/token/introspect", Map.of("token", old.accessToken())))
                .ifPresent(answer -> compare("introspection", answer.ok().tree(), model, asked, askedAt));
        for (Person person : dice.shuffled(model.people)) {
            for (String client : model.clients.keySet()) {
                String token = live.newTokens(person, client, !dice.oneIn(6)).accessToken();
                JsonNode claims = Unchecked.get(
                        () -> LiveRealm.JSON.readTree(Base64.getUrlDecoder().decode(token.split("\\.")[1])));
                List<String> facts = compare("token", claims, model, person, client);
                requireLasting(facts, Instant.ofEpochSecond(claims.get("exp").asLong()), model, person, client);
                Stream.of(Language.values())
                        .filter(language -> language.grantsIn(facts))
                        .forEach(language -> tokens.merge(language, 1, Integer::sum));
            }
        }
    }

    private static List<String> compare(String what, JsonNode claims, Realm model, Person person, String client) {
        List<String> facts = TokenFacts.of(claims);
        List<String> differences = new ArrayList<>();
        Set<String> missing = Language.expected(new Standing(model, person, Instant.now()), model.clients.get(client));
        facts.stream().filter(fact -> !missing.remove(fact)).forEach(fact -> differences.add("  extra:   " + fact));
        missing.forEach(fact -> differences.add("  missing: " + fact));
        if (!differences.isEmpty()) {
            throw new AssertionError("The %s of %s at the client %s differs from the model:\n%s"
                    .formatted(what, person, client, String.join("\n", differences)));
        }
        return facts;
    }

    /** All that a token gives is still held in its last second. A denial may outlast its group. */
    private static void requireLasting(List<String> facts, Instant end, Realm model, Person person, String client) {
        Set<String> atTheEnd =
                Language.expected(new Standing(model, person, end.minusSeconds(1)), model.clients.get(client));
        List<String> outlived = facts.stream()
                .filter(fact -> !atTheEnd.contains(fact) && !fact.startsWith(HubModel.DENIAL))
                .toList();
        if (!outlived.isEmpty()) {
            throw new AssertionError("The token of %s at the client %s ends at %s, and outlives:\n  %s"
                    .formatted(person, client, end, String.join("\n  ", outlived)));
        }
    }

    private String report(Throwable failure, Realm model) {
        String report =
                """
                Seed %d failed in round %d. To repeat it:
                  ./mvnw verify -Dquick -Dtest=none -Dsurefire.failIfNoSpecifiedTests=false -Dit.test=ModelIT -Dmodel.seed=%d -Dmodel.rounds=%d

                %s

                %s

                The realm now:
                %s
                """.formatted(seed, rounds, seed, rounds, failure.getMessage(), String.join("\n", history), model);
        return Pattern.compile("[^ -~\n]")
                .matcher(report)
                .replaceAll(unseen -> "\\\\u%04X".formatted(unseen.group().codePointAt(0)));
    }
}
