package io.github.keycloakentitlements.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.keycloakentitlements.verifier.internal.http.Credentials;
import io.github.keycloakentitlements.verifier.internal.http.Refusal;
import io.github.keycloakentitlements.verifier.internal.http.Requirement;
import io.github.keycloakentitlements.verifier.internal.http.Template;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From a request's headers to its answer: the part that every HTTP adapter shares. */
class GuardedRequestTest {
    private static final String NAMESPACE = "urn:example:ri.org";
    private static final String URL = "https://files.example/f";
    private static final MockIssuerClient CLIENT = new MockIssuerClient();

    @AutoClose
    private final MockIssuer issuer = new MockIssuer();

    private final Verifier verifier = issuer.verifier().namespace(NAMESPACE).build();

    @Test
    void aRequestNeedsExactlyOneToken() throws Refusal {
        String token = issuer.token();

        assertThat(verify(List.of(" bEARER  " + token), List.of()).subject()).contains("alice");
        assertRefused(() -> verify(List.of(), List.of()), 401, "Bearer realm=\"api\", DPoP");
        assertRefused(() -> verify(List.of("Basic " + token), List.of()), 401, "Bearer realm=\"api\", DPoP");
        assertRefused(() -> verify(List.of("Bearer"), List.of()), 400, "Bearer .*invalid_request");
        assertRefused(
                () -> verify(List.of("Bearer " + token, "Bearer other"), List.of()), 400, "Bearer .*invalid_request");
        assertRefused(() -> verify(List.of("Bearer other"), List.of()), 401, "Bearer .*invalid_token");
    }

    @Test
    void aBoundTokenNeedsItsSchemeAndExactlyOneNewProof() throws Refusal {
        String token = issuer.token("cnf", CLIENT.binding());
        String proof = CLIENT.proof(token, "GET", URL);
        List<String> dpop = List.of("DPoP " + token);

        assertRefused(() -> verify(List.of("Bearer " + token), List.of(proof)), 401, "Bearer .*invalid_token");
        assertRefused(() -> verify(List.of("DPoP " + issuer.token()), List.of(proof)), 401, "DPoP .*invalid_token");
        assertRefused(() -> verify(dpop, List.of()), 401, "DPoP .*invalid_dpop_proof");
        assertRefused(() -> verify(dpop, List.of("other")), 401, "DPoP .*invalid_dpop_proof");
        assertRefused(() -> verify(dpop, List.of(proof, proof)), 401, "DPoP .*invalid_dpop_proof");
        assertThat(verify(dpop, List.of(proof)).subject()).contains("alice");
        assertRefused(() -> verify(dpop, List.of(proof)), 401, "DPoP .*invalid_dpop_proof");
    }

    @ParameterizedTest
    @CsvSource({
        "'', https://files.example/f",
        "GET, //files.example/f",
        "GET, https:/f",
        "GET, https://files.example/a b"
    })
    void noProofFitsARequestThatIsOnlyPartlyKnown(String method, String url) {
        Credentials credentials = new Credentials(name -> List.of("DPoP a"));

        assertRefused(
                () -> credentials.verify(verifier, method, () -> URI.create(url)), 401, "DPoP .*invalid_dpop_proof");
    }

    @Test
    void aClientIsNotToldWhyTheIssuerFailed() {
        issuer.handle("/keys", Fault.ERROR.handler);

        Refusal refusal =
                catchThrowableOfType(Refusal.class, () -> verify(List.of("Bearer " + issuer.token()), List.of()));

        assertThat(refusal.status()).isEqualTo(503);
        assertThat(refusal.headers()).isEqualTo(Map.of("Retry-After", "5"));
    }

    @Test
    void aRequirementStopsWhatIsDeniedOrCannotBeAsked() throws Exception {
        Access access = verifier.verify(issuer.token("entitlements", List.of(NAMESPACE + ":res:vm:a:act:read#x")));
        Requirement read = Requirement.of("read", "capability", NAMESPACE + ":res:vm:{id}");

        read.enforce(access, Map.of("id", "a"));

        for (String id : List.of("b", "a:act:read", "a/b", ".", "")) {
            assertRefused(() -> read.enforce(access, Map.of("id", id)), 403, "Bearer .*insufficient_scope");
        }
        assertThatThrownBy(() -> read.enforce(access, Map.of())).hasMessageContaining("which its route lacks");
    }

    @Test
    void aRoutesValueStaysInItsPlaceInAPath() {
        Template one = new Template("/home/{name}/notes", false);
        Template rest = new Template("/home/{*name}", false);

        for (String name : List.of("", ".", "..", "a/b", "a\\b")) {
            assertThatThrownBy(() -> one.fill(Map.of("name", name))).hasMessageContaining("not one segment");
        }
        assertThat(List.of("a/b", "/a/b", "a/b/"))
                .map(name -> rest.fill(Map.of("name", name)))
                .containsExactly("/home/a/b", "/home/a/b", "/home/a/b/");
        assertThat(new Template("{*name}", true).fill(Map.of("name", "a/b/"))).isEqualTo("a:b");
        assertThatThrownBy(() -> new Template(" ", false)).hasMessageContaining("is empty");
        assertThatThrownBy(() -> Requirement.of(" ", "file", "/a")).hasMessageContaining("is empty");
    }

    @ParameterizedTest
    @CsvSource({"p1, true", "p2, false"})
    void aRequirementsPropertiesComeFromTheRoute(String project, boolean permitted) throws Exception {
        Access access = verifier.verify(issuer.token("fabric_role", List.of("projectOwner:p1")));
        Requirement delete =
                Requirement.of("delete", "slice", "s").withProperties(Map.of("project", new Template("{p}", false)));

        assertThat(delete.variables()).containsExactly("p");
        assertThat(delete.decide(access, Map.of("p", project)).permitted()).isEqualTo(permitted);
    }

    private Access verify(List<String> authorization, List<String> proofs) throws Refusal {
        return new Credentials(Map.of("Authorization", authorization, "DPoP", proofs)::get)
                .verify(verifier, "GET", () -> URI.create(URL));
    }

    private static void assertRefused(ThrowingCallable request, int status, String challenge) {
        assertThatThrownBy(request).isInstanceOfSatisfying(Refusal.class, refusal -> {
            assertThat(refusal.status()).isEqualTo(status);
            assertThat(refusal.headers().get("WWW-Authenticate")).matches(challenge + ".*");
        });
    }
}
