package io.github.keycloakentitlements.benchmarks.internal.decide;

import io.github.keycloakentitlements.benchmarks.internal.Comparison;
import io.github.keycloakentitlements.benchmarks.internal.Jmh;
import io.github.keycloakentitlements.benchmarks.internal.Suite;
import io.github.keycloakentitlements.benchmarks.internal.Target;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A FABRIC decision over a mix of requests, beside AuthzForce and jCasbin. */
public final class FabricSuite implements Suite {
    private static final List<String> PEERS = List.of("AuthzForce", "jCasbin");

    @Override
    public List<Comparison> run() throws Exception {
        requireAgreement();
        Jmh times = Jmh.run(FabricBenchmark.class);
        return PEERS.stream()
                .map(peer -> new Comparison(
                        "A FABRIC decision, over a mix of requests",
                        times.figure("ours", "decide ours"),
                        times.figure(peer, "decide " + peer),
                        new Target.TimesAsFast(10)))
                .toList();
    }

    /** @throws IllegalStateException unless all give the same answers, with a permit and a denial for each action */
    static void requireAgreement() throws Exception {
        Contender ours = Contender.named("ours");
        Map<Question, Boolean> answers = new LinkedHashMap<>();
        Question.mix().forEach(question -> answers.put(question, ours.prepare(question).getAsBoolean()));
        long kinds = answers.entrySet().stream()
                .map(answer -> Map.entry(answer.getKey().action(), answer.getValue()))
                .distinct()
                .count();
        if (kinds != 2L * Question.Action.values().length) {
            throw new IllegalStateException("the mix lacks a permit or a denial for some action");
        }
        for (String name : PEERS) {
            Contender peer = Contender.named(name);
            answers.forEach((question, permitted) -> {
                if (peer.prepare(question).getAsBoolean() != permitted) {
                    throw new IllegalStateException(name + " does not " + (permitted ? "permit " : "deny ") + question);
                }
            });
        }
    }
}
