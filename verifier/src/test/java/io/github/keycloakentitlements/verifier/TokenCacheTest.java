package io.github.keycloakentitlements.verifier;

import static io.github.keycloakentitlements.verifier.Outcome.ACCEPTED;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.util.Base64URL;
import io.github.keycloakentitlements.policy.aarc.Namespace;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.verifier.InvalidTokenException.Reason;
import java.lang.ref.WeakReference;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A token that has been seen gets the answer that a new one would. */
class TokenCacheTest {
    private static final Namespace RI = Namespace.parse("urn:example:ri.org");
    private static final String MEMBER = RI.group("vo").toString();

    @AutoClose
    private final MockIssuer issuer = new MockIssuer();

    private final SettableClock clock = new SettableClock();
    private final Verifier verifier = builder().build();

    @Test
    void aTokenIsReadOnceAndOutlastsARenewalOfItsKey() throws Exception {
        String token = issuer.token();
        Access first = verifier.verify(token);

        clock.move(ofMinutes(5));

        assertThat(verifier.verify(new String(token.toCharArray())).claims()).isSameAs(first.claims());
        assertThat(issuer.callsTo("/keys")).isEqualTo(2);
    }

    @Test
    void everyCharacterIsCompared() throws Exception {
        String token = seen(issuer.token());

        for (int i = 0; i < token.length(); i++) {
            char[] altered = token.toCharArray();
            altered[i] = altered[i] == 'A' ? 'B' : 'A';
            assertThat(Outcome.of(verifier, new String(altered))).as("at %d", i).isInstanceOf(Reason.class);
        }
    }

    @Test
    void partsOfSeenTokensMakeNoToken() throws Exception {
        String[] alice = seen(issuer.token("sub", "alice")).split("\\.");
        String[] carol = seen(issuer.token("sub", "carol")).split("\\.");
        String admin =
                Base64URL.encode(Json.print(issuer.claims("sub", "admin"))).toString();

        assertThat(Stream.of(alice[1] + "." + carol[2], carol[1] + "." + alice[2], admin + "." + alice[2])
                        .map(rest -> Outcome.of(verifier, alice[0] + "." + rest)))
                .containsOnly(Reason.SIGNATURE);
    }

    @Test
    void itHoldsOnlyBetweenItsTimesHoweverTheClockJumps() throws Exception {
        String token = seen(issuer.token("nbf", clock.secondsIn(ofSeconds(30)), "exp", clock.secondsIn(ofMinutes(1))));
        List<Object> outcomes = new ArrayList<>();

        for (long millis : new long[] {-1, 1, 59_999, 1, 86_400_000}) {
            clock.move(ofMillis(millis));
            outcomes.add(Outcome.of(verifier, token));
        }

        assertThat(outcomes).containsExactly(Reason.NOT_YET_VALID, ACCEPTED, ACCEPTED, Reason.EXPIRED, Reason.EXPIRED);
    }

    @Test
    void anExpiredTokenMakesRoom() throws Exception {
        WeakReference<Object> claims =
                new WeakReference<>(verifier.verify(issuer.token("exp", clock.secondsIn(ofSeconds(1))))
                        .claims());

        clock.move(ofMinutes(1));
        verifier.verify(issuer.token());
        System.gc();

        assertThat(claims.get()).isNull();
    }

    static Stream<Arguments> withdrawals() {
        RSAKey other = MockIssuer.newKey("other");
        return Stream.of(
                Arguments.of(List.of(), Reason.UNKNOWN_KEY),
                Arguments.of(List.of(other), Reason.UNKNOWN_KEY),
                Arguments.of(List.of(new RSAKey.Builder(other).keyID("first").build()), Reason.SIGNATURE),
                Arguments.of(
                        List.of(new RSAKey.Builder(MockIssuer.KEY)
                                .keyUse(KeyUse.ENCRYPTION)
                                .build()),
                        Reason.UNKNOWN_KEY));
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("withdrawals")
    void itEndsWithItsKeyThoughNoOtherTokenArrives(List<JWK> published, Reason reason) throws Exception {
        String token = seen(issuer.token());
        issuer.publish(published.toArray(JWK[]::new));

        clock.move(ofMinutes(3));
        assertThat(Outcome.of(verifier, token)).isEqualTo(ACCEPTED);
        clock.move(ofMinutes(2));
        assertThat(Outcome.of(verifier, token)).isEqualTo(reason);
    }

    @Test
    void fetchedClaimsAndIntrospectionKeepTheirShorterLife() throws Exception {
        String token = issuer.token("_claim_names", Map.of("entitlements", "src"));

        for (Verifier each : List.of(
                verifier,
                builder().introspection("id", "secret").build(),
                builder().introspectionForLeftOutClaims("id", "secret").build())) {
            answer(issuer.claims("active", true, "entitlements", MEMBER));
            assertThat(isMember(each, token)).isTrue();
            answer(issuer.claims("active", true));
            clock.move(ofSeconds(9));
            assertThat(isMember(each, token)).isTrue();
            clock.move(ofSeconds(1));
            assertThat(isMember(each, token)).isFalse();
        }
    }

    @Test
    void aBoundTokenNeedsAFreshProofEachTime() throws Exception {
        MockIssuerClient client = new MockIssuerClient();
        String token = issuer.token("cnf", client.binding());
        DpopProof proof = proof(client, token);
        Access first = verifier.verify(token, proof);

        assertThat(Outcome.of(verifier, token)).isEqualTo(Reason.SENDER_CONSTRAINED);
        assertThat(Outcome.of(verifier, token, proof)).isEqualTo(Reason.REPLAY);
        assertThat(Outcome.of(verifier, token, proof(new MockIssuerClient(), token)))
                .isEqualTo(Reason.PROOF);
        assertThat(verifier.verify(token, proof(client, token)).claims()).isSameAs(first.claims());

        String bearer = seen(issuer.token());
        assertThat(Outcome.of(verifier, bearer, proof(client, bearer))).isEqualTo(Reason.SENDER_CONSTRAINED);
    }

    @Test
    void aTokenThatALanguageHoldsInvalidStaysSo() {
        String token = issuer.token("wlcg.ver", "1.0", "scope", "storage.read");

        assertThat(List.of(Outcome.of(verifier, token), Outcome.of(verifier, token)))
                .containsOnly(Reason.MALFORMED);
    }

    @Test
    void listenersHearEveryAcceptance() throws Exception {
        List<Access> heard = new ArrayList<>();
        Verifier listening = builder()
                .listener(new VerifierListener() {
                    @Override
                    public void accepted(Access access) {
                        heard.add(access);
                    }
                })
                .build();
        String token = issuer.token();

        assertThat(List.of(listening.verify(token), listening.verify(token))).isEqualTo(heard);
    }

    @Test
    void verifiersShareNothing() throws Exception {
        Verifier.Builder builder = issuer.verifier();
        Verifier trustingNothing = builder.build();
        String token = issuer.token("entitlements", MEMBER);

        assertThat(isMember(builder.namespace(RI).build(), token)).isTrue();
        assertThat(isMember(trustingNothing, token)).isFalse();
        assertThat(Outcome.of(Verifier.forIssuer(issuer.url()).audience("other").build(), token))
                .isEqualTo(Reason.AUDIENCE);
    }

    @Test
    void issuersShareNothingThoughTheyHaveOneKey() throws Exception {
        try (MockIssuer partner = new MockIssuer()) {
            Verifier both = Verifier.forIssuers(builder(), partner.verifier().namespace("urn:example:partner.org"))
                    .clock(clock)
                    .build();
            String ours = issuer.token("entitlements", MEMBER);
            String theirs = partner.token("entitlements", MEMBER);

            for (int round = 0; round < 2; round++) {
                assertThat(isMember(both, ours)).isTrue();
                assertThat(isMember(both, theirs)).isFalse();
            }
            assertThat(both.verify(theirs).claims())
                    .isSameAs(both.verify(theirs).claims());
            partner.publish();
            clock.move(ofMinutes(5));

            assertThat(Outcome.of(both, ours)).isEqualTo(ACCEPTED);
            assertThat(Outcome.of(both, theirs)).isEqualTo(Reason.UNKNOWN_KEY);
        }
    }

    private Verifier.Builder builder() {
        return issuer.verifier().namespace(RI).clock(clock);
    }

    private String seen(String token) throws VerificationException {
        verifier.verify(token);
        return token;
    }

    private void answer(Map<String, Object> claims) {
        issuer.answer("/userinfo", claims);
        issuer.answer("/introspect", claims);
    }

    private DpopProof proof(MockIssuerClient client, String token) {
        return new DpopProof(client.proof(token, "GET", issuer.url()), "GET", URI.create(issuer.url()));
    }

    private static boolean isMember(Verifier verifier, String token) throws VerificationException {
        return verifier.verify(token).holds(RI.group("vo")).permitted();
    }
}
