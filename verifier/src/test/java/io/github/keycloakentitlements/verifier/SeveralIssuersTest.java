package io.github.keycloakentitlements.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.nimbusds.jose.jwk.RSAKey;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.aarc.Namespace;
import io.github.keycloakentitlements.policy.cas.FileLanguage;
import io.github.keycloakentitlements.policy.fabric.Role;
import io.github.keycloakentitlements.policy.site.Site;
import io.github.keycloakentitlements.verifier.InvalidTokenException.Reason;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class SeveralIssuersTest {
    private static final Namespace A = Namespace.parse("urn:example:a.org");
    private static final Namespace B = Namespace.parse("urn:example:b.org");
    private static final RSAKey B_KEY = MockIssuer.newKey("first");

    @AutoClose
    private final MockIssuer a = new MockIssuer();

    @AutoClose
    private final MockIssuer b = new MockIssuer();

    @Test
    void aTokenGetsNothingFromAnothersNamespace() throws Exception {
        Verifier verifier = Verifier.forIssuers(
                        a.verifier().namespace(A), b.verifier().namespace(B))
                .build();
        List<String> both = List.of(A.group("vo").toString(), B.group("vo").toString());

        Access access = verifier.verify(b.token("entitlements", both));

        assertThat(access.issuer()).isEqualTo(b.url());
        assertThat(access.holds(B.group("vo")).permitted()).isTrue();
        assertThat(access.holds(A.group("vo")).toString())
                .startsWith("deny")
                .contains("does not trust the namespace " + A);
    }

    @Test
    void eachIsTrustedForTheLanguagesAndPathsOfItsEntryAlone() throws Exception {
        Verifier verifier = site(
                        "fabric: {}, files: {ceiling: ['read /a/*']}",
                        "files: {ceiling: ['read /b/*'], wlcgBasePath: /b}")
                .build();
        Object[] claims = {
            "fabric_role",
            List.of("facilityOperator"),
            "did",
            "did:example:owner",
            "wlcg.ver",
            "1.0",
            "scope",
            "storage.read:/"
        };
        Access fromA = verifier.verify(a.token(claims));
        Access fromB = verifier.verify(b.token(claims));

        assertThat(fromA.has(Role.Global.FACILITY_OPERATOR).permitted()).isTrue();
        assertThat(fromB.has(Role.Global.FACILITY_OPERATOR).toString())
                .startsWith("deny")
                .contains("does not trust the issuer");
        assertThat(fromB.decide(Request.of("read", "project", "p")).toString())
                .startsWith("deny")
                .contains("does not trust the issuer");
        assertThat(fromA.decide(Request.of("read", "hub", "did:example:owner/x"))
                        .permitted())
                .isFalse();
        assertThat(Stream.of("/a/f", "/b/f")
                        .filter(path ->
                                fromA.decide(Request.of("read", "file", path)).permitted()))
                .containsExactly("/a/f");
        assertThat(Stream.of("/a/f", "/b/f")
                        .filter(path ->
                                fromB.decide(Request.of("read", "file", path)).permitted()))
                .containsExactly("/b/f");
    }

    @Test
    void anIssuerCannotNameItselfTheOwnerOfAnothersHub() throws Exception {
        Verifier verifier = site("hub: {owners: ['did:example:ann']}", "hub: {owners: ['did:example:ben']}")
                .build();
        Request read = Request.of("read", "hub", "did:example:ann/photos");

        assertThat(verifier.verify(a.token("did", "did:example:ann"))
                        .decide(read)
                        .permitted())
                .isTrue();
        assertThat(verifier.verify(b.token("did", "did:example:ann"))
                        .decide(read)
                        .toString())
                .startsWith("deny")
                .contains("does not trust the issuer for the hub");
    }

    @Test
    void anEntryOnItsOwnIsTrustedForNoMore() throws Exception {
        Site entry =
                Site.parse(yaml("hub: {}", "hub: {}"), "site.yaml").issuers().get(0);

        Access access = Verifier.forSite(entry).build().verify(a.token("fabric_role", List.of("facilityOperator")));

        assertThat(access.has(Role.Global.FACILITY_OPERATOR).permitted()).isFalse();
    }

    @Test
    void oneSubjectAtTwoIssuersIsTwoPeople() throws Exception {
        Verifier verifier = site("fabric: {}", "fabric: {}").build();
        Access fromA = verifier.verify(a.token("fabric_role", List.of("projectLead")));
        Access fromB = verifier.verify(b.token("fabric_role", List.of("projectLead")));
        Request delete =
                new Request("deleteProject", Map.of(), "project", "p", Map.of("creator", a.url() + "#alice"), Map.of());

        assertThat(fromA.subject()).isEqualTo(fromB.subject());
        assertThat(fromA.userId()).contains(a.url() + "#alice");
        assertThat(fromA.decide(delete).permitted()).isTrue();
        assertThat(fromB.decide(delete).permitted()).isFalse();
    }

    @Test
    void oneIssuerCannotSignForAnother() {
        b.publish(B_KEY);
        Verifier verifier = site("fabric: {}", "fabric: {}").build();

        assertThat(refusal(verifier, a.tokenSignedBy(B_KEY))).isEqualTo(Reason.SIGNATURE);
        assertThat(refusal(verifier, a.token("iss", a.url() + "/other"))).isEqualTo(Reason.ISSUER);
        assertThat(refusal(verifier, a.token("iss", null))).isEqualTo(Reason.ISSUER);
    }

    @Test
    void aTokenIsShownOnlyToItsOwnIssuerAndOneThatIsDownStopsNoOther() throws Exception {
        String introspecting = "fabric: {}, introspection: {client: c, secretVariable: SECRET}";
        Verifier verifier = site(introspecting, introspecting).build();
        b.answer("/introspect", b.claims("active", true));

        assertThat(verifier.verify(b.token()).issuer()).isEqualTo(b.url());
        assertThat(refusal(verifier, "opaque")).isEqualTo(Reason.MALFORMED);
        assertThat(a.callsTo("/introspect")).isZero();
        assertThatThrownBy(() -> verifier.verify(a.token())).isInstanceOf(IssuerUnavailableException.class);
        assertThat(b.callsTo("/introspect")).isOne();
    }

    @Test
    void refusesAListThatWouldTrustMoreOrLessThanWasMeant() {
        assertThatThrownBy(() -> Verifier.forIssuers(a.verifier()).build()).hasMessageContaining("trusted for nothing");
        assertThatThrownBy(() -> Verifier.forIssuers(
                                a.verifier().namespace(A), a.verifier().namespace(B))
                        .build())
                .hasMessageContaining("listed twice");
        assertThatThrownBy(() -> Verifier.forIssuers(a.verifier().language(FileLanguage.standard()))
                        .build())
                .hasMessageContaining("need a ceiling");
        assertThatThrownBy(() -> Verifier.forIssuers(a.verifier(), b.verifier()).namespace(A))
                .hasMessageContaining("belongs to one issuer");
    }

    @Test
    void aMissingSecretNamesItsVariable() {
        assertThatThrownBy(() -> site("hub: {}", "hub: {}, introspection: {client: c, secretVariable: OTHER}"))
                .hasMessageContaining("the environment variable \"OTHER\"");
    }

    private Verifier.Builder site(String ofA, String ofB) {
        return Verifier.forSite(Site.parse(yaml(ofA, ofB), "site.yaml"), Map.of("SECRET", "s")::get);
    }

    private String yaml(String ofA, String ofB) {
        return "issuers: [{issuer: '%s', audience: dashboard, %s}, {issuer: '%s', audience: dashboard, %s}]"
                .formatted(a.url(), ofA, b.url(), ofB);
    }

    private static Reason refusal(Verifier verifier, String token) {
        return catchThrowableOfType(InvalidTokenException.class, () -> verifier.verify(token))
                .reason();
    }
}
