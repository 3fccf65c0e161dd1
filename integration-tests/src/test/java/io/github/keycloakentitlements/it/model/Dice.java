package io.github.keycloakentitlements.it.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Every choice of a run. It is given only ordered collections, so that a seed repeats. */
final class Dice {
    private final Random random;

    /** The realm has nothing that the step could be done to. */
    static final class NothingToChoose extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    Dice(long seed) {
        // Random's own first numbers are nearly the same for neighbouring seeds.
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    <T> T oneOf(List<T> choices) {
        if (choices.isEmpty()) {
            throw new NothingToChoose();
        }
        return choices.get(random.nextInt(choices.size()));
    }

    String oneOf(String... choices) {
        return oneOf(List.of(choices));
    }

    /** Three times in four, one of the favourites, if there are any. */
    <T> T mostly(Predicate<T> favourite, List<T> choices) {
        List<T> favourites = choices.stream().filter(favourite).toList();
        return oneOf(favourites.isEmpty() || oneIn(4) ? choices : favourites);
    }

    <T> List<T> some(int least, int most, List<T> choices) {
        return shuffled(choices).stream().limit(between(least, most)).toList();
    }

    /** What these many draws give, without repeats. */
    <T> List<T> several(int least, int most, Supplier<T> draw) {
        return Stream.generate(draw).limit(between(least, most)).distinct().toList();
    }

    <T> List<T> shuffled(List<T> choices) {
        List<T> shuffled = new ArrayList<>(choices);
        Collections.shuffle(shuffled, random);
        return shuffled;
    }
}
