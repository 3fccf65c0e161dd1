package io.github.keycloakentitlements.policy.hub.internal;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.InputLimit;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.policy.internal.Text;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Refuses JSON that a token or a listing could not carry, or would carry with another meaning. */
final class Issuable {
    private Issuable() {}

    static void require(Map<String, Object> specification) {
        check(specification, 1);
        Map<String, Object> content = new HashMap<>(specification);
        content.remove("cap_id"); // It is added on storing, which must not make a specification unreadable.
        InputLimit.GRANT.require(Json.print(content).length(), "the specification");
    }

    private static void check(@Nullable Object value, int level) {
        if (value instanceof Map<?, ?> object) {
            check(object.keySet(), level);
            check(object.values(), level);
        } else if (value instanceof Collection<?> items) {
            if (level > InputLimit.HUB_DEPTH.most()) {
                throw new InvalidInputException(
                        "the specification is nested more than " + InputLimit.HUB_DEPTH.most() + " levels deep");
            }
            items.forEach(item -> check(item, level + 1));
        } else if (value instanceof String text && !Text.isWellFormed(text)) {
            // In UTF-8 it would become a question mark, which in a path is a wildcard.
            throw new InvalidInputException("the specification holds half of a surrogate pair");
        } else if (value instanceof BigDecimal) {
            // Keycloak reads a token's fractions back as doubles.
            throw new InvalidInputException(
                    "the specification holds a number that is too large or has too many digits");
        }
    }
}
