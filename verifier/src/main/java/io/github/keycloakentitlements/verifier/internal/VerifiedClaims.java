package io.github.keycloakentitlements.verifier.internal;

import io.github.keycloakentitlements.policy.Claims;
import java.time.Instant;
import java.util.Optional;

/**
 * Claims that have passed every check.
 *
 * @param validFrom the earliest time at which they pass
 * @param missing why they may be fewer than the person holds
 */
public record VerifiedClaims(Claims claims, Instant validFrom, Instant expiresAt, Optional<MissingClaims> missing) {

    VerifiedClaims(Claims claims, Instant validFrom, Instant expiresAt) {
        this(claims, validFrom, expiresAt, Optional.empty());
    }

    VerifiedClaims lacking(Optional<MissingClaims> why) {
        return new VerifiedClaims(claims, validFrom, expiresAt, why);
    }
}
