package io.github.keycloakentitlements.verifier;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSSigner;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.verifier.internal.NativeCrypto;
import java.security.Provider;
import java.util.Base64;
import java.util.Map;

/** Signs many tokens for {@link MockIssuer} with one key, natively where that can be done. */
public final class MockIssuerSigner {
    private final JWK key;
    private final JWSHeader header;
    private final JWSSigner signer;

    public MockIssuerSigner(JWSAlgorithm algorithm) throws JOSEException {
        Provider provider = NativeCrypto.provider().orElse(null);
        if (JWSAlgorithm.Family.EC.contains(algorithm)) {
            ECKey ec = new ECKeyGenerator(
                            Curve.forJWSAlgorithm(algorithm).iterator().next())
                    .keyID(algorithm.getName())
                    .generate();
            key = ec;
            signer = new ECDSASigner(ec.toECPrivateKey(provider));
        } else {
            key = MockIssuer.KEY;
            signer = new RSASSASigner(MockIssuer.KEY);
        }
        signer.getJCAContext().setProvider(provider);
        header = new JWSHeader.Builder(algorithm)
                .type(JOSEObjectType.JWT)
                .keyID(key.getKeyID())
                .build();
    }

    public JWK key() {
        return key;
    }

    public String sign(Map<String, Object> claims) throws JOSEException {
        String signed = header.toBase64URL() + "."
                + Base64.getUrlEncoder()
                        .withoutPadding()
                        .encodeToString(Json.print(claims).getBytes(UTF_8));
        return signed + "." + signer.sign(header, signed.getBytes(US_ASCII));
    }
}
