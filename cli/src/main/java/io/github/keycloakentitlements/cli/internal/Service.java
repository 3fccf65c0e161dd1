package io.github.keycloakentitlements.cli.internal;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.Language;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.internal.GrantSet;
import io.github.keycloakentitlements.policy.internal.Members;
import io.github.keycloakentitlements.verifier.Access;
import io.github.keycloakentitlements.verifier.VerificationException;
import io.github.keycloakentitlements.verifier.Verifier;
import io.github.keycloakentitlements.verifier.internal.IssuerTrust;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * Answers AuthZEN requests as one service would. Without a verifier, it takes subjects of type {@code claims} only.
 *
 * @param listed the entries of the site file's {@code issuers}, which take the place of the languages
 */
record Service(List<Language<?>> languages, List<IssuerTrust> listed, Optional<Verifier> verifier) {
    /** Whatever is wrong with the request or its token, the answer is a denial that says so. */
    Decision decide(Members json) {
        try {
            Members subject = json.object("subject");
            Request request = AuthZen.request(json, Instant.now());
            return switch (subject.string("type")) {
                case "claims" -> simulate(AuthZen.claims(subject), request);
                case "token" -> verify(subject).decide(request);
                default -> throw subject.invalid("type", "must be \"claims\" or \"token\"");
            };
        } catch (InvalidInputException e) {
            return Decision.error(String.valueOf(e.getMessage()));
        } catch (VerificationException e) {
            return AuthZen.denial(e);
        }
    }

    /** A service that names its issuer is a real one, and trusts no more namespaces or domains in typed claims. */
    GrantSet simulate(Claims claims) {
        return verifier.isPresent() ? new GrantSet(languages, claims) : GrantSet.simulated(languages, claims);
    }

    private Decision simulate(Claims claims, Request request) {
        if (claims.value("_claim_names").isPresent()) {
            throw new InvalidInputException(
                    "claims were left out (_claim_names): give them in full, or give the token");
        }
        if (listed.isEmpty()) {
            return simulate(claims).decide(request);
        }
        IssuerTrust trust = listed.stream()
                .filter(entry -> claims.string("iss").equals(Optional.of(entry.issuer())))
                .findFirst()
                .orElseThrow(() ->
                        new InvalidInputException("subject.properties.iss must be one of the site file's issuers"));
        return trust.decide(trust.read(claims), request);
    }

    private Access verify(Members subject) throws VerificationException {
        Verifier required = verifier.orElseThrow(() -> new InvalidInputException(
                "a subject of type \"token\" needs --issuer and --audience, or a site file with both"));
        return AuthZen.verify(required, PastedToken.clean(subject.string("id")), subject);
    }
}
