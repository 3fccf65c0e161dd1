package io.github.keycloakentitlements.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.aarc.Namespace;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.verifier.InvalidTokenException.Reason;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LeftOutClaimsTest {
    private static final Namespace RI = Namespace.parse("urn:example:ri.org");
    private static final String CLAIM = "entitlements";
    private static final List<String> HELD = List.of(RI.group("vo").toString());

    @AutoClose
    private final MockIssuer issuer = new MockIssuer();

    private final Verifier anonymous = issuer.verifier().namespace(RI).build();
    private final Verifier withClient = issuer.verifier()
            .namespace(RI)
            .introspectionForLeftOutClaims("id", "secret")
            .build();

    @Test
    void withoutCredentialsTheyComeFromUserinfoAndNeverFromTheTokensAddress() throws Exception {
        String token = marked(CLAIM);
        issuer.handle(
                "/userinfo",
                exchange -> MockIssuer.reply(
                        exchange,
                        ("Bearer " + token).equals(exchange.getRequestHeaders().getFirst("Authorization")) ? 200 : 400,
                        Json.print(Map.of("sub", "alice", CLAIM, HELD))));

        assertThat(isMember(anonymous, token)).isTrue();
        assertThat(anonymous.verify(token).claims().asMap()).doesNotContainKeys("_claim_names", "_claim_sources");
        assertThat(issuer.callsTo("/userinfo")).isOne();
        assertThat(issuer.callsTo("/named-in-the-token")).isZero();
    }

    @Test
    void withCredentialsTheyComeFromIntrospectionAndATokenThatFitsStaysOffline() throws Exception {
        issuer.answer("/introspect", issuer.claims("active", true, CLAIM, HELD));

        assertThat(isMember(withClient, issuer.token(CLAIM, HELD))).isTrue();
        assertThat(issuer.callsTo("/introspect")).isZero();
        assertThat(isMember(withClient, marked(CLAIM))).isTrue();
        assertThat(issuer.callsTo("/introspect")).isOne();
        assertThat(issuer.callsTo("/userinfo")).isZero();
    }

    @Test
    void onlyMarkedClaimsAreTakenAndOneThatTheAnswerLacksIsLost() throws Exception {
        issuer.answer("/userinfo", Map.of("sub", "alice", "fabric_role", List.of("facilityOperator")));

        Access access = anonymous.verify(marked(CLAIM, CLAIM, HELD));

        assertThat(access.claims().asMap()).doesNotContainKeys(CLAIM, "fabric_role");
        assertThat(access.holds(RI.group("vo")).permitted()).isFalse();
    }

    @Test
    void aFailedFetchIsNoDecisionAndIsNotRemembered() throws Exception {
        String token = marked(CLAIM);
        assertUndecided(anonymous, token, "HTTP 404");
        assertUndecided(withClient, token, "HTTP 404");

        issuer.answer("/userinfo", Map.of("sub", "alice", CLAIM, HELD));
        assertThat(isMember(anonymous, token)).isTrue();
    }

    @Test
    void theAnswerMustBeWholeAndAboutTheSamePerson() {
        for (String subject : Arrays.asList("bob", null)) {
            answerBoth(issuer.claims("active", true, "sub", subject, CLAIM, HELD));
            assertUndecided(anonymous, marked(CLAIM), "not about the token's subject");
            assertUndecided(withClient, marked(CLAIM), "not about the token's subject");
        }
        answerBoth(issuer.claims("active", true, "_claim_names", Map.of(CLAIM, "src")));
        assertUndecided(anonymous, marked(CLAIM, "jti", "2"), "left claims out of its answer too");
        assertUndecided(withClient, marked(CLAIM, "jti", "2"), "left claims out of its answer too");
    }

    @Test
    void saysWhyUserinfoCannotServe() {
        issuer.handle("/userinfo", exchange -> MockIssuer.reply(exchange, 403, "{}"));
        MockIssuerClient client = new MockIssuerClient();
        String bound = marked(CLAIM, "cnf", client.binding());
        DpopProof proof = new DpopProof(client.proof(bound, "GET", issuer.url()), "GET", URI.create(issuer.url()));

        assertUndecided(anonymous, marked(CLAIM), "the scope openid");
        assertUndecided(anonymous, marked(CLAIM, "sub", null), "no sub");
        assertThatThrownBy(() -> anonymous.verify(bound, proof))
                .isInstanceOf(IssuerUnavailableException.class)
                .hasMessageContaining("a client for introspection");
    }

    @Test
    void aTokenThatTheIssuerDisownsIsInvalid() {
        issuer.handle("/userinfo", exchange -> MockIssuer.reply(exchange, 401, "{}"));
        issuer.answer("/introspect", Map.of("active", false));

        assertThat(refusal(anonymous, marked(CLAIM))).isEqualTo(Reason.INACTIVE);
        assertThat(refusal(withClient, marked(CLAIM))).isEqualTo(Reason.INACTIVE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cnf", "sub", "aud", "exp", "scope"})
    void whatWasCheckedCannotBeLeftOut(String claim) {
        assertThat(refusal(anonymous, marked(claim))).isEqualTo(Reason.MALFORMED);
    }

    @Test
    void anUnreadableMarkerIsNotAnEmptyOne() {
        assertThat(refusal(anonymous, issuer.token("_claim_names", List.of(CLAIM))))
                .isEqualTo(Reason.MALFORMED);
    }

    @Test
    void aSignedAnswerCountsOnlyFromTheIssuersKeyAndForTheTokensClient() throws Exception {
        String token = marked(CLAIM, "azp", "app");

        answerWithJwt(issuer.tokenSignedBy(MockIssuer.newKey("first"), "aud", "app", CLAIM, HELD));
        assertUndecided(anonymous, token, "signature is wrong");
        answerWithJwt(issuer.token("aud", "app", "iss", "https://other.example", CLAIM, HELD));
        assertUndecided(anonymous, token, "(iss)");
        answerWithJwt(issuer.token("aud", "other", CLAIM, HELD));
        assertUndecided(anonymous, token, "(aud)");
        answerWithJwt(issuer.token("aud", "app", "sub", "bob", CLAIM, HELD));
        assertUndecided(anonymous, token, "(sub)");
        answerWithJwt("a.b.c.d.e");
        assertUndecided(anonymous, token, "user.info.encrypted.response.alg");
        answerWithJwt(issuer.token("aud", "app", CLAIM, HELD));
        assertThat(isMember(anonymous, token)).isTrue();
    }

    @Test
    void aRestrictingClaimThatCannotBeFetchedLetsNothingThrough() throws Exception {
        answerBoth(issuer.claims("active", true));

        assertUndecided(anonymous, marked("eppn", "fabric_role", "projectLead"), "a restriction would be lost");
        assertUndecided(withClient, marked("did", "hub_capabilities", List.of()), "a restriction would be lost");
        assertThat(isMember(anonymous, marked("did", CLAIM, HELD))).isTrue();
    }

    @Test
    void anAnswerThatTakesTheTokensPlaceMustKeepItsRestrictingClaims() throws Exception {
        Verifier asking =
                issuer.verifier().namespace(RI).introspection("id", "secret").build();
        issuer.answer("/introspect", issuer.claims("active", true, "fabric_role", "projectLead", CLAIM, HELD));

        assertUndecided(asking, issuer.token("eppn", "alice@example.org"), "introspection.token.claim");
        assertUndecided(asking, marked("affiliation"), "a restriction would be lost");
        assertThat(isMember(asking, issuer.token("did", "did:example:alice"))).isTrue();
    }

    @Test
    void aMissingClaimIsNotBlamedForADenialInAnotherLanguage() throws Exception {
        issuer.answer("/userinfo", Map.of("sub", "alice"));
        Access lacking = anonymous.verify(marked("cas_policy", CLAIM, HELD));
        Access lightweight = anonymous.verify(issuer.token("jti", "onltro:1", CLAIM, HELD));
        Request read = Request.of("read", "file", "/f");

        assertThat(lacking.decide(read).reason()).contains("userinfo.token.claim");
        assertThat(lacking.holds(RI.group("other")).reason()).doesNotContain("userinfo");
        assertThat(lightweight.decide(read).reason()).contains("lightweight.claim");
        assertThat(lightweight.holds(RI.group("other")).reason()).doesNotContain("lightweight");
    }

    private void answerWithJwt(String jwt) {
        issuer.handle("/userinfo", exchange -> {
            exchange.getResponseHeaders().set("Content-Type", "application/jwt");
            MockIssuer.reply(exchange, 200, jwt);
        });
    }

    private String marked(String claim, Object... changes) {
        Stream<Object> markers = Stream.of(
                "_claim_names",
                Map.of(claim, "src"),
                "_claim_sources",
                Map.of("src", Map.of("endpoint", issuer.url() + "/named-in-the-token")));
        return issuer.token(Stream.concat(markers, Stream.of(changes)).toArray());
    }

    private void answerBoth(Map<String, Object> claims) {
        issuer.answer("/userinfo", claims);
        issuer.answer("/introspect", claims);
    }

    private static boolean isMember(Verifier verifier, String token) throws VerificationException {
        return verifier.verify(token).holds(RI.group("vo")).permitted();
    }

    private static Reason refusal(Verifier verifier, String token) {
        return catchThrowableOfType(InvalidTokenException.class, () -> verifier.verify(token))
                .reason();
    }

    private static void assertUndecided(Verifier verifier, String token, String cause) {
        assertThatThrownBy(() -> verifier.verify(token))
                .isInstanceOf(IssuerUnavailableException.class)
                .hasMessageContaining(cause);
    }
}
