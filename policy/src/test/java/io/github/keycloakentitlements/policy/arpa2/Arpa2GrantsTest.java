package io.github.keycloakentitlements.policy.arpa2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.Explanation;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.policy.site.Site;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Arpa2GrantsTest {
    private static final Claims CLAIMS = Claims.of(Json.parseObject("""
            {"arpa2_access": {"identity": "john@example.com", "domain": "example.com", "rules": {
              "//v/a": ["~@example.com =gcooks+chef@example.com %RW"], "//v/bad": ["~@. %R", 7], "/inbox/": ["~@. %A"]}}}"""));

    @Test
    void aServiceTrustsAClaimOnlyForItsOwnDomain() {
        assertThat(rights(site("arpa2: {domain: Example.com}"), "//v/a")).isEqualTo("WRV");
        for (Arpa2Language other : List.of(
                site("{}"),
                site("arpa2: {domain: com}"),
                site("arpa2: {domain: com}").forSimulation())) {
            assertThat(rights(other, "//v/a")).isEqualTo("");
            assertThat(rights(other, "/inbox/")).isEqualTo("");
            assertThat(other.read(CLAIMS).explain().ignored())
                    .singleElement()
                    .asString()
                    .contains("this service's is");
        }
        assertThat(rights(site("{}").forSimulation(), "//v/a")).isEqualTo("WRV");
    }

    @Test
    void aBadSectionNamesItsPlace() {
        assertThatThrownBy(() -> site("arpa2:\n  domain: a b")).hasMessageContaining("site.yaml:2: arpa2.domain: ");
        assertThatThrownBy(() -> site("arpa2:\n  domains: a")).hasMessageContaining("unknown key");
    }

    @Test
    void explainsWhatCountsAndWhatDoesNot() {
        Explanation explanation =
                site("arpa2: {domain: example.com}").read(CLAIMS).explain();

        assertThat(explanation.granted())
                .containsExactly(
                        "is john@example.com",
                        "may write, read, visit \"//v/a\" (the most concrete selector, ~@example.com, has WRV, as cooks+chef@example.com)");
        assertThat(String.join("\n", explanation.ignored()))
                .contains("must be an array of strings", "cannot have rules");
    }

    @ParameterizedTest
    @CsvSource({"'', //v/a", "read, //v/a", "R, v/a", "V, //v/bad"})
    void anErrorHasEmptyRights(String action, String name) {
        Decision decision =
                site("arpa2: {domain: example.com}").read(CLAIMS).decide(Request.of(action, "document", name));

        assertThat(decision.permitted()).isFalse();
        assertThat(decision.details()).containsOnlyKeys("error", "rights").containsEntry("rights", "");
    }

    private static Arpa2Language site(String yaml) {
        return Site.parse(yaml, "site.yaml").language(Arpa2Language.class);
    }

    private static Object rights(Arpa2Language language, String name) {
        return language.read(CLAIMS)
                .decide(Request.of("R", "document", name))
                .details()
                .get("rights");
    }
}
