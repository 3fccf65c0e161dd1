package io.github.keycloakentitlements.mapper.internal.groups;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RememberedTest {
    private final List<String> parsed = new ArrayList<>();

    @Test
    void aTextIsParsedOnceByEachParser() {
        assertThat(parser("first").apply("x")).isEqualTo("first x");
        assertThat(parser("second").apply("x")).isEqualTo("second x");
        assertThat(parser("first").apply(new String("x".toCharArray()))).isEqualTo("first x");

        assertThat(parsed).containsExactly("x", "x");
    }

    @Test
    void itForgetsWhatPassesItsBytes() {
        List<String> texts =
                IntStream.range(0, 100).mapToObj(n -> n + "x".repeat(100_000)).toList();
        texts.forEach(parser("large")::apply);
        parsed.clear();

        texts.forEach(parser("large")::apply);

        assertThat(parsed.size()).isGreaterThan(80);
    }

    private Remembered<String> parser(String name) {
        return new Remembered<>(name, String.class, text -> {
            parsed.add(text);
            return name + " " + text;
        });
    }
}
