package io.github.keycloakentitlements.benchmarks.internal.load;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/** Measures contenders in turns, in a new order each round, so that a busy spell hits all alike. */
final class Medians<T> {
    private static final int FEWEST_ROUNDS = 3;

    private final Map<T, List<Double>> samples = new LinkedHashMap<>();

    /** Runs whole rounds until the time is up. */
    Medians(List<T> contenders, Duration length, ToDoubleFunction<T> measure) {
        List<T> turns = new ArrayList<>(contenders);
        Random random = new Random(1);
        Deadline end = Deadline.in(length);
        for (int round = 0; round < FEWEST_ROUNDS || !end.hasPassed(); round++) {
            Collections.shuffle(turns, random);
            for (T turn : turns) {
                samples.computeIfAbsent(turn, first -> new ArrayList<>()).add(measure.applyAsDouble(turn));
            }
        }
    }

    double of(T contender) {
        List<Double> sorted =
                Objects.requireNonNull(samples.get(contender)).stream().sorted().toList();
        return sorted.get(sorted.size() / 2);
    }
}
