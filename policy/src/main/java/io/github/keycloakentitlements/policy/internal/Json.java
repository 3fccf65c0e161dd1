package io.github.keycloakentitlements.policy.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.keycloakentitlements.policy.InvalidInputException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * JSON as plain, immutable Java values. Reading is strict, since two readers could take a repeated member two ways. It
 * rounds no number: a fraction that a {@code Double} would change is a {@code BigDecimal}.
 */
public final class Json {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    /** An object with the line on which it starts. */
    public record Numbered(int line, Map<String, Object> object) {}

    private Json() {}

    /** Reads exactly one JSON object. An error never quotes the text, which may hold a token. */
    public static Map<String, Object> parseObject(String text) {
        return JsonReader.object(text, name -> true, JsonReader.Fractions.DOUBLE_IF_EXACT);
    }

    /** As {@link #parseObject(String)}, keeping only these members of a large object. */
    public static Map<String, Object> parseMembers(String text, Set<String> names) {
        return JsonReader.object(text, names::contains, JsonReader.Fractions.DOUBLE_IF_EXACT);
    }

    /** As {@link #parseObject(String)}, for an array. */
    public static List<?> parseArray(String text) {
        return JsonReader.array(text);
    }

    /** The objects of a text that has them one after another or in arrays, laid out in any way. */
    public static List<Numbered> parseObjects(String text) {
        return JsonReader.objects(text);
    }

    /** A JSON object without some of its members. The numbers that stay lose no digit. */
    public static String without(String object, Collection<String> names) {
        Map<String, Object> members =
                new LinkedHashMap<>(JsonReader.object(object, name -> true, JsonReader.Fractions.DECIMAL));
        members.keySet().removeIf(names::contains);
        return print(members);
    }

    /** As {@link #parseObject(String)}, for bytes that must be UTF-8. */
    public static Map<String, Object> parseObject(byte[] utf8) {
        try {
            return parseObject(UTF_8.newDecoder().decode(ByteBuffer.wrap(utf8)).toString());
        } catch (CharacterCodingException e) {
            throw new InvalidInputException("the bytes are not UTF-8", e);
        }
    }

    public static String print(@Nullable Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("not a JSON value", e);
        }
    }

    /** A deep copy that keeps the order of members, and keeps nulls. What this class made is shared, not copied. */
    public static Map<String, Object> immutableCopy(Map<?, ?> object) {
        return immutableCopy(object, 1);
    }

    private static Map<String, Object> immutableCopy(Map<?, ?> object, int level) {
        if (object instanceof JsonObject immutable) {
            return immutable;
        }
        InputLimit.JSON_DEPTH.require(level, "a JSON value");
        Map<String, Object> copy = new LinkedHashMap<>();
        object.forEach((name, value) -> copy.put(name.toString(), immutableValue(value, level + 1)));
        return new JsonObject(copy);
    }

    /** The strings in an array, or a single string as a list of one. */
    public static List<String> strings(@Nullable Object value) {
        if (value instanceof Collection<?> items) {
            return items.stream()
                    .filter(String.class::isInstance)
                    .map(String.class::cast)
                    .toList();
        }
        return value instanceof String text ? List.of(text) : List.of();
    }

    private static @Nullable Object immutableValue(@Nullable Object value, int level) {
        if (value instanceof Map<?, ?> object) {
            return immutableCopy(object, level);
        }
        if (value instanceof Collection<?> items) {
            InputLimit.JSON_DEPTH.require(level, "a JSON value");
            List<@Nullable Object> copy = new ArrayList<>(items.size());
            items.forEach(item -> copy.add(immutableValue(item, level + 1)));
            return Collections.unmodifiableList(copy);
        }
        return value;
    }
}
