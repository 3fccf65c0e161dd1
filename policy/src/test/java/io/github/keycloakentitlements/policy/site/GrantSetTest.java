package io.github.keycloakentitlements.policy.site;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Language;
import io.github.keycloakentitlements.policy.fabric.FabricGrants;
import io.github.keycloakentitlements.policy.internal.GrantSet;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrantSetTest {
    @ParameterizedTest
    @CsvSource({"storage.read:/, true", "storage.read, false"})
    void oneLanguagesVetoEmptiesTheOthers(String scope, boolean valid) {
        GrantSet set = new GrantSet(
                Site.defaults().languages(),
                Claims.of(Map.of("sub", "kim", "fabric_role", "projectLead", "scope", scope)));

        assertThat(set.veto().isEmpty()).isEqualTo(valid);
        assertThat(set.grants(FabricGrants.class).canCreateProject().permitted())
                .isEqualTo(valid);
        assertThat(set.explain().stream().filter(each -> !each.granted().isEmpty()))
                .hasSize(valid ? 1 : 0);
    }

    @Test
    void noLanguageOfASiteIsASimulation() {
        assertThat(Site.defaults().languages()).noneMatch(Language::isSimulation);
    }
}
