package io.github.keycloakentitlements.verifier.internal;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.JWSVerifier;
import com.nimbusds.jose.crypto.ECDSAVerifier;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.AsymmetricJWK;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.RSAKey;
import java.security.GeneralSecurityException;
import java.security.Key;
import java.security.KeyFactory;
import java.security.Provider;
import java.security.interfaces.ECPublicKey;
import java.security.interfaces.RSAPublicKey;
import java.util.Optional;

/** One published key, made ready once for all the tokens that it checks. */
final class SigningKey {
    private static final int FEWEST_RSA_BITS = 2048;

    private final JWK jwk;
    private final JWSVerifier verifier;

    private SigningKey(JWK jwk, JWSVerifier verifier) {
        this.jwk = jwk;
        this.verifier = verifier;
    }

    /** Empty for a key that is weak, broken or of another kind. */
    static Optional<SigningKey> of(JWK jwk) {
        boolean strong = jwk instanceof ECKey
                || (jwk instanceof RSAKey rsa
                        && rsa.getModulus().decodeToBigInteger().bitLength() >= FEWEST_RSA_BITS);
        if (!strong) {
            return Optional.empty();
        }
        try {
            Key key = ((AsymmetricJWK) jwk).toPublicKey();
            JWSVerifier ordinary = verifierOf(key);
            return Optional.of(new SigningKey(
                    jwk,
                    NativeCrypto.provider()
                            .flatMap(provider -> nativeVerifierOf(key, provider))
                            .orElse(ordinary)));
        } catch (JOSEException e) {
            return Optional.empty();
        }
    }

    JWK jwk() {
        return jwk;
    }

    boolean hasSigned(JWSObject jws) {
        try {
            return jws.verify(verifier);
        } catch (JOSEException e) {
            return false;
        }
    }

    /** The provider would convert any key but its own again for each signature. */
    private static Optional<JWSVerifier> nativeVerifierOf(Key key, Provider provider) {
        try {
            JWSVerifier verifier = verifierOf(
                    KeyFactory.getInstance(key.getAlgorithm(), provider).translateKey(key));
            verifier.getJCAContext().setProvider(provider);
            return Optional.of(verifier);
        } catch (GeneralSecurityException | JOSEException | RuntimeException e) {
            return Optional.empty();
        }
    }

    private static JWSVerifier verifierOf(Key key) throws JOSEException {
        return key instanceof ECPublicKey ec ? new ECDSAVerifier(ec) : new RSASSAVerifier((RSAPublicKey) key);
    }
}
