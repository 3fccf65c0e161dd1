package io.github.keycloakentitlements.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.verifier.MockIssuer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** A restriction in the wrong part of a request is refused where a token is the subject, and in a search. */
class ServeNearMissTest {

    private static final Map<String, Object> SLIVER = Map.of("project", "p", "category", "vm", "size", 1, "count", 1);

    @AutoClose
    private static final MockIssuer ISSUER = new MockIssuer();

    @AutoClose
    private static final Served SERVED = new Served("--issuer", ISSUER.url(), "--audience", MockIssuer.AUDIENCE);

    private static final String TOKEN = ISSUER.token("fabric_role", List.of("projectOwner:p"));

    @Test
    void aTokensSubjectHasNoRestriction() {
        assertThat(create("properties", Map.of("department", "x")).body()).startsWith("{\"decision\":true");
        assertThat(create("properties", Map.of("projectValid", false)).body())
                .startsWith("subject.properties.projectValid is not read");
        assertThat(create("projectValid", false).body()).startsWith("subject.projectValid is not read");
    }

    @Test
    void aSearchRefusesWhatOneOfItsActionsWould() {
        Served.Answer answer = SERVED.post(
                "/access/v1/search/action",
                Map.of(
                        "subject", Map.of("type", "token", "id", TOKEN),
                        "resource",
                                Map.of("type", "sliver", "id", "s", "properties", SLIVER, "projectTags", List.of())));

        assertThat(answer.body()).startsWith("resource.projectTags is not read");
        assertThat(answer.status()).isEqualTo(400);
    }

    private static Served.Answer create(String ofSubject, Object value) {
        return SERVED.post(
                "/access/v1/evaluation",
                Map.of(
                        "subject", Map.of("type", "token", "id", TOKEN, ofSubject, value),
                        "action", Map.of("name", "create"),
                        "resource", Map.of("type", "sliver", "id", "s", "properties", SLIVER)));
    }
}
