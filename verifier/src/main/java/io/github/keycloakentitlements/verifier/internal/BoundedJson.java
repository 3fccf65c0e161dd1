package io.github.keycloakentitlements.verifier.internal;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.Json;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the JSON of tokens, proofs and the issuer's answers, within limits on count and nesting. */
final class BoundedJson {
    private static final int MOST_ITEMS = 200_000;
    private static final int DEEPEST = 64;

    private BoundedJson() {}

    /** @throws InvalidInputException if it is not one strict JSON object within the limits */
    static Claims read(byte[] utf8) {
        if (utf8.length > MOST_ITEMS && itemsIn(utf8) > MOST_ITEMS) {
            throw new InvalidInputException("more than " + MOST_ITEMS + " commas and opening brackets");
        }
        Map<String, Object> object = Json.parseObject(utf8);
        requireShallow(object, 1);
        return Claims.of(object);
    }

    /** Counted before parsing, since three bytes of JSON can take hundreds in memory. */
    private static int itemsIn(byte[] utf8) {
        int items = 0;
        for (byte next : utf8) {
            if (next == ',' || next == '[' || next == '{') {
                items++;
            }
        }
        return items;
    }

    private static void requireShallow(@Nullable Object json, int depth) {
        Object inside = json instanceof Map<?, ?> members ? members.values() : json;
        if (inside instanceof Collection<?> items) {
            if (depth > DEEPEST) {
                throw new InvalidInputException("nesting deeper than " + DEEPEST + " levels");
            }
            items.forEach(item -> requireShallow(item, depth + 1));
        }
    }
}
