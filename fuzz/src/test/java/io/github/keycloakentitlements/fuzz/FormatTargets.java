package io.github.keycloakentitlements.fuzz;

import static io.github.keycloakentitlements.fuzz.Laws.attempt;
import static io.github.keycloakentitlements.fuzz.Laws.printsBack;
import static io.github.keycloakentitlements.fuzz.Laws.refusesCleanly;
import static io.github.keycloakentitlements.fuzz.Laws.require;
import static io.github.keycloakentitlements.fuzz.Laws.requireEqual;
import static io.github.keycloakentitlements.fuzz.Laws.whenAccepted;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.keycloakentitlements.policy.internal.ClaimPath;
import io.github.keycloakentitlements.policy.internal.Expiry;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.policy.internal.StoredValues;
import io.github.keycloakentitlements.policy.internal.TextInput;
import io.github.keycloakentitlements.policy.internal.TitleLine;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The forms that every language's input comes in. */
final class FormatTargets {
    private static final ObjectMapper EXACT =
            new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    private FormatTargets() {}

    static List<Target> all() {
        return List.of(
                new Target("text", FormatTargets::text, List.of("Title\r\n\r\n{}\r", "\uFEFFZürich\n", "a\0:\0")),
                Target.ofText(
                        "json",
                        List.of("{\"a\": [1, -0.10000000000000001, 2e23, true, null], \"b\": {\"c\": \"\\u00fc\"}}"),
                        FormatTargets::json),
                Target.ofText(
                        "stored-values",
                        List.of("read /a", String.join("\n", StoredValues.split("Zürich ".repeat(40)))),
                        FormatTargets::storedValues),
                Target.ofText(
                        "expiry",
                        List.of("2027-06-30", "2027-06-30T17:00:00.5+02:00", "+999999999-12-30"),
                        refusesCleanly(Expiry::parse)),
                Target.ofText("claim-path", List.of("a.b", "https://ri\\.example/a"), printsBack(ClaimPath::parse)));
    }

    /** Saved again as Windows would, a text stays the same. Without its title, it has as many lines. */
    private static boolean text(byte[] bytes) {
        Optional<String> read = attempt(name -> read(bytes, name), "a.txt");
        read.ifPresent(text -> {
            requireEqual(text, read(("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_16LE), "b.txt"));
            for (TitleLine title : TitleLine.values()) {
                requireEqual(
                        text.lines().count(), title.removeFrom(text).lines().count());
            }
        });
        return read.isPresent();
    }

    private static String read(byte[] bytes, String name) {
        try {
            return TextInput.read(new ByteArrayInputStream(bytes), name, 1 << 20);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What is printed has the values that Jackson's own tree finds in the text, with no number rounded. */
    private static boolean json(String text) {
        Optional<Map<String, Object>> read = attempt(Json::parseObject, text);
        read.ifPresent(object -> {
            requireSameValues(text, Json.print(Json.parseObject(Json.print(object))));
            requireSameValues(text, Json.without(text, List.of()));
        });
        return read.isPresent();
    }

    private static void requireSameValues(String text, String printed) {
        try {
            require(
                    EXACT.readTree(text).equals(FormatTargets::compare, EXACT.readTree(printed)),
                    text + " became " + printed);
        } catch (JsonProcessingException e) {
            throw new AssertionError("Jackson refuses what was accepted", e);
        }
    }

    private static int compare(JsonNode one, JsonNode other) {
        if (one.isNumber() && other.isNumber()) {
            return one.decimalValue().compareTo(other.decimalValue());
        }
        return one.equals(other) ? 0 : 1;
    }

    /** The parts of a value fit Keycloak's column, and give the value back in any order. */
    private static boolean storedValues(String text) {
        boolean undamaged = StoredValues.join(text.lines().toList()).damaged().isEmpty();
        return whenAccepted(StoredValues::split, parts -> {
                            require(parts.stream().allMatch(part -> part.length() <= 255), "a part is too long");
                            List<String> reversed = new ArrayList<>(parts);
                            Collections.reverse(reversed);
                            requireEqual(new StoredValues(List.of(text), List.of()), StoredValues.join(reversed));
                        })
                        .test(text)
                && undamaged;
    }
}
