package io.github.keycloakentitlements.policy.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.aarc.Namespace;
import io.github.keycloakentitlements.policy.aarc.internal.StoredCapability;
import io.github.keycloakentitlements.policy.aarc.internal.StoredRole;
import io.github.keycloakentitlements.policy.arpa2.Identity;
import io.github.keycloakentitlements.policy.arpa2.internal.StoredRule;
import io.github.keycloakentitlements.policy.cas.internal.StoredFileRight;
import io.github.keycloakentitlements.policy.hub.internal.StoredSpecification;
import io.github.keycloakentitlements.policy.internal.Expiry;
import io.github.keycloakentitlements.policy.internal.GrantSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Values as they come from a web page, a mail or a spreadsheet. */
class PastedValuesTest {
    static final List<String> BLANKS = List.of(" ", "\t", "\r\n", "\u00A0", "\u200B", "\uFEFF", " \u3000\n");

    private static final Map<String, Function<String, Object>> GRANTS = Map.of(
            "vm:act:read",
            text -> StoredCapability.parse(text, Namespace.parse("urn:example:ri.org")),
            "read /store/a",
            StoredFileRight::parse,
            "%RW //v/a",
            text -> List.of(
                    StoredRule.parse(text).name(), StoredRule.parse(text).clausesOf(Identity.parse("kim@example.com"))),
            "{\"path\": \"a\", \"deny\": \"R\"}",
            text -> StoredSpecification.parse(text).toString(),
            "admin",
            StoredRole::subgroup,
            "2027-06-30",
            Expiry::parse);

    @ParameterizedTest(name = "{index}")
    @FieldSource("BLANKS")
    void aGrantWithBlanksAroundItIsReadAsWithout(String blank) {
        GRANTS.forEach((grant, parser) ->
                assertThat(parser.apply(blank + grant + blank)).as(grant).isEqualTo(parser.apply(grant)));
    }

    @Test
    void fileRightsMayBeJoinedBySemicolons() {
        assertThat(StoredFileRight.parse("read; lookup ;write /a;b"))
                .hasToString(StoredFileRight.parse("read,lookup,write /a;b").toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"category: vm\u00A0", "category: ' vm '", "when: {project: \u200Bp}"})
    void aBlankDoesNotMakeASitesLimitCoverNothing(String coverage) {
        assertThat(createLargeVm(coverage, "vm").reason()).contains("site.yaml:1");
        assertThat(createLargeVm("category: gpu", "vm").permitted()).isTrue();
    }

    @Test
    void aBlankInARequestDoesNotEscapeASitesLimit() {
        assertThat(createLargeVm("category: vm", "vm\u00A0").details()).containsKey("error");
    }

    @ParameterizedTest
    @ValueSource(strings = {"category: vm;gpu", "aggregate: A; B", "when: {project: p;q}"})
    void namesJoinedBySemicolonsAreNotTakenForOne(String coverage) {
        assertThatThrownBy(() -> createLargeVm(coverage, "vm")).hasMessageContaining("is not one exact");
    }

    private static Decision createLargeVm(String coverage, String category) {
        Site site = Site.parse("fabric: {limits: [{maxSize: 1, " + coverage + "}]}", "site.yaml");
        Map<String, Object> sliver =
                Map.of("project", "p", "creator", "kim", "category", category, "size", 8, "count", 1);
        return new GrantSet(site.languages(), Claims.of(Map.of("sub", "kim", "fabric_role", "projectMember:p")))
                .decide(new Request("create", Map.of(), "sliver", "S", sliver, Map.of("held", List.of())));
    }
}
