package io.github.keycloakentitlements.policy.arpa2;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.arpa2.internal.Clause;
import io.github.keycloakentitlements.policy.arpa2.internal.Selector;
import io.github.keycloakentitlements.policy.arpa2.internal.StoredRule;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rules stay within their domain, their store and their limits. */
class DocumentBoundariesTest {
    private static final Domain DOMAIN = new Domain("example.com");
    private static final AccessName NAME = new AccessName("//products/Food/");

    @Test
    void rightsAreEqualOnlyWithTheSameLetters() {
        assertThat(Rights.parse("RW")).isEqualTo(Rights.parse("WR")).isNotEqualTo(Rights.parse("R"));
        assertThat(Rights.parse("RW").minus(Rights.parse("WK"))).hasToString("R");
    }

    @Test
    void onlyALanguageThatTrustsEveryDomainIsASimulation() {
        assertThat(List.of(
                        Arpa2Language.trustingNothing(),
                        Arpa2Language.trustingNothing().forSimulation(),
                        Arpa2Language.forDomain(DOMAIN).forSimulation()))
                .map(Arpa2Language::isSimulation)
                .containsExactly(false, true, false);
    }

    @Test
    void aStoredRuleIsIssuedWithNoActorOfAnotherDomain() {
        Clause clause = clause("=gcooks+chef@example.com %W");

        assertThat(clause.requireIn(DOMAIN)).isEqualTo(clause);
        assertThatThrownBy(() -> clause.requireIn(new Domain("example.net")))
                .hasMessageContaining("not of the access domain");
    }

    @Test
    void aMaskKeepsItsSelectorButNoRightOrActor() {
        assertThat(clause("=gcooks+chef@example.com %AW").asMask()).hasToString("~john@example.com %V");
    }

    @Test
    void theSameRulesAreNeverSealedWithTheSameNonce() {
        ServiceKey key = DomainKey.derive("secret".getBytes(UTF_8), DOMAIN).serviceKey(ServiceKey.DOCUMENT_ACCESS);
        RuleStore store = RuleStore.inMemory();
        Supplier<Map<String, String>> sealed = () -> {
            new RuleDatabase(store, key).put(NAME, Ruleset.of(DOMAIN, List.of("~@. %R")));
            return store.find(List.of(key.lookupKey(NAME, Selector.parse("@."))));
        };

        assertThat(sealed.get()).hasSize(1).isNotEqualTo(sealed.get());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"~@. %R #note\n~john@example.com", "~@. %R #note\u00a0~john@example.com", "~@. = %R", "~@. ={ %R"
            })
    void aWordThatMayHideARestrictionIsRefused(String rule) {
        assertThatThrownBy(() -> Ruleset.of(DOMAIN, List.of(rule))).isInstanceOf(InvalidInputException.class);
    }

    @ParameterizedTest
    @CsvSource({"255, 253, false", "256, 1, true", "1, 254, true"})
    void anIdentityHasABoundedLength(int local, int domain, boolean refused) {
        Throwable refusal = catchThrowable(() -> Identity.parse("a".repeat(local) + "@" + "b".repeat(domain)));

        assertThat(refusal instanceof InvalidInputException).isEqualTo(refused);
    }

    private static Clause clause(String rule) {
        return StoredRule.parse(rule + " " + NAME)
                .clausesOf(Identity.parse("john@example.com"))
                .get(0);
    }
}
