package io.github.keycloakentitlements.policy.hub.internal;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.InputLimit;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.policy.internal.Sha256;
import java.math.BigInteger;
import java.security.AlgorithmParameters;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.interfaces.ECPublicKey;
import java.security.interfaces.RSAPublicKey;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.ECParameterSpec;
import java.security.spec.EllipticCurve;
import java.security.spec.X509EncodedKeySpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the keys of an inline DID document as the thumbprints (RFC 7638) by which a DPoP-bound token names its key. */
final class InlineDocument {
    private static final Pattern PEM =
            Pattern.compile("-----BEGIN PUBLIC KEY-----([A-Za-z0-9+/=\\s]++)-----END PUBLIC KEY-----");
    private static final int ED25519_BYTES = 32;
    private static final Set<Integer> CURVE_BITS = Set.of(256, 384, 521);

    private InlineDocument() {}

    static Grantee read(Map<String, Object> document) {
        if (!(document.get("authenticationCredential") instanceof List<?> credentials) || credentials.isEmpty()) {
            throw new InvalidInputException("an inline document needs keys in the array authenticationCredential");
        }
        InputLimit.HUB_ENTRIES.require(credentials.size(), "authenticationCredential");
        List<String> thumbprints = new ArrayList<>();
        for (Object credential : credentials) {
            if (!(credential instanceof Map<?, ?> members) || !(members.get("publicKeyPem") instanceof String pem)) {
                throw new InvalidInputException("each authenticationCredential needs the string publicKeyPem");
            }
            InputLimit.NAME.require(pem.length(), "publicKeyPem");
            publicKey(pem).map(InlineDocument::thumbprint).ifPresent(thumbprints::add);
        }
        return new Grantee.Keys(Set.copyOf(thumbprints), thumbprints.size() == credentials.size());
    }

    private static Optional<PublicKey> publicKey(String pem) {
        Matcher body = PEM.matcher(pem.strip());
        return Stream.of("RSA", "EC", "Ed25519")
                .flatMap(algorithm -> body.matches() ? decode(algorithm, body.group(1)).stream() : Stream.empty())
                .findFirst();
    }

    private static Optional<PublicKey> decode(String algorithm, String base64) {
        try {
            X509EncodedKeySpec encoded =
                    new X509EncodedKeySpec(Base64.getMimeDecoder().decode(base64));
            PublicKey key = KeyFactory.getInstance(algorithm).generatePublic(encoded);
            return key instanceof ECPublicKey ec && !isOnNistCurve(ec) ? Optional.empty() : Optional.of(key);
        } catch (GeneralSecurityException | RuntimeException e) {
            // Providers throw unchecked exceptions of several kinds on a malformed key.
            return Optional.empty();
        }
    }

    private static boolean isOnNistCurve(ECPublicKey key) throws GeneralSecurityException {
        EllipticCurve curve = key.getParams().getCurve();
        int bits = curve.getField().getFieldSize();
        AlgorithmParameters nist = AlgorithmParameters.getInstance("EC");
        nist.init(new ECGenParameterSpec("secp" + bits + "r1"));
        return CURVE_BITS.contains(bits)
                && nist.getParameterSpec(ECParameterSpec.class).getCurve().equals(curve);
    }

    private static String thumbprint(PublicKey key) {
        return base64(Sha256.of(Json.print(new TreeMap<>(requiredMembers(key)))));
    }

    private static Map<String, String> requiredMembers(PublicKey key) {
        if (key instanceof RSAPublicKey rsa) {
            BigInteger modulus = rsa.getModulus();
            BigInteger exponent = rsa.getPublicExponent();
            return Map.of(
                    "kty",
                    "RSA",
                    "n",
                    unsigned(modulus, modulus.bitLength()),
                    "e",
                    unsigned(exponent, exponent.bitLength()));
        }
        if (key instanceof ECPublicKey ec) {
            int bits = ec.getParams().getCurve().getField().getFieldSize();
            return Map.of(
                    "kty",
                    "EC",
                    "crv",
                    "P-" + bits,
                    "x",
                    unsigned(ec.getW().getAffineX(), bits),
                    "y",
                    unsigned(ec.getW().getAffineY(), bits));
        }
        byte[] encoded = key.getEncoded();
        String point = base64(Arrays.copyOfRange(encoded, encoded.length - ED25519_BYTES, encoded.length));
        return Map.of("kty", "OKP", "crv", "Ed25519", "x", point);
    }

    private static String unsigned(BigInteger number, int bits) {
        byte[] signed = number.toByteArray();
        byte[] bytes = new byte[(bits + Byte.SIZE - 1) / Byte.SIZE];
        int length = Math.min(signed.length, bytes.length);
        System.arraycopy(signed, signed.length - length, bytes, bytes.length - length, length);
        return base64(bytes);
    }

    private static String base64(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
