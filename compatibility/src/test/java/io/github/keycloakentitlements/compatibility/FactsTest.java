package io.github.keycloakentitlements.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FactsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"a": 1}                 | {"a": 2, "b": 3}         | true
            {"message": "no way"}    | {"message": "never"}     | true
            {"a": [{"b": 1}]}        | {"a": [{"c": 1}]}        | false
            {"error": 1}             | {"error": 2}             | true
            {"a": 1}                 | {"a": "1"}               | false
            {"error": "forbidden"}   | {"error": "denied"}      | false
            """)
    void aShapeMayOnlyGainMembers(String before, String after, boolean kept) {
        assertThat(lost(Facts::shapeOf, before, after).isEmpty()).isEqualTo(kept);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"a": 1, "reason": "x"}  | {"a": 1, "b": 2, "reason": "y"} | true
            {"a": 1}                 | {"a": 2}                        | false
            {"a": ["x"]}             | {"a": ["x", "y"]}               | false
            """)
    void anAnswerKeepsItsValuesAndItsListsGainNothing(String before, String after, boolean kept) {
        assertThat(lost(Facts::valuesOf, before, after).isEmpty()).isEqualTo(kept);
    }

    private static List<String> lost(BiFunction<String, JsonNode, Stream<String>> view, String before, String after) {
        Facts earlier = new Facts();
        earlier.add("call", view.apply("body", Reply.parse(before)));
        Facts later = new Facts();
        later.add("call", view.apply("body", Reply.parse(after)));
        return earlier.missingFrom(later);
    }
}
