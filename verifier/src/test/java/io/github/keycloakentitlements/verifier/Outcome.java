package io.github.keycloakentitlements.verifier;

import io.github.keycloakentitlements.verifier.InvalidTokenException.Reason;

/** What became of a token: one of these two, or the {@link Reason} for its refusal. */
enum Outcome {
    ACCEPTED,
    UNAVAILABLE;

    static Object of(Verifier verifier, String token) {
        return of(verifier, token, null);
    }

    static Object of(Verifier verifier, String token, DpopProof proof) {
        try {
            if (proof == null) {
                verifier.verify(token);
            } else {
                verifier.verify(token, proof);
            }
            return ACCEPTED;
        } catch (InvalidTokenException e) {
            return e.reason();
        } catch (IssuerUnavailableException e) {
            return UNAVAILABLE;
        }
    }
}
