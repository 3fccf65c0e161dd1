package io.github.keycloakentitlements.verifier.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.util.Base64URL;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.dpop.JWKThumbprintConfirmation;
import com.nimbusds.oauth2.sdk.dpop.verifiers.AccessTokenValidationException;
import com.nimbusds.oauth2.sdk.dpop.verifiers.DPoPIssuer;
import com.nimbusds.oauth2.sdk.dpop.verifiers.DPoPProtectedResourceRequestVerifier;
import com.nimbusds.oauth2.sdk.dpop.verifiers.InvalidDPoPProofException;
import com.nimbusds.oauth2.sdk.token.DPoPAccessToken;
import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.verifier.DpopProof;
import io.github.keycloakentitlements.verifier.InvalidTokenException;
import io.github.keycloakentitlements.verifier.InvalidTokenException.Reason;
import io.github.keycloakentitlements.verifier.UsedProofs;
import java.net.URI;
import java.net.URISyntaxException;
import java.text.ParseException;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A token that is bound to a key passes only with a fresh proof of that key. So a {@code cnf.jkt} beyond here is proved. */
final class KeyBinding {
    static final String CLAIM = "cnf";

    private static final int LONGEST_PROOF = 8192;
    private static final long LEEWAY_SECONDS = 10;
    private static final long MOST_AGE_SECONDS = 60;

    /** Longer than any proof is acceptable, from the earliest moment to the last. */
    static final Duration REMEMBERED = Duration.ofSeconds(MOST_AGE_SECONDS + 3 * LEEWAY_SECONDS);

    /** Use is recorded here, after every other check, so that nobody without the key can fill the record. */
    private static final DPoPProtectedResourceRequestVerifier NIMBUS = new DPoPProtectedResourceRequestVerifier(
            SignatureCheck.ALGORITHMS, LEEWAY_SECONDS, MOST_AGE_SECONDS, use -> {});

    private final UsedProofs used;

    KeyBinding(UsedProofs used) {
        this.used = used;
    }

    void check(BearerToken token, Claims claims, @Nullable DpopProof proof) throws InvalidTokenException {
        if (proof != null) {
            String thumbprint = thumbprint(claims);
            recordUse(thumbprint + " " + verify(token, thumbprint, proof));
        } else if (claims.value(CLAIM).isPresent()) {
            throw new InvalidTokenException(
                    Reason.SENDER_CONSTRAINED,
                    "the token is bound to a key (DPoP or mutual TLS), and was sent as a bearer token");
        }
    }

    /** Keycloak adds a note of its own, {@code kc-jkt-type}. */
    private static String thumbprint(Claims claims) throws InvalidTokenException {
        Object binding = claims.value(CLAIM)
                .orElseThrow(() -> new InvalidTokenException(
                        Reason.SENDER_CONSTRAINED, "the token is not bound to a key, and was sent as a DPoP token"));
        if (binding instanceof Map<?, ?> members
                && Set.of("jkt", "kc-jkt-type").containsAll(members.keySet())
                && members.get("jkt") instanceof String thumbprint
                && !thumbprint.isBlank()) {
            return thumbprint;
        }
        throw new InvalidTokenException(
                Reason.SENDER_CONSTRAINED, "the token is bound in a way that a DPoP proof does not satisfy");
    }

    private static void requireWellFormed(DpopProof proof) throws InvalidTokenException {
        if (proof.jwt().length() > LONGEST_PROOF) {
            throw bad("is longer than " + LONGEST_PROOF + " characters");
        }
        try {
            UnverifiedJwt.parse(proof.jwt(), "DPoP proof");
        } catch (InvalidTokenException e) {
            throw new InvalidTokenException(Reason.PROOF, String.valueOf(e.getMessage()));
        }
    }

    /** Returns the proof's id. */
    private static String verify(BearerToken token, String thumbprint, DpopProof proof) throws InvalidTokenException {
        requireWellFormed(proof);
        try {
            SignedJWT jwt = SignedJWT.parse(proof.jwt());
            JWTClaimsSet stated = jwt.getJWTClaimsSet();
            String id = stated.getJWTID();
            String target = stated.getStringClaim("htu");
            if (id == null || id.isEmpty() || target == null) {
                throw bad("lacks jti or htu");
            }
            URI url = new URI(target);
            if (url.getScheme() == null || url.getRawAuthority() == null) {
                throw bad("has an htu that is not a whole URL");
            }
            if (!TargetUrl.of(url).equals(TargetUrl.of(proof.url()))) {
                throw bad("is for " + quote(TargetUrl.of(url)) + ", not " + quote(TargetUrl.of(proof.url())));
            }
            NIMBUS.verify(
                    proof.method(),
                    url,
                    new DPoPIssuer(thumbprint),
                    jwt,
                    new DPoPAccessToken(token.value()),
                    new JWKThumbprintConfirmation(new Base64URL(thumbprint)),
                    null,
                    null);
            return id;
        } catch (InvalidDPoPProofException | AccessTokenValidationException | JOSEException e) {
            throw bad("is refused: " + quote(String.valueOf(e.getMessage())));
        } catch (ParseException | URISyntaxException | RuntimeException e) {
            throw bad("is not a signed JWT with the claims of RFC 9449");
        }
    }

    private void recordUse(String id) throws InvalidTokenException {
        boolean first;
        try {
            first = used.add(Digest.of(id), REMEMBERED);
        } catch (RuntimeException e) {
            InvalidTokenException refusal = bad("could not be recorded, so a replay cannot be ruled out");
            refusal.addSuppressed(e);
            throw refusal;
        }
        if (!first) {
            throw new InvalidTokenException(Reason.REPLAY, "the DPoP proof has been used before");
        }
    }

    private static InvalidTokenException bad(String problem) {
        return new InvalidTokenException(Reason.PROOF, "the DPoP proof " + problem);
    }
}
