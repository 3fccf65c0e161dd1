package io.github.keycloakentitlements.verifier.internal;

import io.github.keycloakentitlements.verifier.InvalidTokenException;
import io.github.keycloakentitlements.verifier.InvalidTokenException.Reason;
import org.jspecify.annotations.Nullable;

/** A token in the syntax of RFC 6750, which does not show itself in a log. */
public final class BearerToken {
    private static final int LONGEST = 1 << 20;
    private static final boolean[] ALLOWED = new boolean[128];

    static {
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-._~+/"
                .chars()
                .forEach(letter -> ALLOWED[letter] = true);
    }

    private final String value;

    private BearerToken(String value) {
        this.value = value;
    }

    /** Takes a token as it was issued, or as a person pastes it. */
    public static BearerToken of(@Nullable String text) throws InvalidTokenException {
        if (text == null || text.isEmpty()) {
            throw new InvalidTokenException(Reason.MALFORMED, "there is no token");
        }
        if (text.length() > LONGEST) {
            throw new InvalidTokenException(Reason.MALFORMED, "the token is longer than " + LONGEST + " characters");
        }
        if (isWellFormed(text)) {
            return new BearerToken(text);
        }
        String bare = Wrapping.remove(text);
        if (!isWellFormed(bare)) {
            throw new InvalidTokenException(
                    Reason.MALFORMED,
                    bare.isEmpty() ? "there is no token" : "the token holds a blank or another character that no token has");
        }
        return new BearerToken(bare);
    }

    String value() {
        return value;
    }

    /** A regular expression takes half as long over this as RSA does over the signature. */
    private static boolean isWellFormed(String text) {
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == '=') {
            end--;
        }
        for (int i = 0; i < end; i++) {
            char next = text.charAt(i);
            if (next >= ALLOWED.length || !ALLOWED[next]) {
                return false;
            }
        }
        return end > 0;
    }
}
