package io.github.keycloakentitlements.verifier.internal;

import com.nimbusds.jose.JWSAlgorithm;
import io.github.keycloakentitlements.verifier.InvalidTokenException;
import io.github.keycloakentitlements.verifier.IssuerUnavailableException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Verifies offline, with the issuer's published keys. */
record SignatureCheck(IssuerKeys keys, ClaimRules rules, IssuerTrust trust, TokenCache cache) implements TokenCheck {
    static final Set<JWSAlgorithm> ALGORITHMS = Set.of(
            JWSAlgorithm.RS256,
            JWSAlgorithm.RS384,
            JWSAlgorithm.RS512,
            JWSAlgorithm.PS256,
            JWSAlgorithm.PS384,
            JWSAlgorithm.PS512,
            JWSAlgorithm.ES256,
            JWSAlgorithm.ES384,
            JWSAlgorithm.ES512);

    /** Of what {@link #check} found, only the time and the issuer's keys can have changed. */
    @Override
    public @Nullable CheckedToken recall(String token) throws IssuerUnavailableException {
        TokenCache.Entry entry = cache.find(token);
        if (entry == null) {
            return null;
        }
        Moment now = Moment.now(rules.clock());
        return entry.isValidAt(now) && keys.current(now).has(entry.key()) ? entry.checked() : null;
    }

    @Override
    public @Nullable CheckedToken atHand(String token) {
        TokenCache.Entry entry = cache.find(token);
        if (entry == null) {
            return null;
        }
        Moment now = Moment.now(rules.clock());
        return entry.isValidAt(now) && keys.isFresh(entry.key(), now) ? entry.checked() : null;
    }

    @Override
    public CheckedToken check(BearerToken token) throws InvalidTokenException, IssuerUnavailableException {
        UnverifiedJwt jwt = UnverifiedJwt.parse(token);
        rules.screen(jwt);
        Moment now = Moment.now(rules.clock());
        SigningKey key = new Signatures(keys).signerOf(jwt, "token", now);
        CheckedToken checked =
                CheckedToken.of(token, rules.accept(jwt.claims()).lacking(MissingClaims.in(jwt.claims())), trust);
        cache.keep(new TokenCache.Entry(checked, key), now);
        return checked;
    }
}
