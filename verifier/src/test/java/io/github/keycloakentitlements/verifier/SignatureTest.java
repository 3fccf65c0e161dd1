package io.github.keycloakentitlements.verifier;

import static io.github.keycloakentitlements.verifier.Outcome.ACCEPTED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.condition.OS.LINUX;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.impl.ECDSA;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jose.util.Base64URL;
import com.nimbusds.jose.util.BigIntegerUtils;
import com.nimbusds.jose.util.ByteUtils;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.verifier.InvalidTokenException.Reason;
import io.github.keycloakentitlements.verifier.internal.NativeCrypto;
import java.nio.charset.StandardCharsets;
import java.security.Provider;
import java.security.Security;
import java.security.Signature;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;

/** The same signatures pass and fail with the native provider and without it. */
class SignatureTest {
    private static final String NATIVE = "AmazonCorrettoCryptoProvider";

    @Test
    void inThisJvm() throws Exception {
        checkSignatures();

        assertThat(Security.getProvider(NATIVE)).isNull();
    }

    @Test
    @Tag("forks")
    @EnabledOnOs(value = LINUX, architectures = "amd64")
    void theNativeProviderNeedsNoOther() throws Exception {
        assertThat(ForkedJvm.run(SignatureTest.class, "-DremoveJdkSignatures=true"))
                .containsExactly(NATIVE);
    }

    @Test
    @Tag("forks")
    void withoutTheNativeProvider() throws Exception {
        assertThat(ForkedJvm.run(SignatureTest.class, entry -> !entry.contains(NATIVE), "-XX:TieredStopAtLevel=1"))
                .containsExactly("the JDK");
    }

    @Test
    @Tag("forks")
    void whenItsLibraryCannotBeLoaded() throws Exception {
        assertThat(ForkedJvm.run(
                        SignatureTest.class,
                        "-Dcom.amazon.corretto.crypto.provider.useExternalLib=true",
                        "-XX:TieredStopAtLevel=1"))
                .containsExactly("the JDK");
    }

    public static void main(String[] arguments) throws Exception {
        if (Boolean.getBoolean("removeJdkSignatures")) {
            checkWithoutTheJdksSignatures();
        } else {
            checkSignatures();
        }
        System.out.println(NativeCrypto.provider().map(Provider::getName).orElse("the JDK"));
    }

    private static void checkWithoutTheJdksSignatures() throws Exception {
        try (MockIssuer issuer = new MockIssuer()) {
            MockIssuerSigner signer = new MockIssuerSigner(JWSAlgorithm.ES256);
            issuer.publish(signer.key(), MockIssuer.KEY);
            Verifier verifier = issuer.verifier().build();
            verifier.verify(issuer.token());
            List<String> tokens = List.of(signer.sign(issuer.claims()), issuer.token("sub", "bob"));

            Stream.of("SunEC", "SunRsaSign").forEach(Security::removeProvider);

            assertThat(tokens).allMatch(token -> Outcome.of(verifier, token) == ACCEPTED);
        }
    }

    private static void checkSignatures() throws Exception {
        try (MockIssuer issuer = new MockIssuer()) {
            for (String name : "RS256 RS384 RS512 PS256 PS384 PS512 ES256 ES384 ES512".split(" ")) {
                JWSAlgorithm algorithm = JWSAlgorithm.parse(name);
                JWK key = new MockIssuerSigner(algorithm).key();
                issuer.publish(key);
                Verifier verifier = issuer.verifier().build();
                String token = MockIssuer.sign(new JWSHeader.Builder(algorithm), Json.print(issuer.claims()), key);
                int dot = token.lastIndexOf('.') + 1;

                assertThat(Outcome.of(verifier, token)).as(name).isEqualTo(ACCEPTED);
                assertThat(spoilt(new Base64URL(token.substring(dot)).decode(), key)
                                .map(bad -> Outcome.of(verifier, token.substring(0, dot) + Base64URL.encode(bad))))
                        .as(name)
                        .containsOnly(Reason.SIGNATURE);
            }
            checkAnotherCurve(issuer);
        }
    }

    private static Stream<byte[]> spoilt(byte[] good, JWK key) throws Exception {
        int half = good.length / 2;
        byte[] flipped = good.clone();
        flipped[half - 1] ^= 1;
        byte[] ones = new byte[good.length];
        Arrays.fill(ones, (byte) 0xFF);
        Stream<byte[]> any = Stream.of(
                flipped,
                ones,
                new byte[good.length],
                Arrays.copyOf(Arrays.copyOf(good, half), good.length),
                Arrays.copyOf(good, good.length - 1),
                Arrays.copyOf(good, good.length + 1),
                ByteUtils.concat(new byte[1], good));
        if (!(key instanceof ECKey ec)) {
            return any;
        }
        byte[] order = BigIntegerUtils.toBytesUnsigned(
                ec.getCurve().toECParameterSpec().getOrder());
        return Stream.concat(any, Stream.of(ByteUtils.concat(order, order), ECDSA.transcodeSignatureToDER(good)));
    }

    /** The signature is a true one, with the hash that the header names, by a key on a curve that it does not. */
    private static void checkAnotherCurve(MockIssuer issuer) throws Exception {
        ECKey key = new ECKeyGenerator(Curve.P_384).generate();
        issuer.publish(key);
        String signed =
                new JWSHeader(JWSAlgorithm.ES256).toBase64URL() + "." + Base64URL.encode(Json.print(issuer.claims()));
        Signature signature = Signature.getInstance("SHA256withECDSAinP1363Format");
        signature.initSign(key.toPrivateKey());
        signature.update(signed.getBytes(StandardCharsets.US_ASCII));

        assertThat(Outcome.of(issuer.verifier().build(), signed + "." + Base64URL.encode(signature.sign())))
                .isEqualTo(Reason.SIGNATURE);
    }
}
