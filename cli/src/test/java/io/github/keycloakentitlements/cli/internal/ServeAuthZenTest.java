package io.github.keycloakentitlements.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.policy.internal.Members;
import io.github.keycloakentitlements.verifier.MockIssuer;
import io.github.keycloakentitlements.verifier.MockIssuerClient;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServeAuthZenTest {
    private static final String NS = "urn:example:ri.org";
    private static final String EVALUATION = "/access/v1/evaluation";
    private static final String EVALUATIONS = "/access/v1/evaluations";
    private static final String SEARCH = "/access/v1/search/action";
    private static final Map<String, String> VM = Map.of("type", "capability", "id", NS + ":res:vm");

    @AutoClose
    private static final MockIssuer ISSUER = new MockIssuer();

    private static final String TOKEN = ISSUER.token(
            "entitlements",
            List.of(NS + ":res:vm:act:read,stop", NS + ":res:disk:act:wipe", NS + ":group:vo"),
            "fabric_role",
            List.of("projectOwner:p"),
            "fabric_project",
            List.of("p"),
            "wlcg.ver",
            "1.0",
            "scope",
            "storage.read:/data",
            "arpa2_access",
            Map.of(
                    "identity",
                    "alice@ri.example",
                    "domain",
                    "ri.example",
                    "rules",
                    Map.of("//docs/a", List.of("~@. %RW"))),
            "did",
            "did:example:alice",
            "hub_capabilities",
            List.of(Map.of("did", "did:example:alice", "path", "did:example:bob/photos", "allow", "CR---")));

    @AutoClose
    private static Served served;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        Path site = Files.writeString(folder.resolve("site.yaml"), "arpa2: {domain: ri.example}");
        served = new Served(
                "--issuer",
                ISSUER.url(),
                "--audience",
                MockIssuer.AUDIENCE,
                "--namespace",
                NS,
                "--site",
                site.toString(),
                "--audit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            capability  | urn:example:ri.org:res:vm   | read stop                    | wipe
            entitlement | urn:example:ri.org:group:vo | hold                         | read
            project     | p                           | addMember removeMember read  | deleteProject
            file        | /data/f                     | read lookup chdir            | write
            document    | //docs/a                    | W R V                        | D
            hub         | did:example:bob/photos      | create read                  | delete
            """)
    void decidesAndSearchesInEveryLanguage(String type, String id, String permitted, String denied) {
        Map<String, String> resource = Map.of("type", type, "id", id);

        Members found = served.post(SEARCH, Map.of("subject", subject(TOKEN), "resource", resource))
                .json();

        assertThat(found.objects("results"))
                .map(result -> result.string("name"))
                .containsExactly(permitted.split(" "));
        assertThat(permitted.split(" ")).allMatch(action -> isPermit(evaluate(subject(TOKEN), action, resource)));
        assertThat(isPermit(evaluate(subject(TOKEN), denied, resource))).isFalse();
    }

    @Test
    void aBadTokenOrTypedClaimsAreADenial() {
        Served.Answer expired = evaluate(subject(ISSUER.token("exp", 1)), "read", VM);
        Served.Answer typed = evaluate(
                Map.of("type", "claims", "id", "a", "properties", Map.of("entitlements", NS + ":res:vm:act:read")),
                "read",
                VM);
        Served.Answer search = served.post(SEARCH, Map.of("subject", subject("x"), "resource", VM));

        assertThat(isPermit(expired)).isFalse();
        assertThat(expired.json().object("context").string("failure")).isEqualTo("invalid_token");
        assertThat(isPermit(typed)).isFalse();
        assertThat(search.status()).isEqualTo(200);
        assertThat(search.json().objects("results")).isEmpty();
        assertThat(search.body()).contains("invalid_token");
    }

    @Test
    void anIssuerThatCannotBeAskedIsNoDenial() {
        Object marked = subject(ISSUER.token("_claim_names", Map.of("entitlements", "src")));

        assertThat(List.of(
                        evaluate(marked, "read", VM), served.post(SEARCH, Map.of("subject", marked, "resource", VM))))
                .allMatch(answer -> answer.status() == 503 && answer.body().contains("issuer_unavailable"));
    }

    @ParameterizedTest
    @CsvSource({
        "execute_all, read wipe stop, true false true", "deny_on_first_deny, read wipe stop, true false",
        "deny_on_first_deny, read stop, true true", "permit_on_first_permit, wipe read stop, false true"
    })
    void aBatchStopsWhereItsSemanticSays(String semantic, String actions, String decisions) {
        List<?> items = Stream.of(actions.split(" "))
                .map(name -> Map.of("action", Map.of("name", name)))
                .toList();

        assertThat(batch(Map.of(
                        "subject",
                        subject(TOKEN),
                        "resource",
                        VM,
                        "evaluations",
                        items,
                        "options",
                        Map.of("evaluations_semantic", semantic))))
                .isEqualTo(decisions);
    }

    @Test
    void anEntryOverridesTheDefaultsAndFailsAlone() {
        Map<String, Object> request =
                new HashMap<>(Map.of("subject", subject(TOKEN), "resource", VM, "action", Map.of("name", "read")));
        assertThat(isPermit(served.post(EVALUATIONS, request))).isTrue();

        request.put(
                "evaluations",
                List.of(
                        Map.of("subject", subject(ISSUER.token())),
                        Map.of("resource", Map.of("type", "capability")),
                        Map.of()));

        assertThat(batch(request)).isEqualTo("false false true");
        assertThat(served.post(EVALUATIONS, request).body()).contains("evaluations[1].resource.id is missing");
    }

    @Test
    void aDpopProofServesOneBatch() {
        MockIssuerClient client = new MockIssuerClient();
        String token = ISSUER.token("entitlements", NS + ":res:vm:act:read", "cnf", client.binding());
        Object dpop = Map.of(
                "proof",
                client.proof(token, "GET", "https://api.example/vm"),
                "method",
                "GET",
                "url",
                "https://api.example/vm");
        Map<String, Object> request = Map.of(
                "subject",
                Map.of("type", "token", "id", token, "properties", Map.of("dpop", dpop)),
                "action",
                Map.of("name", "read"),
                "resource",
                VM,
                "evaluations",
                List.of(Map.of(), Map.of()));

        assertThat(batch(request)).isEqualTo("true true");
        assertThat(batch(request)).isEqualTo("false false");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POST /access/v1/evaluation    | {                                         | 400 | bad JSON
            POST /access/v1/evaluation    | {}                                        | 400 | subject is missing
            POST /access/v1/evaluations   | {"evaluations": 1}                        | 400 | evaluations must be an array
            POST /access/v1/evaluations   | {"options": {"evaluations_semantic": ""}} | 400 | must be execute_all
            POST /access/v1/search/action | {}                                        | 400 | resource is missing
            GET /access/v1/evaluation     | ''                                        | 405 | use POST
            GET /x/../health              | ''                                        | 404 | no such endpoint
            GET /forward-auth             | ''                                        | 403 | no forwardAuth section
            """)
    void aRequestWithoutTheStandardsShapeIsAnError(String line, String body, int status, String message) {
        Served.Answer answer = served.send(line, body, "X-Request-ID: r-1");

        assertThat(answer.status()).isEqualTo(status);
        assertThat(answer.body()).contains(message);
        assertThat(answer.headers()).containsEntry("X-Request-ID", "r-1");
    }

    @Test
    void refusesAnotherContentTypeAndTooLongABatch() {
        assertThat(served.send("POST " + EVALUATION, "{}", "Content-Type: text/plain")
                        .body())
                .contains("must be application/json");
        assertThat(served.post(EVALUATIONS, Map.of("evaluations", Collections.nCopies(1001, Map.of())))
                        .status())
                .isEqualTo(400);
    }

    @Test
    void aBatchCannotMultiplyALargeDefault() {
        Served.Answer answer = served.post(
                EVALUATIONS,
                Map.of(
                        "subject", subject(TOKEN),
                        "action", Map.of("name", "read"),
                        "resource", Map.of("type", "capability", "id", NS + ":res:" + "x".repeat(10_000)),
                        "evaluations", Collections.nCopies(1000, Map.of())));

        assertThat(answer.body().length()).isLessThan(1000);
        assertThat(answer.status()).isEqualTo(400);
    }

    @Test
    void aFullBatchCanShareALargeToken() {
        String token = ISSUER.token("entitlements", NS + ":res:vm:act:read", "padding", "x".repeat(10_000));

        assertThat(batch(Map.of(
                                "subject", subject(token),
                                "action", Map.of("name", "read"),
                                "resource", VM,
                                "evaluations", Collections.nCopies(1000, Map.of())))
                        .split(" "))
                .hasSize(1000)
                .containsOnly("true");
    }

    @Test
    void publishesItsMetadataHealthMetricsAndAuditWithNoToken() {
        evaluate(subject(TOKEN), "read", VM);
        evaluate(subject(ISSUER.token("aud", "other")), "read", VM);

        assertThat(served.send("GET /.well-known/authzen-configuration", "")
                        .json()
                        .values())
                .isEqualTo(Map.of(
                        "policy_decision_point",
                        served.url().toString(),
                        "access_evaluation_endpoint",
                        served.url() + EVALUATION,
                        "access_evaluations_endpoint",
                        served.url() + EVALUATIONS,
                        "search_action_endpoint",
                        served.url() + SEARCH));
        assertThat(served.send("GET /health", "").status()).isEqualTo(200);
        assertThat(served.send("GET /metrics", "").body())
                .containsPattern("entitlements_decisions_total\\{decision=\"permit\"} [1-9]")
                .contains(
                        "entitlements_tokens_total{result=\"audience\"} 1",
                        "entitlements_issuer_call_seconds_count{answered=\"true\"")
                .contains("entitlements_http_request_seconds_count{endpoint=\"/access/v1/evaluation\",status=\"200\"}");
        assertThat(served.output())
                .contains("\"event\":\"permit\"", "\"subject\":\"alice\"", "\"event\":\"invalid_token\"")
                .doesNotContain("eyJ");
    }

    @Test
    void saysWhyItCannotStart() {
        String[] taken = {
            "serve",
            "--issuer",
            ISSUER.url(),
            "--audience",
            "a",
            "--port",
            String.valueOf(served.url().getPort())
        };

        assertThat(Run.of("", taken).err()).contains("cannot listen on", "already in use");
        assertThat(Run.of("", "serve").err()).contains("needs --issuer and --audience");
        assertThat(Run.of("", "serve", "--port", "70000").status()).isEqualTo(Main.BAD_INPUT);
    }

    @Test
    void finishesARequestInHandBeforeItStops() throws Exception {
        try (MockIssuer slow = new MockIssuer();
                Served stopping =
                        new Served("--issuer", slow.url(), "--audience", MockIssuer.AUDIENCE, "--namespace", NS)) {
            slow.handle("/userinfo", exchange -> {
                stopping.beginToStop();
                while (isUp(stopping)) {
                    Thread.yield();
                }
                MockIssuer.reply(
                        exchange, 200, Json.print(Map.of("sub", "alice", "entitlements", NS + ":res:vm:act:read")));
            });
            Object marked = subject(slow.token("_claim_names", Map.of("entitlements", "src")));

            assertThat(isPermit(stopping.post(
                            EVALUATION, Map.of("subject", marked, "action", Map.of("name", "read"), "resource", VM))))
                    .isTrue();
        }
    }

    private static boolean isUp(Served service) {
        try {
            return service.send("GET /health", "").status() == 200;
        } catch (UncheckedIOException | IndexOutOfBoundsException e) {
            return false;
        }
    }

    private static Object subject(String token) {
        return Map.of("type", "token", "id", token);
    }

    private static Served.Answer evaluate(Object subject, String action, Object resource) {
        return served.post(
                EVALUATION, Map.of("subject", subject, "action", Map.of("name", action), "resource", resource));
    }

    private static String batch(Object request) {
        return served.post(EVALUATIONS, request).json().objects("evaluations").stream()
                .map(answer -> answer.optionalBoolean("decision").orElseThrow().toString())
                .collect(Collectors.joining(" "));
    }

    private static boolean isPermit(Served.Answer answer) {
        assertThat(answer.status()).as(answer.body()).isEqualTo(200);
        return answer.json().optionalBoolean("decision").orElseThrow();
    }

    @Test
    void aFormIsRefusedEvenIfItsBodyIsJson() {
        String body = Json.print(Map.of("subject", subject(TOKEN), "action", Map.of("name", "read"), "resource", VM));

        for (String path : List.of(EVALUATION, EVALUATIONS, SEARCH)) {
            assertThat(served.send("POST " + path, body, "Content-Type: application/x-www-form-urlencoded")
                            .status())
                    .isEqualTo(400);
            assertThat(served.send("POST " + path, body, "Content-Type: Application/JSON; charset=utf-8")
                            .status())
                    .isEqualTo(200);
        }
    }

    @Test
    void aPublicAddressWithAPathHasItsMetadataAndEndpointsWhereClientsLook() throws InterruptedException {
        String metadata = "GET /.well-known/authzen-configuration";
        try (Served tenant = new Served(
                "--issuer",
                ISSUER.url(),
                "--audience",
                MockIssuer.AUDIENCE,
                "--namespace",
                NS,
                "--public-url",
                "https://pdp.example.org/ri/one/")) {
            assertThat(tenant.send(metadata + "/ri/one", "").body())
                    .contains("\"https://pdp.example.org/ri/one" + EVALUATION + "\"")
                    .isEqualTo(tenant.send(metadata, "").body());
            assertThat(tenant.send(metadata + "/ri/two", "").status()).isEqualTo(404);
            assertThat(tenant.post(
                                    "/ri/one" + EVALUATION,
                                    Map.of("subject", subject(TOKEN), "action", Map.of("name", "read"), "resource", VM))
                            .body())
                    .startsWith("{\"decision\":true");
        }
    }

    @Test
    void aMisspeltPartOfAnEntryDoesNotLeaveTheDefaultInItsPlace() {
        Map<String, String> disk = Map.of("type", "capability", "id", NS + ":res:disk");

        assertThat(batch(Map.of(
                        "subject",
                        subject(TOKEN),
                        "action",
                        Map.of("name", "read"),
                        "resource",
                        VM,
                        "evaluations",
                        List.of(Map.of("Resource", disk), Map.of("note", disk)))))
                .isEqualTo("false true");
    }
}
