package io.github.keycloakentitlements.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.verifier.InvalidTokenException.Reason;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DpopTest {
    private static final String URL = "https://files.example/data/f";

    @AutoClose
    private final MockIssuer issuer = new MockIssuer();

    private final MockIssuerClient client = new MockIssuerClient();
    private final Verifier verifier = issuer.verifier().build();
    private final String token = issuer.token("typ", "DPoP", "cnf", client.binding());

    @Test
    void aProofCountsOnce() throws Exception {
        DpopProof proof = get(client.proof(token, "GET", URL));

        assertThat(verifier.verify(token, proof).subject()).contains("alice");
        assertThat(refusal(verifier, token, proof)).isEqualTo(Reason.REPLAY);
        assertThat(verifier.verify(token, get(client.proof(token, "GET", URL))).subject())
                .contains("alice");
    }

    @Test
    void ofManyCopiesAtOnceOnePasses() {
        DpopProof proof = get(client.proof(token, "GET", URL));

        assertThat(IntStream.range(0, 16)
                        .parallel()
                        .mapToObj(copy ->
                                catchThrowableOfType(InvalidTokenException.class, () -> verifier.verify(token, proof))))
                .containsOnlyOnce((InvalidTokenException) null);
    }

    static Stream<Arguments> badClaims() {
        long now = Instant.now().getEpochSecond();
        return Stream.of(
                Arguments.of("htm", "POST"),
                Arguments.of("htm", null),
                Arguments.of("htu", "https://files.example/data/g"),
                Arguments.of("htu", "http://files.example/data/f"),
                Arguments.of("htu", "https://other.example/data/f"),
                Arguments.of("htu", "https://files.example/data%2Ff"),
                Arguments.of("htu", "not a URL"),
                Arguments.of("htu", 1),
                Arguments.of("htu", null),
                Arguments.of("iat", now - 62),
                Arguments.of("iat", now + 3600),
                Arguments.of("nonce", "never-issued"),
                Arguments.of("iat", null),
                Arguments.of("ath", "AAAA"),
                Arguments.of("ath", null),
                Arguments.of("jti", null),
                Arguments.of("jti", ""),
                Arguments.of("jti", "x".repeat(9000)));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("badClaims")
    void refusesAProofOfSomethingElse(String claim, Object value) {
        String proof = client.proof(token, "GET", URL, claims -> claims.compute(claim, (name, old) -> value));

        assertThat(refusal(verifier, token, get(proof))).isEqualTo(Reason.PROOF);
    }

    @Test
    void refusesAProofThatTheKeyDidNotSign() {
        String own = client.proof(token, "GET", URL);
        String other = new MockIssuerClient().proof(token, "GET", URL);
        String unsigned = own.substring(0, own.lastIndexOf('.'));

        for (String proof :
                List.of(other, unsigned + other.substring(other.lastIndexOf('.')), unsigned + ".", token, "")) {
            assertThat(refusal(verifier, token, get(proof))).isEqualTo(Reason.PROOF);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "https://files.example/a,                HTTPS://Files.Example:443/a?page=2",
        "https://files.example/,                 https://files.example",
        "https://files.example/caf%C3%A9%20x%2F, https://files.example/caf%c3%a9%20x%2f",
        "http://[::1]:8080/~a,                   http://[::1]:8080/%7Ea"
    })
    void anAddressMayBeSpeltAnotherWay(String inProof, URI called) throws Exception {
        assertThat(verifier.verify(token, new DpopProof(client.proof(token, "GET", inProof), "GET", called))
                        .subject())
                .contains("alice");
    }

    @ParameterizedTest
    @CsvSource({
        "http://files.example:443/a, http://files.example/a",
        "https://files.example:80/a, https://files.example/a"
    })
    void onlyTheSchemesOwnPortMayBeLeftOut(String inProof, URI called) {
        assertThat(refusal(verifier, token, new DpopProof(client.proof(token, "GET", inProof), "GET", called)))
                .isEqualTo(Reason.PROOF);
    }

    @Test
    void aBoundTokenIsNeverSentToUserinfoAsABearerToken() {
        String marked = issuer.token("cnf", client.binding(), "_claim_names", Map.of("entitlements", "src"));
        issuer.answer("/userinfo", Map.of("sub", "alice"));

        assertThat(Outcome.of(verifier, marked, get(client.proof(marked, "GET", URL))))
                .isEqualTo(Outcome.UNAVAILABLE);
        assertThat(issuer.callsTo("/userinfo")).isZero();
    }

    @Test
    void aQueryInTheProofIsNeverQuoted() {
        String url = URL + "?access_token=" + token;

        assertThat(refusal(verifier, token, get(client.proof(token, "POST", url))))
                .isEqualTo(Reason.PROOF);
        assertThat(refusal(verifier, token, get(client.proof(token, "GET", url))))
                .isEqualTo(Reason.PROOF);
    }

    @ParameterizedTest
    @ValueSource(strings = {"htm", "htu", "iat", "ath", "nonce", "exp"})
    void aTokenInTheWrongClaimOfAProofIsNeverQuoted(String claim) {
        String proof = client.proof(token, "GET", URL, claims -> claims.put(claim, token));

        assertThat(refusal(verifier, token, get(proof))).isEqualTo(Reason.PROOF);
    }

    @Test
    void aProofDoesNothingForATokenThatIsNotBoundByDpopAlone() {
        Map<String, String> twoWays = Map.of("jkt", client.binding().get("jkt"), "x5t#S256", "x");

        for (String other : List.of(issuer.token(), issuer.token("cnf", twoWays), issuer.token("cnf", "x"))) {
            assertThat(refusal(verifier, other, get(client.proof(other, "GET", URL))))
                    .isEqualTo(Reason.SENDER_CONSTRAINED);
        }
    }

    @Test
    void anIntrospectionAnswerDoesNotUnbindATokenAndItsCacheSparesNoProof() throws Exception {
        issuer.answer("/introspect", issuer.claims("active", true));
        Verifier introspecting = issuer.verifier().introspection("id", "secret").build();
        DpopProof proof = get(client.proof(token, "GET", URL));

        introspecting.verify(token, proof);

        assertThat(refusal(introspecting, token, proof)).isEqualTo(Reason.REPLAY);
        assertThat(catchThrowableOfType(InvalidTokenException.class, () -> introspecting.verify(token))
                        .reason())
                .isEqualTo(Reason.SENDER_CONSTRAINED);
    }

    @Test
    void replicasCanShareTheRecordAndOnlyAGoodProofEntersIt() throws Exception {
        Set<String> shared = ConcurrentHashMap.newKeySet();
        Verifier.Builder replica = issuer.verifier().usedProofs((id, keepFor) -> shared.add(id));
        DpopProof proof = get(client.proof(token, "GET", URL));

        refusal(replica.build(), token, get(new MockIssuerClient().proof(token, "GET", URL)));
        assertThat(shared).isEmpty();
        replica.build().verify(token, proof);
        assertThat(refusal(replica.build(), token, proof)).isEqualTo(Reason.REPLAY);
    }

    @Test
    void aRecordThatFailsRefusesTheProof() {
        Verifier failing = issuer.verifier()
                .usedProofs((id, keepFor) -> {
                    throw new IllegalStateException("down");
                })
                .build();

        assertThat(refusal(failing, token, get(client.proof(token, "GET", URL))))
                .isEqualTo(Reason.PROOF);
    }

    @Test
    void aHubsInlineKeyCountsOnlyWhenItIsProved() throws Exception {
        List<Object> capabilities = List.of(Map.of(
                "did",
                Map.of("authenticationCredential", List.of(Map.of("publicKeyPem", client.publicKeyPem()))),
                "path",
                "did:example:owner/photos",
                "allow",
                "-R---"));
        Request read = Request.of("read", "hub", "did:example:owner/photos");
        String bound = issuer.token("hub_capabilities", capabilities, "cnf", client.binding());
        MockIssuerClient stranger = new MockIssuerClient();
        String boundToAnother = issuer.token("hub_capabilities", capabilities, "cnf", stranger.binding());

        assertThat(verifier.verify(bound, get(client.proof(bound, "GET", URL)))
                        .decide(read)
                        .permitted())
                .isTrue();
        assertThat(verifier.verify(boundToAnother, get(stranger.proof(boundToAnother, "GET", URL)))
                        .decide(read)
                        .permitted())
                .isFalse();
        assertThat(verifier.verify(issuer.token("hub_capabilities", capabilities))
                        .decide(read)
                        .permitted())
                .isFalse();
        assertThatThrownBy(() -> verifier.verify(bound)).isInstanceOf(InvalidTokenException.class);
    }

    private static DpopProof get(String proof) {
        return new DpopProof(proof, "GET", URI.create(URL));
    }

    private static Reason refusal(Verifier verifier, String token, DpopProof proof) {
        InvalidTokenException refusal =
                catchThrowableOfType(InvalidTokenException.class, () -> verifier.verify(token, proof));
        assertThat(refusal.getMessage() + proof).doesNotContain("eyJ");
        return refusal.reason();
    }
}
