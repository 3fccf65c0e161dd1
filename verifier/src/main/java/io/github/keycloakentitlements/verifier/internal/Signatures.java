package io.github.keycloakentitlements.verifier.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import com.nimbusds.jose.JWSHeader;
import io.github.keycloakentitlements.verifier.InvalidTokenException;
import io.github.keycloakentitlements.verifier.InvalidTokenException.Reason;
import io.github.keycloakentitlements.verifier.IssuerUnavailableException;
import java.util.List;

/** Checks signatures with the issuer's published keys alone: a key or an address in the header is never used. */
record Signatures(IssuerKeys keys) {

    /** @param noun what to call the JWT in an error */
    SigningKey signerOf(UnverifiedJwt jwt, String noun, Moment now)
            throws InvalidTokenException, IssuerUnavailableException {
        JWSHeader header = jwt.jws().getHeader();
        if (!SignatureCheck.ALGORITHMS.contains(header.getAlgorithm())) {
            throw new InvalidTokenException(
                    Reason.ALGORITHM,
                    "the " + noun + " is signed with " + quote(header.getAlgorithm())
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
                .orElseThrow(
                        () -> new InvalidTokenException(Reason.SIGNATURE, "the " + noun + "'s signature is wrong"));
    }
}
