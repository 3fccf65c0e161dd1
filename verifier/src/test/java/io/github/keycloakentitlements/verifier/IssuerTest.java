package io.github.keycloakentitlements.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.crypto.opts.AllowWeakRSAKey;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import io.github.keycloakentitlements.policy.aarc.Namespace;
import io.github.keycloakentitlements.verifier.InvalidTokenException.Reason;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keys, discovery and introspection, against an issuer that changes or fails. */
class IssuerTest {
    private static final RSAKey SECOND = MockIssuer.newKey("second");

    @AutoClose
    private final MockIssuer issuer = new MockIssuer();

    @Test
    void fetchesKeysOnceAndThenWorksOffline() throws Exception {
        Verifier verifier = issuer.verifier().build();
        assertThat(issuer.callsTo(MockIssuer.DISCOVERY)).isZero();

        verifier.verify(issuer.token());
        verifier.verify(issuer.token());
        assertThat(issuer.callsTo("/keys")).isOne();

        issuer.close();
        assertThat(verifier.verify(issuer.token("sub", "bob")).subject()).contains("bob");
    }

    @Test
    void followsARotationAtOnce() throws Exception {
        Verifier verifier = issuer.verifier().build();
        verifier.verify(issuer.token());

        issuer.publish(SECOND);

        assertThat(verifier.verify(issuer.tokenSignedBy(SECOND)).subject()).contains("alice");
        assertThat(reasonOf(verifier, issuer.token())).isEqualTo(Reason.UNKNOWN_KEY);
    }

    @Test
    void aShortRsaKeyIsNoKey() throws Exception {
        RSAKey weak = new RSAKeyGenerator(2040, true).generate();
        issuer.publish(weak);
        JWSObject token = new JWSObject(new JWSHeader(JWSAlgorithm.RS256), new Payload(issuer.claims()));
        token.sign(new RSASSASigner(weak.toPrivateKey(), Set.of(AllowWeakRSAKey.getInstance())));

        assertThat(reasonOf(issuer.verifier().build(), token.serialize())).isEqualTo(Reason.UNKNOWN_KEY);
    }

    @Test
    void unknownKeyIdsAreBadTokensAndDoNotFloodTheIssuer() throws Exception {
        Verifier verifier = issuer.verifier().build();
        String unknown = issuer.tokenSignedBy(SECOND);

        for (int i = 0; i < 500; i++) {
            assertThat(reasonOf(verifier, unknown)).isEqualTo(Reason.UNKNOWN_KEY);
        }

        assertThat(issuer.callsTo("/keys")).isLessThan(50);
        assertThat(verifier.verify(issuer.token()).subject()).contains("alice");
    }

    @Test
    void anIssuerThatIsDownIsNeverABadToken() {
        Verifier verifier = issuer.verifier().build();
        issuer.close();

        for (int i = 0; i < 5; i++) {
            assertUnavailable(verifier, "no connection");
        }
    }

    @Test
    void refusesADiscoveryDocumentOfAnotherIssuer() {
        issuer.answer(
                MockIssuer.DISCOVERY, Map.of("issuer", issuer.url() + "/other", "jwks_uri", issuer.url() + "/keys"));

        assertUnavailable(issuer.verifier().build(), "is for the issuer");
    }

    @Test
    void introspectionDecidesOnTheAnswerAndNotOnTheToken() throws Exception {
        Namespace ri = Namespace.parse("urn:example:ri.org");
        issuer.answer(
                "/introspect",
                issuer.claims("active", true, "entitlements", ri.group("now").toString()));

        Access access = issuer.verifier()
                .namespace(ri)
                .introspection("id", "secret")
                .build()
                .verify(issuer.token("entitlements", ri.group("before").toString()));

        assertThat(access.holds(ri.group("now")).permitted()).isTrue();
        assertThat(access.holds(ri.group("before")).permitted()).isFalse();
    }

    @Test
    void introspectionNeedsActiveToBeTrue() {
        Verifier verifier = issuer.verifier()
                .introspection("id", "secret")
                .introspectionCache(Duration.ZERO)
                .build();

        issuer.answer("/introspect", issuer.claims("active", false));
        assertThat(reasonOf(verifier, issuer.token())).isEqualTo(Reason.INACTIVE);
        issuer.answer("/introspect", issuer.claims("active", "true"));
        assertUnavailable(verifier, "without \"active\"");
    }

    @Test
    void introspectionCannotWidenATokensAudience() {
        issuer.answer("/introspect", issuer.claims("active", true));

        assertThat(reasonOf(issuer.verifier().introspection("id", "secret").build(), issuer.token("aud", "other")))
                .isEqualTo(Reason.AUDIENCE);
    }

    @ParameterizedTest
    @ValueSource(strings = {".", "==", "+", "/", "~"})
    void anExtraCharacterDoesNotMakeAJwtOpaque(String extra) {
        issuer.answer("/introspect", issuer.claims("active", true));

        assertThat(reasonOf(
                        issuer.verifier().introspection("id", "secret").build(), issuer.token("aud", "other") + extra))
                .isEqualTo(Reason.MALFORMED);
    }

    private static Reason reasonOf(Verifier verifier, String token) {
        return catchThrowableOfType(InvalidTokenException.class, () -> verifier.verify(token))
                .reason();
    }

    private void assertUnavailable(Verifier verifier, String cause) {
        assertThatThrownBy(() -> verifier.verify(issuer.token()))
                .isInstanceOf(IssuerUnavailableException.class)
                .hasMessageContaining(cause);
    }
}
