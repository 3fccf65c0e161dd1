package io.github.keycloakentitlements.policy.site;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.internal.GrantSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** What lies past a limit could take a right away, so the grant that stands before it must not count. */
class RestrictionsPastALimitTest {
    private static final Map<String, Object> ALLOW = Map.of("did", "did:a:kim", "path", "did:a:hub/**", "allow", "R");

    @Test
    void aHubDenialThatIsTooLargeTakesTheGrantWithIt() {
        Map<String, Object> denial = Map.of("did", "did:a:kim", "path", "did:a:hub/" + "*".repeat(256), "deny", "R");

        assertPermitsOnlyTheFirst(RestrictionsPastALimitTest::readHub, List.of(ALLOW), List.of(ALLOW, denial));
    }

    @Test
    void aHubDenialAfterTooManyGrantsTakesThemWithIt() {
        List<Object> most = Collections.nCopies(50_000, ALLOW);

        assertPermitsOnlyTheFirst(
                RestrictionsPastALimitTest::readHub,
                most,
                plus(most, Map.of("did", "did:a:kim", "path", "did:a:hub/a", "deny", "R")));
    }

    @Test
    void aMaskingRulePastALimitTakesTheWiderRuleWithIt() {
        List<Object> most = Collections.nCopies(50_000, "~@. %R");

        assertPermitsOnlyTheFirst(RestrictionsPastALimitTest::readDocument, most, plus(most, "~kim@example.com %"));
        assertPermitsOnlyTheFirst(
                RestrictionsPastALimitTest::readDocument,
                List.of("~@. %R"),
                List.of("~@. %R", "~kim@example.com %" + " ".repeat(65_536)));
    }

    @Test
    void anAffiliationPastTheLimitDoesNotEscapeTheSitesCeiling() {
        Site site = Site.parse("fabric: {limits: [{maxSize: 1, when: {affiliation: faculty}}]}", "site.yaml");
        Map<String, Object> sliver = Map.of("project", "p", "creator", "kim", "category", "vm", "size", 8, "count", 1);
        Request create = new Request("create", Map.of(), "sliver", "S", sliver, Map.of("held", List.of()));
        List<Object> many = Collections.nCopies(4_096, "staff@ab.example");

        assertPermitsOnlyTheFirst(
                affiliations -> decide(
                        site,
                        Map.of("sub", "kim", "fabric_role", "projectMember:p", "affiliation", affiliations),
                        create),
                many,
                plus(many, "faculty@ab.example"));
    }

    private static void assertPermitsOnlyTheFirst(
            Function<List<Object>, Decision> decide, List<Object> within, List<Object> past) {
        assertThat(decide.apply(within)).matches(Decision::permitted);
        Decision refusal = decide.apply(past);
        assertThat(refusal.permitted()).isFalse();
        assertThat(refusal.reason()).contains("over the limit of");
    }

    private static List<Object> plus(List<Object> items, Object last) {
        List<Object> more = new ArrayList<>(items);
        more.add(last);
        return more;
    }

    private static Decision readHub(List<Object> specifications) {
        return decide(
                Site.defaults(),
                Map.of("did", "did:a:kim", "hub_capabilities", specifications),
                Request.of("read", "hub", "did:a:hub/a"));
    }

    private static Decision readDocument(List<Object> rules) {
        Map<String, Object> claim =
                Map.of("identity", "kim@example.com", "domain", "example.com", "rules", Map.of("//v/a", rules));
        return decide(Site.defaults(), Map.of("arpa2_access", claim), Request.of("R", "document", "//v/a"));
    }

    private static Decision decide(Site site, Map<String, Object> claims, Request request) {
        return GrantSet.simulated(site.languages(), Claims.of(claims)).decide(request);
    }
}
