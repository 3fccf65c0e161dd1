package io.github.keycloakentitlements.policy.hub;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.InputLimit;
import java.util.regex.Pattern;

/** A decentralized identifier, as {@code did:example:dan}. It is compared as text, and never resolved. */
public record Did(String text) {
    private static final Pattern SYNTAX = Pattern.compile("did:[a-z0-9]++:(?:[A-Za-z0-9._:-]|%\\p{XDigit}{2})++");

    /** @throws InvalidInputException if this is no DID */
    public Did {
        InputLimit.NAME.requireLength(text, "the DID");
        if (!SYNTAX.matcher(text).matches() || text.endsWith(":")) {
            throw new InvalidInputException(quote(text) + " is not a DID, as did:example:dan");
        }
    }

    @Override
    public String toString() {
        return text;
    }
}
