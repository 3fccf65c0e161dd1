package io.github.keycloakentitlements.verifier.internal;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.verifier.InvalidTokenException;
import io.github.keycloakentitlements.verifier.IssuerUnavailableException;

/** An endpoint of the configured issuer that gives a token's claims in full. */
interface ClaimSource {
    MissingClaims.Source kind();

    Claims claimsOf(BearerToken token, Claims verified) throws InvalidTokenException, IssuerUnavailableException;
}
