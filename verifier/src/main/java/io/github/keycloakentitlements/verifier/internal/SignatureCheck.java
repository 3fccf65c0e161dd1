package io.github.keycloakentitlements.verifier.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import io.github.keycloakentitlements.verifier.InvalidTokenException;
import io.github.keycloakentitlements.verifier.InvalidTokenException.Reason;
import io.github.keycloakentitlements.verifier.IssuerUnavailableException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Verifies offline, with the issuer's published keys alone: a key or an address in the header is never used. */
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
        SigningKey key = signerOf(jwt, now);
        CheckedToken checked = CheckedToken.of(token, rules.accept(jwt.claims()), trust);
        cache.keep(new TokenCache.Entry(checked, key), now);
        return checked;
    }

    private SigningKey signerOf(UnverifiedJwt jwt, Moment now)
            throws InvalidTokenException, IssuerUnavailableException {
        JWSHeader header = jwt.jws().getHeader();
        if (!ALGORITHMS.contains(header.getAlgorithm())) {
            throw new InvalidTokenException(
                    Reason.ALGORITHM,
                    "the token is signed with " + quote(header.getAlgorithm())
                            + "; only RSA and ECDSA signatures are accepted");
        }
        List<SigningKey> candidates = keys.fitting(header, now);
        if (candidates.isEmpty()) {
            String id = header.getKeyID() == null ? "" : " with the id " + quote(header.getKeyID());
            throw new InvalidTokenException(
                    Reason.UNKNOWN_KEY, "the issuer publishes no usable " + header.getAlgorithm() + " key" + id);
        }
        return candidates.stream()
                .filter(key -> key.hasSigned(jwt.jws()))
                .findFirst()
                .orElseThrow(() -> new InvalidTokenException(Reason.SIGNATURE, "the token's signature is wrong"));
    }
}
