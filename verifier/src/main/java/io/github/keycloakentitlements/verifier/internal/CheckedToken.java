package io.github.keycloakentitlements.verifier.internal;

import io.github.keycloakentitlements.policy.internal.GrantSet;

/** A token that its issuer stands behind, with what it grants. That says nothing yet of the one who sent it. */
public record CheckedToken(BearerToken token, VerifiedClaims verified, GrantSet grants) {
    static CheckedToken of(BearerToken token, VerifiedClaims verified, IssuerTrust trust) {
        return new CheckedToken(token, verified, trust.read(verified.claims()));
    }
}
