package io.github.keycloakentitlements.verifier.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.internal.Text;
import io.github.keycloakentitlements.verifier.InvalidTokenException;
import io.github.keycloakentitlements.verifier.InvalidTokenException.Reason;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What the claims of an acceptable token say, whether they come from the token or from introspection. */
record ClaimRules(String issuer, String audience, Clock clock) {
    /** For an issuer whose clock is ahead. Expiry has no such leeway: a token ends when its first grant does. */
    private static final Duration NOT_BEFORE_LEEWAY = Duration.ofSeconds(30);

    private static final Set<String> ACCESS_TOKEN_HEADERS = Set.of("at+jwt", "application/at+jwt");

    /** What can refuse a token before the issuer is asked anything. A lightweight token may have no audience. */
    void screen(UnverifiedJwt jwt) throws InvalidTokenException {
        String header = jwt.headerType().orElse("jwt");
        if (!header.equals("jwt") && !ACCESS_TOKEN_HEADERS.contains(header)) {
            throw new InvalidTokenException(
                    Reason.NOT_AN_ACCESS_TOKEN, "not an access token: its header's typ is " + quote(header));
        }
        requireAccessToken(jwt.claims());
        if (!ACCESS_TOKEN_HEADERS.contains(header) && jwt.claims().value("typ").isEmpty()) {
            throw new InvalidTokenException(
                    Reason.NOT_AN_ACCESS_TOKEN,
                    "not marked as an access token: it has neither the claim typ \"Bearer\" nor the header typ \"at+jwt\"");
        }
        requireIssuer(jwt.claims());
        if (jwt.claims().value("aud").isPresent()) {
            requireAudience(jwt.claims());
        }
    }

    /** The checks on claims that are known to come from the issuer. */
    VerifiedClaims accept(Claims claims) throws InvalidTokenException {
        requireAccessToken(claims);
        requireIssuer(claims);
        requireAudience(claims);
        Instant now = clock.instant();
        Instant expiresAt = time(claims, "exp")
                .orElseThrow(() -> new InvalidTokenException(Reason.MALFORMED, "the token has no expiry (exp)"));
        if (!now.isBefore(expiresAt)) {
            throw new InvalidTokenException(Reason.EXPIRED, "the token expired at " + expiresAt);
        }
        Instant notBefore = time(claims, "nbf").orElse(Instant.EPOCH);
        // Keycloak sets no nbf. Without iat, a service whose clock is behind would take expired tokens unnoticed.
        Instant start = time(claims, "iat").filter(notBefore::isBefore).orElse(notBefore);
        Instant validFrom = start.minus(NOT_BEFORE_LEEWAY);
        if (now.isBefore(validFrom)) {
            throw new InvalidTokenException(
                    Reason.NOT_YET_VALID,
                    "the token is not valid before " + start + ", and this service's clock says "
                            + now.truncatedTo(ChronoUnit.SECONDS));
        }
        return new VerifiedClaims(claims, validFrom, expiresAt);
    }

    private static void requireAccessToken(Claims claims) throws InvalidTokenException {
        for (String name : List.of("typ", "token_type")) {
            String type = claims.value(name).orElse("Bearer").toString();
            if (!Set.of("bearer", "dpop").contains(Text.asciiLowerCase(type))) {
                throw new InvalidTokenException(
                        Reason.NOT_AN_ACCESS_TOKEN, "not an access token: its " + name + " is " + quote(type));
            }
            if (Text.asciiLowerCase(type).equals("dpop")
                    && claims.value(KeyBinding.CLAIM).isEmpty()) {
                throw new InvalidTokenException(
                        Reason.SENDER_CONSTRAINED, "the token says that it is a DPoP token, and names no key (cnf)");
            }
        }
    }

    private void requireIssuer(Claims claims) throws InvalidTokenException {
        if (!claims.string("iss").equals(Optional.of(issuer))) {
            String found = claims.value("iss").map(Text::quote).orElse("missing");
            throw new InvalidTokenException(Reason.ISSUER, "the token's issuer is " + found + ", not " + quote(issuer));
        }
    }

    private void requireAudience(Claims claims) throws InvalidTokenException {
        if (!claims.strings("aud").contains(audience)) {
            String found = claims.value("aud").map(Text::quote).orElse("missing");
            String hint = MissingClaims.isLightweight(claims)
                            && claims.value("active").isEmpty()
                    ? "; a lightweight token has an audience only from a mapper with lightweight.claim on, or else by introspection"
                    : "";
            throw new InvalidTokenException(
                    Reason.AUDIENCE, "the token is not for " + quote(audience) + ": its audience is " + found + hint);
        }
    }

    private static Optional<Instant> time(Claims claims, String name) throws InvalidTokenException {
        Optional<Object> value = claims.value(name);
        if (value.isEmpty()) {
            return Optional.empty();
        }
        if (value.get() instanceof Number seconds && Math.abs(seconds.doubleValue()) < 1e15) {
            return Optional.of(Instant.ofEpochSecond(seconds.longValue()));
        }
        throw new InvalidTokenException(Reason.MALFORMED, "the token's " + name + " is not a time in seconds");
    }
}
