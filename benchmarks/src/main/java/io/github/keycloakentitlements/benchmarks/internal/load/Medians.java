package io.github.keycloakentitlements.benchmarks.internal.load;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/** Measures contenders in turns, in a new order each round, so that a busy spell hits all alike. */
final class Medians {
    private Medians() {}

    static <T> Map<T, Double> of(List<T> contenders, int rounds, ToDoubleFunction<T> measure) {
        Map<T, double[]> samples = new LinkedHashMap<>();
        contenders.forEach(contender -> samples.put(contender, new double[rounds]));
        List<Map.Entry<T, double[]>> turns = new ArrayList<>(samples.entrySet());
        Random random = new Random(1);
        for (int round = 0; round < rounds; round++) {
            Collections.shuffle(turns, random);
            for (Map.Entry<T, double[]> turn : turns) {
                turn.getValue()[round] = measure.applyAsDouble(turn.getKey());
            }
        }
        Map<T, Double> medians = new HashMap<>();
        samples.forEach((contender, values) -> {
            Arrays.sort(values);
            medians.put(contender, values[rounds / 2]);
        });
        return medians;
    }
}
