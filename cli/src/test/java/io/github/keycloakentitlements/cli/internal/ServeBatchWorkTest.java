package io.github.keycloakentitlements.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.policy.internal.Members;
import io.github.keycloakentitlements.verifier.MockIssuer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The entries of a batch share one bound on the work of matching a hub's specifications. */
class ServeBatchWorkTest {

    private static final String HUB = "did:example:owner/";
    private static final String KIM = "did:example:kim";
    private static final String OVER = "the batch is over the limit of 100,000,000 steps";

    @AutoClose
    private static final MockIssuer ISSUER = new MockIssuer();

    @AutoClose
    private static final Served SERVED = new Served("--issuer", ISSUER.url(), "--audience", MockIssuer.AUDIENCE);

    @Test
    void entriesThatEachStayWithinTheirOwnLimitAreRefusedOnceTheyPassTheBatchs() {
        String token = denying(10, i -> "*" + "a".repeat(240) + i + "*");

        List<Members> answers = readInABatch(token, "a".repeat(4_000), 20);

        assertThat(answers).hasSize(20);
        assertThat(answers.subList(0, 10)).allMatch(ServeBatchWorkTest::isPermit);
        assertThat(answers.subList(12, 20)).allSatisfy(ServeBatchWorkTest::isRefused);
        assertThat(readInABatch(token, "photo", 1_000)).hasSize(1_000).allMatch(ServeBatchWorkTest::isPermit);
    }

    @Test
    void theFieldsThatEachAnswerRepeatsCountToo() {
        List<Members> answers = readInABatch(denying(100, i -> "photo#" + "f".repeat(2_000) + i), "photo", 100);

        assertThat(answers.get(0).object("context").optionalStrings("redact").orElseThrow())
                .hasSize(100);
        isRefused(answers.get(99));
    }

    private static boolean isPermit(Members answer) {
        return answer.optionalBoolean("decision").orElseThrow();
    }

    private static void isRefused(Members answer) {
        assertThat(isPermit(answer)).isFalse();
        assertThat(answer.object("context").string("error")).contains(OVER);
    }

    /** Everything may be read, but for these paths. */
    private static String denying(int count, IntFunction<String> path) {
        List<Map<String, String>> all = new ArrayList<>();
        all.add(Map.of("did", KIM, "path", HUB + "**", "allow", "R"));
        IntStream.range(0, count).forEach(i -> all.add(Map.of("did", KIM, "path", HUB + path.apply(i), "deny", "R")));
        return ISSUER.token("did", KIM, "hub_capabilities", all);
    }

    private static List<Members> readInABatch(String token, String name, int times) {
        Map<String, Object> batch = Map.of(
                "subject", Map.of("type", "token", "id", token),
                "action", Map.of("name", "read"),
                "resource", Map.of("type", "hub", "id", HUB + name),
                "context", Map.of("canRedact", true),
                "evaluations", Collections.nCopies(times, Map.of()));
        return SERVED.post("/access/v1/evaluations", batch).json().objects("evaluations");
    }
}
