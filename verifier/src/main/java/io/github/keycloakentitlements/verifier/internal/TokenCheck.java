package io.github.keycloakentitlements.verifier.internal;

import io.github.keycloakentitlements.verifier.InvalidTokenException;
import io.github.keycloakentitlements.verifier.IssuerUnavailableException;
import org.jspecify.annotations.Nullable;

/** One way to learn whether a token is good, and what it says. */
interface TokenCheck {
    CheckedToken check(BearerToken token) throws InvalidTokenException, IssuerUnavailableException;

    /** What {@link #check} has given for exactly this text, if it would give the same now. */
    default @Nullable CheckedToken recall(String token) throws IssuerUnavailableException {
        return null;
    }

    /** As {@link #recall}, but null wherever that might have to wait for the issuer. */
    default @Nullable CheckedToken atHand(String token) {
        return null;
    }
}
