package io.github.keycloakentitlements.it.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Random realms and random changes, with every token compared with a model. See docs/development.md. */
@OnKeycloak
@Tag("once")
class ModelIT {
    private static final int ROUNDS = 2;

    /** An ordinary build repeats one run, so that it fails only for what has changed. */
    private static final int SEED = 1;

    /** A round leaves out a kind of step that its realm never allows, so a run goes on until it has had them all. */
    private static final int MOST_ROUNDS_TO_HAVE_EVERY_KIND = 20;

    @Test
    void everyTokenHoldsExactlyWhatTheModelSays(KeycloakServer server) {
        long minutes = number("model.minutes", 0);
        long seed = number("model.seed", minutes > 0 ? new SecureRandom().nextInt(Integer.MAX_VALUE) : SEED);
        long rounds = number("model.rounds", minutes > 0 ? 1 : ROUNDS);
        Instant end = Instant.now().plus(Duration.ofMinutes(minutes));
        List<String> kinds =
                Step.KINDS.stream().map(kind -> kind.type().getSimpleName()).toList();
        System.out.println("ModelIT: -Dmodel.seed=" + seed);

        Run run = new Run(server, seed);
        while (run.rounds() < rounds
                || Instant.now().isBefore(end)
                || (!run.steps().keySet().containsAll(kinds) && run.rounds() < MOST_ROUNDS_TO_HAVE_EVERY_KIND)) {
            run.playRound();
        }

        System.out.printf(
                "ModelIT: %d rounds; steps %s; tokens that grant %s%n", run.rounds(), run.steps(), run.tokens());
        assertThat(run.steps()).containsOnlyKeys(kinds);
        assertThat(run.tokens()).containsOnlyKeys(Language.values());
    }

    /** A mistyped number is an error, and not the default. */
    private static long number(String property, long otherwise) {
        return Long.parseLong(System.getProperty(property, String.valueOf(otherwise)));
    }
}
