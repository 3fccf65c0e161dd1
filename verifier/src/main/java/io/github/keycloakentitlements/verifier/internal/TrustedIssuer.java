package io.github.keycloakentitlements.verifier.internal;

import io.github.keycloakentitlements.verifier.DpopProof;
import io.github.keycloakentitlements.verifier.InvalidTokenException;
import io.github.keycloakentitlements.verifier.InvalidTokenException.Reason;
import io.github.keycloakentitlements.verifier.IssuerUnavailableException;
import java.time.Clock;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One issuer's way from a token to its whole claims. */
public final class TrustedIssuer {
    /** A token that lets this request in, with all its claims. */
    public record Admission(CheckedToken checked, IssuerTrust trust, Clock clock) {}

    private final IssuerTrust trust;
    private final TokenCheck tokens;
    private final KeyBinding binding;
    private final LeftOutClaims leftOut;
    private final Clock clock;

    TrustedIssuer(IssuerTrust trust, TokenCheck tokens, KeyBinding binding, LeftOutClaims leftOut, Clock clock) {
        this.trust = trust;
        this.tokens = tokens;
        this.binding = binding;
        this.leftOut = leftOut;
        this.clock = clock;
    }

    String name() {
        return trust.issuer();
    }

    TokenCheck tokens() {
        return tokens;
    }

    /** What no cache spares a request. The proof comes before any fetch, so a stolen token causes none. */
    Admission admit(CheckedToken checked, @Nullable DpopProof proof)
            throws InvalidTokenException, IssuerUnavailableException {
        BearerToken token = checked.token();
        binding.check(token, checked.verified().claims(), proof);
        CheckedToken whole = leftOut.complete(token, checked.verified())
                .map(verified -> CheckedToken.of(token, verified, trust))
                .orElse(checked);
        Optional<String> veto = whole.grants().veto();
        if (veto.isPresent()) {
            throw new InvalidTokenException(Reason.MALFORMED, veto.get());
        }
        return new Admission(whole, trust, clock);
    }
}
