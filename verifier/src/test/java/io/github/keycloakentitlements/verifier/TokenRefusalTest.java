package io.github.keycloakentitlements.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.OctetSequenceKey;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.util.Base64;
import com.nimbusds.jose.util.Base64URL;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.verifier.InvalidTokenException.Reason;
import java.net.URI;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class TokenRefusalTest {
    private static final Instant NOW = Instant.now().truncatedTo(ChronoUnit.SECONDS);

    @AutoClose
    private final MockIssuer issuer = new MockIssuer();

    private final Verifier verifier =
            issuer.verifier().clock(Clock.fixed(NOW, ZoneOffset.UTC)).build();

    static Stream<Arguments> badClaims() {
        return Stream.of(
                Arguments.of("iss", "https://other.example", Reason.ISSUER),
                Arguments.of("iss", null, Reason.ISSUER),
                Arguments.of("aud", List.of("dashboard2", "account"), Reason.AUDIENCE),
                Arguments.of("aud", null, Reason.AUDIENCE),
                Arguments.of("exp", NOW.getEpochSecond(), Reason.EXPIRED),
                Arguments.of("exp", 0, Reason.EXPIRED),
                Arguments.of("exp", null, Reason.MALFORMED),
                Arguments.of("exp", "99999999999", Reason.MALFORMED),
                Arguments.of("exp", 1e300, Reason.MALFORMED),
                Arguments.of("nbf", NOW.getEpochSecond() + 31, Reason.NOT_YET_VALID),
                Arguments.of("typ", "ID", Reason.NOT_AN_ACCESS_TOKEN),
                Arguments.of("typ", "Refresh", Reason.NOT_AN_ACCESS_TOKEN),
                Arguments.of("typ", "Offline", Reason.NOT_AN_ACCESS_TOKEN),
                Arguments.of("typ", List.of("Bearer"), Reason.NOT_AN_ACCESS_TOKEN),
                Arguments.of("typ", null, Reason.NOT_AN_ACCESS_TOKEN),
                Arguments.of("typ", "DPoP", Reason.SENDER_CONSTRAINED),
                Arguments.of("cnf", Map.of("jkt", "x"), Reason.SENDER_CONSTRAINED),
                Arguments.of("cnf", Map.of("x5t#S256", "x"), Reason.SENDER_CONSTRAINED));
    }

    @ParameterizedTest
    @MethodSource("badClaims")
    void refusesABadClaimInATokenAndInAnIntrospectionAnswer(String claim, Object value, Reason reason) {
        assertRefused(verifier, issuer.token(claim, value), reason);

        issuer.answer("/introspect", issuer.claims("active", true, claim, value));
        assertRefused(
                issuer.verifier()
                        .clock(Clock.fixed(NOW, ZoneOffset.UTC))
                        .introspection("id", "secret")
                        .build(),
                "opaque-token",
                reason);
    }

    @Test
    void acceptsATokenJustInsideEachBound() throws Exception {
        String token = issuer.token(
                "exp",
                NOW.getEpochSecond() + 1,
                "nbf",
                NOW.getEpochSecond() + 30,
                "aud",
                List.of("account", MockIssuer.AUDIENCE),
                "typ",
                "bearer");

        assertThat(verifier.verify(token).expiresAt()).isEqualTo(NOW.plusSeconds(1));
    }

    @Test
    void theHeaderMayMarkAnAccessTokenButCannotOverruleTheClaim() throws Exception {
        JWSHeader.Builder atJwt = header(JWSAlgorithm.RS256).type(new JOSEObjectType("at+jwt"));

        assertThat(verifier.verify(signed(atJwt, "typ", null)).subject()).contains("alice");
        assertRefused(verifier, signed(atJwt, "typ", "ID"), Reason.NOT_AN_ACCESS_TOKEN);
        assertRefused(
                verifier,
                signed(header(JWSAlgorithm.RS256).type(new JOSEObjectType("logout+jwt"))),
                Reason.NOT_AN_ACCESS_TOKEN);
    }

    @Test
    void refusesUnsignedAndSymmetricTokens() throws Exception {
        String claims = Json.print(issuer.claims());
        OctetSequenceKey publicKeyAsSecret =
                new OctetSequenceKey.Builder(MockIssuer.KEY.toPublicKey().getEncoded()).build();

        assertRefused(
                verifier,
                Base64URL.encode("{\"alg\":\"none\"}") + "." + Base64URL.encode(claims) + ".",
                Reason.ALGORITHM);
        assertRefused(
                verifier,
                Base64URL.encode("{\"alg\":\"none\"}") + "." + Base64URL.encode(claims) + ".AA",
                Reason.MALFORMED);
        issuer.answer(
                "/keys",
                new JWKSet(new OctetSequenceKey.Builder(publicKeyAsSecret)
                                .keyID("first")
                                .build())
                        .toJSONObject(false));
        assertRefused(
                verifier, MockIssuer.sign(header(JWSAlgorithm.HS256), claims, publicKeyAsSecret), Reason.ALGORITHM);
    }

    @Test
    void refusesAKeyThatTheHeaderBringsAlong() throws Exception {
        RSAKey other = MockIssuer.newKey(MockIssuer.KEY.getKeyID());
        URI elsewhere = URI.create(issuer.url() + "/other");
        issuer.answer("/other", new JWKSet(other).toJSONObject());

        for (JWSHeader.Builder header : List.of(
                header(JWSAlgorithm.RS256).jwk(other.toPublicJWK()),
                header(JWSAlgorithm.RS256).jwkURL(elsewhere),
                header(JWSAlgorithm.RS256).x509CertURL(elsewhere),
                header(JWSAlgorithm.RS256)
                        .x509CertChain(List.of(Base64.encode(other.toPublicKey().getEncoded()))))) {
            String claims = Json.print(issuer.claims());
            assertRefused(verifier, MockIssuer.sign(header, claims, other), Reason.SIGNATURE);
            assertRefused(verifier, MockIssuer.sign(header.keyID(null), claims, other), Reason.SIGNATURE);
            assertRefused(
                    verifier, MockIssuer.sign(header.keyID(elsewhere.toString()), claims, other), Reason.UNKNOWN_KEY);
        }
        assertThat(issuer.callsTo("/other")).isZero();
    }

    @Test
    void refusesAlteredClaims() {
        String[] parts = issuer.token().split("\\.");

        assertRefused(
                verifier,
                parts[0] + "." + Base64URL.encode(Json.print(issuer.claims("sub", "root"))) + "." + parts[2],
                Reason.SIGNATURE);
    }

    @Test
    void refusesWhatIsNotAToken() {
        for (String text : Arrays.asList(
                null,
                "",
                "abc",
                "a.b.c",
                "bnVsbA.bnVsbA.AA",
                "a.b.c.d.e",
                "A".repeat(2 << 20))) {
            assertThat(catchThrowableOfType(InvalidTokenException.class, () -> verifier.verify(text))
                            .reason())
                    .isEqualTo(Reason.MALFORMED);
        }
    }

    private String signed(JWSHeader.Builder header, Object... changes) {
        return MockIssuer.sign(header, Json.print(issuer.claims(changes)), MockIssuer.KEY);
    }

    private static JWSHeader.Builder header(JWSAlgorithm algorithm) {
        return new JWSHeader.Builder(algorithm).keyID(MockIssuer.KEY.getKeyID());
    }

    private static void assertRefused(Verifier verifier, String token, Reason reason) {
        assertThatThrownBy(() -> verifier.verify(token))
                .isInstanceOfSatisfying(
                        InvalidTokenException.class,
                        refusal -> assertThat(refusal.reason()).isEqualTo(reason))
                .hasMessageNotContaining(token);
    }
}
