package io.github.keycloakentitlements.verifier.internal;

import io.github.keycloakentitlements.policy.Claims;
import java.time.Instant;

/**
 * Claims that have passed every check.
 *
 * @param validFrom the earliest time at which they pass
 */
public record VerifiedClaims(Claims claims, Instant validFrom, Instant expiresAt) {}
