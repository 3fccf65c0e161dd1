package io.github.keycloakentitlements.verifier;

import static io.github.keycloakentitlements.verifier.Outcome.ACCEPTED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.util.Base64URL;
import com.nimbusds.jose.util.BigIntegerUtils;
import com.nimbusds.jose.util.ByteUtils;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.verifier.InvalidTokenException.Reason;
import java.math.BigInteger;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tokens that the issuer has truly signed, and that are refused for how they are written. */
class TokenSyntaxTest {
    @AutoClose
    private final MockIssuer issuer = new MockIssuer();

    private final Verifier verifier = issuer.verifier().build();
    private final MockIssuerClient client = new MockIssuerClient();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "alg":"none",                 |                               | header cannot be read
            "kid":null,"kid":"first",     |                               | header cannot be read
            "x":{"a":1,"a":2},            |                               | header cannot be read
                                          | "sub":"root",                 | claims cannot be read
                                          | "s\\u0075b":"root",           | claims cannot be read
                                          | "x":[{"y":{"a":1,"a":2}}],    | claims cannot be read
            "crit":["x"],"x":1,           |                               | extensions
            "crit":[],                    |                               | extensions
            "crit":null,                  |                               | extensions
            "crit":["b64"],"b64":true,    |                               | extensions
            "b64":false,                  |                               | extensions
            """)
    void refusesWhatTwoReadersCouldTakeTwoWays(String inHeader, String inClaims, String cause) throws Exception {
        String token = signedWith(inHeader == null ? "" : inHeader, inClaims == null ? "" : inClaims);

        assertMalformed(verifier, token, cause);
        assertMalformed(issuer.verifier().introspection("id", "secret").build(), token, cause);
        assertThat(issuer.callsTo(MockIssuer.DISCOVERY)).isZero();
    }

    @Test
    void eachLimitIsNamedAndATokenJustInsideItPasses() throws Exception {
        String nested = "[".repeat(63) + "]".repeat(63);
        for (String inside : List.of(
                signedWith("", "\"x\":" + nested + ","),
                signedWith("\"x\":\"" + "a".repeat(12_000) + "\",", ""),
                issuer.token("x", Collections.nCopies(199_900, 0)),
                issuer.token("x", "a".repeat(785_000)))) {
            assertThat(Outcome.of(verifier, inside)).isEqualTo(ACCEPTED);
        }

        assertMalformed(verifier, signedWith("", "\"x\":[" + nested + "],"), "nesting");
        assertMalformed(verifier, signedWith("\"x\":[" + nested + "],", ""), "nesting");
        assertMalformed(verifier, signedWith("", "\"x\":" + "[".repeat(100_000)), "nesting");
        assertMalformed(verifier, signedWith("\"x\":\"" + "a".repeat(12_300) + "\",", ""), "longer than 16384");
        assertMalformed(verifier, issuer.token("x", Collections.nCopies(200_000, 0)), "more than 200000");
        assertMalformed(verifier, issuer.token("x", "a".repeat(787_000)), "longer than 1048576");
    }

    @Test
    void aSignatureHasOneSpelling() throws Exception {
        String token = issuer.token();
        verifier.verify(token);

        for (String other : respellings(token)) {
            assertThat(Outcome.of(verifier, other)).isEqualTo(Reason.MALFORMED);
        }
    }

    @Test
    void noSpellingOfAProofMakesItNew() throws Exception {
        String token = issuer.token("cnf", client.binding());
        String proof = client.proof(token, "GET", issuer.url());
        verifier.verify(token, get(proof));

        for (String other : respellings(proof)) {
            assertThat(Outcome.of(verifier, token, get(other))).isEqualTo(Reason.PROOF);
        }
        assertThat(Outcome.of(verifier, token, get(withTheTwinSignature(proof))))
                .isEqualTo(Reason.REPLAY);
    }

    @Test
    void aProofIsReadAsStrictlyAsAToken() {
        String token = issuer.token("cnf", client.binding());
        Object nested = Json.parseArray("[".repeat(64) + "]".repeat(64));
        String deep = client.proof(token, "GET", issuer.url(), claims -> claims.put("x", nested));

        InvalidTokenException refusal =
                catchThrowableOfType(InvalidTokenException.class, () -> verifier.verify(token, get(deep)));

        assertThat(refusal.reason()).isEqualTo(Reason.PROOF);
        assertThat(refusal).hasMessageContaining("the DPoP proof's claims cannot be read");
    }

    /** A lenient decoder gets the same signature from each. */
    private static List<String> respellings(String jwt) {
        String most = jwt.substring(0, jwt.length() - 1);
        char last = jwt.charAt(jwt.length() - 1);
        return List.of(most + (char) (last + 1), most + "~" + last, most + " " + last, jwt + "==");
    }

    /** Anyone can turn the ECDSA signature (r, s) into (r, n - s), which is as good. */
    private static String withTheTwinSignature(String jwt) {
        int dot = jwt.lastIndexOf('.') + 1;
        byte[] signature = new Base64URL(jwt.substring(dot)).decode();
        byte[] s = BigIntegerUtils.toBytesUnsigned(Curve.P_256
                .toECParameterSpec()
                .getOrder()
                .subtract(new BigInteger(1, Arrays.copyOfRange(signature, 32, 64))));
        return jwt.substring(0, dot)
                + Base64URL.encode(ByteUtils.concat(Arrays.copyOf(signature, 32), new byte[32 - s.length], s));
    }

    private DpopProof get(String proof) {
        return new DpopProof(proof, "GET", URI.create(issuer.url()));
    }

    /** A good token with more text at the start of its header and of its claims. */
    private String signedWith(String inHeader, String inClaims) throws Exception {
        String signed = Base64URL.encode("{" + inHeader + "\"alg\":\"RS256\"}") + "."
                + Base64URL.encode("{" + inClaims + Json.print(issuer.claims()).substring(1));
        return signed + "."
                + new RSASSASigner(MockIssuer.KEY)
                        .sign(new JWSHeader(JWSAlgorithm.RS256), signed.getBytes(StandardCharsets.US_ASCII));
    }

    private static void assertMalformed(Verifier verifier, String token, String cause) {
        InvalidTokenException refusal = catchThrowableOfType(InvalidTokenException.class, () -> verifier.verify(token));
        assertThat(refusal).hasMessageContaining(cause);
        assertThat(refusal.reason()).isEqualTo(Reason.MALFORMED);
    }
}
