package io.github.keycloakentitlements.verifier.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.Text;
import io.github.keycloakentitlements.verifier.DpopProof;
import io.github.keycloakentitlements.verifier.InvalidTokenException;
import io.github.keycloakentitlements.verifier.InvalidTokenException.Reason;
import io.github.keycloakentitlements.verifier.IssuerUnavailableException;
import io.github.keycloakentitlements.verifier.internal.TrustedIssuer.Admission;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the one issuer that may vouch for a token. No token is ever shown to another. */
public final class Issuers {
    private final Map<String, TrustedIssuer> byName = new LinkedHashMap<>();

    public Issuers(List<TrustedIssuer> issuers) {
        for (TrustedIssuer issuer : issuers) {
            if (byName.put(issuer.name(), issuer) != null) {
                throw new InvalidInputException("the issuer " + quote(issuer.name()) + " is listed twice");
            }
        }
    }

    /** A token that has been seen is not even parsed: an issuer recalls only what it has vouched for. */
    public Admission admit(@Nullable String text, @Nullable DpopProof proof)
            throws InvalidTokenException, IssuerUnavailableException {
        for (TrustedIssuer issuer : byName.values()) {
            CheckedToken seen = text == null ? null : issuer.tokens().recall(text);
            if (seen != null) {
                return issuer.admit(seen, proof);
            }
        }
        BearerToken token = BearerToken.of(text);
        if (!token.value().equals(text)) {
            return admit(token.value(), proof);
        }
        TrustedIssuer issuer = of(token);
        return issuer.admit(issuer.tokens().check(token), proof);
    }

    public boolean isAtHand(String text) {
        for (TrustedIssuer issuer : byName.values()) {
            CheckedToken seen = issuer.tokens().atHand(text);
            if (seen != null) {
                return !LeftOutClaims.mayLackAny(seen.verified().claims());
            }
        }
        return false;
    }

    private TrustedIssuer of(BearerToken token) throws InvalidTokenException {
        if (byName.size() == 1) {
            return byName.values().iterator().next();
        }
        Optional<String> named = UnverifiedJwt.parse(token).claims().string("iss");
        return named.map(byName::get)
                .orElseThrow(() -> new InvalidTokenException(
                        Reason.ISSUER,
                        "the token's issuer is " + named.map(Text::quote).orElse("missing")
                                + ", not one that this service trusts"));
    }
}
