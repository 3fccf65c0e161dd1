package io.github.keycloakentitlements.benchmarks.internal.decide;

import io.github.keycloakentitlements.benchmarks.internal.Comparison;
import io.github.keycloakentitlements.benchmarks.internal.Jmh;
import io.github.keycloakentitlements.benchmarks.internal.Suite;
import io.github.keycloakentitlements.benchmarks.internal.Target;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A FABRIC decision over a mix of requests, beside AuthzForce and jCasbin. */
public final class FabricSuite implements Suite {
    private static final List<String> PEERS = List.of("AuthzForce", "jCasbin");

    @Override
    public List<Comparison> run() throws Exception {
        for (String peer : PEERS) {
            requireAgreement(peer, Contender.named(peer));
        }
        Jmh times = Jmh.run(FabricBenchmark.class);
        return PEERS.stream()
                .map(peer -> new Comparison(
                        "A FABRIC decision, over a mix of requests",
                        times.figure("ours", "decide ours"),
                        times.figure(peer, "decide " + peer),
                        new Target.TimesAsFast(10)))
                .toList();
    }

    /** @throws IllegalStateException unless the peer answers each question of the mix as ours does */
    static void requireAgreement(String name, Contender peer) throws Exception {
        Contender ours = new Ours();
        Set<Map.Entry<Question.Action, Boolean>> seen = new HashSet<>();
        for (Question question : Question.mix()) {
            boolean permitted = ours.prepare(question).getAsBoolean();
            if (peer.prepare(question).getAsBoolean() != permitted) {
                throw new IllegalStateException(name + " does not " + (permitted ? "permit " : "deny ") + question);
            }
            seen.add(Map.entry(question.action(), permitted));
        }
        if (seen.size() != 2 * Question.Action.values().length) {
            throw new IllegalStateException("the mix lacks a permit or a denial for some action");
        }
    }
}
