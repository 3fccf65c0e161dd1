package io.github.keycloakentitlements.policy.hub.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import java.util.UUID;
import java.util.regex.Pattern;

/** The syntax of a {@code cap_id}. The JDK's own reader also takes shortened forms, which would give one id two names. */
public final class CapIds {
    private static final Pattern SYNTAX = Pattern.compile("\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private CapIds() {}

    public static UUID parse(String text) {
        if (!SYNTAX.matcher(text).matches()) {
            throw new InvalidInputException(quote(text) + " is not a cap_id, which is a UUID");
        }
        return UUID.fromString(text);
    }

    static boolean isAtStartOf(String text) {
        return SYNTAX.matcher(text).lookingAt();
    }
}
