package io.github.keycloakentitlements.policy.fabric;

import static io.github.keycloakentitlements.policy.fabric.Testbed.person;
import static io.github.keycloakentitlements.policy.fabric.Testbed.site;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.policy.Claims;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A token gives the roles and the home that it names, and no others. */
class BearerTest {
    @ParameterizedTest
    @CsvSource({
        "project-leads, is_creator, projectLead projectOwner:a",
        "project-leads, is_member, projectLead projectMember:a",
        "facility-operators, is_creator, facilityOperator",
        "other, is_creator, ''",
        "other, is_owner, projectOwner:a"
    })
    void inADeployedTokenOnlyALeadOwnsWhatTheyCreated(String role, String membership, String roles) {
        FabricGrants grants = site("tokens: deployed")
                .read(Claims.of(Map.of(
                        "roles", List.of(Map.of("name", role)),
                        "projects", List.of(Map.of("uuid", "a", "memberships", Map.of(membership, true))))));

        assertThat(grants.roles().stream().map(Role::toString).collect(Collectors.joining(" ")))
                .isEqualTo(roles);
    }

    @Test
    void aSiteThatAsksForStandardTokensReadsNoDeployedRole() {
        assertThat(person(site("tokens: standard"), "alice", "roles", List.of(Map.of("name", "facility-operators")))
                        .roles())
                .containsExactly(Role.parse("projectMember:p1"));
    }

    @Test
    void anOperatorIsNoProjectLead() {
        FabricGrants operator = person(site(""), "dave", "fabric_role", "facilityOperator");

        assertThat(operator.has(Role.parse("projectOwner:p1")).permitted()).isTrue();
        assertThat(operator.has(Role.Global.PROJECT_LEAD).permitted()).isFalse();
    }

    @Test
    void anEppnWithNoDomainDoesNotHideTheInstitution() {
        assertThat(person(site(""), "alice", "eppn", "alice@", "affiliation", "student@lab.example")
                        .identity()
                        .institution())
                .isEqualTo("lab.example");
    }
}
