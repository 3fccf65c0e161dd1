package io.github.keycloakentitlements.policy.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import io.github.keycloakentitlements.policy.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Builds immutable values from Jackson's events, since its own binding neither counts them nor keeps every digit. */
final class JsonReader {
    /** Without canonical names, whose table would outlive the text that filled it. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(InputLimit.JSON_DEPTH.most())
                    .maxStringLength(InputLimit.JSON_STRING.most())
                    .maxNameLength(InputLimit.JSON_NAME.most())
                    .maxNumberLength(InputLimit.JSON_NUMBER.most())
                    .build())
            .build();

    private static final Pattern JACKSONS_OWN_WORDS = Pattern.compile(
            " \\((start marker at|for \\w+ starting at|not recognized as one) .*|, from `[^`]*`|: enable `.*");

    enum Fractions {
        /** A {@code Double} if that prints as the same number, and otherwise a {@code BigDecimal}. */
        DOUBLE_IF_EXACT,
        /** Always a {@code BigDecimal}, which also keeps the zeros at the end. */
        DECIMAL
    }

    private final JsonParser parser;
    private final Fractions fractions;
    private int values;

    private JsonReader(JsonParser parser, Fractions fractions) {
        this.parser = parser;
        this.fractions = fractions;
    }

    private interface Step<T> {
        T read(JsonReader reader) throws IOException;
    }

    /** Members of the outermost object that are not wanted are passed over, and count towards no number of values. */
    static Map<String, Object> object(String text, Predicate<String> wanted, Fractions fractions) {
        return whole(text, JsonToken.START_OBJECT, fractions, reader -> reader.members(wanted));
    }

    static List<?> array(String text) {
        return whole(text, JsonToken.START_ARRAY, Fractions.DOUBLE_IF_EXACT, JsonReader::items);
    }

    static List<Json.Numbered> objects(String text) {
        return whole(text, Fractions.DOUBLE_IF_EXACT, JsonReader::run);
    }

    private static <T> T whole(String text, JsonToken start, Fractions fractions, Step<T> step) {
        return whole(text, fractions, reader -> reader.document(start, step));
    }

    private static <T> T whole(String text, Fractions fractions, Step<T> step) {
        InputLimit.JSON_TEXT.require(text.length(), "the JSON");
        try (JsonParser parser = FACTORY.createParser(text)) {
            return new JsonReader(parser, fractions).placingErrors(step);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private <T> T document(JsonToken start, Step<T> step) throws IOException {
        String kind = start == JsonToken.START_OBJECT ? "object" : "array";
        if (parser.nextToken() != start) {
            throw new InvalidInputException("expected a JSON " + kind);
        }
        T value = step.read(this);
        if (parser.nextToken() != null) {
            throw new InvalidInputException("more text follows the JSON " + kind + here());
        }
        return value;
    }

    private List<Json.Numbered> run() throws IOException {
        List<Json.Numbered> objects = new ArrayList<>();
        for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
            if (token == JsonToken.START_OBJECT) {
                count();
                objects.add(new Json.Numbered(parser.currentTokenLocation().getLineNr(), members(name -> true)));
            } else if (token != JsonToken.START_ARRAY && token != JsonToken.END_ARRAY) {
                throw new InvalidInputException("expected a JSON object" + here());
            }
        }
        return objects;
    }

    private <T> T placingErrors(Step<T> step) throws IOException {
        try {
            return step.read(this);
        } catch (JsonProcessingException e) {
            JsonLocation place = e.getLocation() != null ? e.getLocation() : parser.currentLocation();
            throw new InvalidInputException("bad JSON" + at(place) + ": " + cause(e));
        }
    }

    private void count() {
        if (++values > InputLimit.JSON_VALUES.most()) {
            throw new InvalidInputException(InputLimit.JSON_VALUES.exceededBy("the JSON" + here()));
        }
    }

    private @Nullable Object value() throws IOException {
        count();
        return switch (parser.currentToken()) {
            case START_OBJECT -> members(name -> true);
            case START_ARRAY -> items();
            case VALUE_STRING -> parser.getText();
            case VALUE_NUMBER_INT -> parser.getNumberValue();
            case VALUE_NUMBER_FLOAT -> fraction(parser.getText());
            case VALUE_NULL -> null;
            default -> parser.getBooleanValue();
        };
    }

    private Map<String, Object> members(Predicate<String> wanted) throws IOException {
        Map<String, Object> members = new LinkedHashMap<>(4);
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            if (members.containsKey(name)) {
                throw new InvalidInputException(
                        "bad JSON" + here() + ": Duplicate field '" + Text.printable(name) + "'");
            }
            parser.nextToken();
            if (wanted.test(name)) {
                members.put(name, value());
            } else {
                parser.skipChildren();
            }
        }
        return new JsonObject(members);
    }

    private List<?> items() throws IOException {
        List<@Nullable Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value());
        }
        return Collections.unmodifiableList(items);
    }

    private Number fraction(String text) {
        BigDecimal exact = decimal(text)
                .orElseThrow(() -> new InvalidInputException(InputLimit.JSON_NUMBER.exceededBy("the number" + here())));
        double nearest = Double.parseDouble(text);
        if (fractions == Fractions.DOUBLE_IF_EXACT
                && Double.isFinite(nearest)
                && BigDecimal.valueOf(nearest).compareTo(exact) == 0) {
            return nearest;
        }
        return exact;
    }

    /** A few characters of exponent can stand for more digits than fit in memory. */
    private static Optional<BigDecimal> decimal(String text) {
        try {
            return Optional.of(new BigDecimal(text))
                    .filter(number -> Math.max(number.scale(), (long) number.precision() - number.scale())
                            <= InputLimit.JSON_NUMBER.most());
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    private static String cause(JsonProcessingException e) {
        String message = String.valueOf(e.getOriginalMessage());
        return message.startsWith("Unrecognized token")
                ? "a word without quotes"
                : Text.printable(JACKSONS_OWN_WORDS.matcher(message).replaceFirst(""));
    }

    private String here() {
        return at(parser.currentTokenLocation());
    }

    private static String at(JsonLocation place) {
        return (place.getLineNr() > 1 ? " at line " + place.getLineNr() + ", column " : " at column ")
                + place.getColumnNr();
    }
}
