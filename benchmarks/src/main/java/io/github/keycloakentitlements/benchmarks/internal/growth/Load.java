package io.github.keycloakentitlements.benchmarks.internal.growth;

import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One parser, and an input that grows in one way.
 *
 * @param most the larger amount, near the limit; the smaller is a tenth of it
 * @param prepare makes the input of an amount, and returns the work on it, which throws if the input is refused
 */
record Load(String parser, String unit, int most, IntFunction<Supplier<?>> prepare) {
    static Load ofText(String parser, String unit, int most, IntFunction<String> input, Function<String, ?> work) {
        return new Load(parser, unit, most, amount -> {
            String text = input.apply(amount);
            return () -> work.apply(text);
        });
    }

    /** As {@link #ofText}, for JSON that is written with single quotes. */
    static Load ofJson(String parser, String unit, int most, IntFunction<String> input, Function<String, ?> work) {
        return ofText(parser, unit, most, amount -> input.apply(amount).replace('\'', '"'), work);
    }

    /** Copies of a text, in each of which {@code #} is another number of six digits. */
    static String numbered(int count, String text, String separator) {
        return IntStream.range(100_000, 100_000 + count)
                .mapToObj(number -> text.replace("#", String.valueOf(number)))
                .collect(Collectors.joining(separator));
    }
}
