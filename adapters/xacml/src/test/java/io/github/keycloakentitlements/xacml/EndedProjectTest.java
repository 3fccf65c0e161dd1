package io.github.keycloakentitlements.xacml;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.fabric.FabricGrants;
import io.github.keycloakentitlements.policy.fabric.FabricLanguage;
import io.github.keycloakentitlements.verifier.Access;
import io.github.keycloakentitlements.verifier.MockIssuer;
import io.github.keycloakentitlements.verifier.VerificationException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A token of Keycloak's names each live project of its lead. The Java rules and the policies both go by that. */
class EndedProjectTest {

    private static final Map<String, Object> SLIVER =
            Map.of("project", "p", "projectCreator", "alice", "category", "vm", "size", 1, "count", 1);

    @AutoClose
    private static final MockIssuer ISSUER = new MockIssuer();

    @AutoClose
    private static final XacmlPolicies POLICIES = XacmlPolicies.fabricWith();

    @ParameterizedTest
    @CsvSource({"create, slice", "modify, slice", "create, sliver", "modify, sliver", "stitch, sliver"})
    void itsCreatorStartsNothingInItUnlessTheServiceSaysThatItIsValid(String action, String type) throws Exception {
        Access ended = access("projectLead", "projectOwner:other");

        assertThat(permits(ended, request(action, type, Map.of()))).isFalse();
        assertThat(permits(access("projectLead", "facilityOperator"), request(action, type, Map.of())))
                .isFalse();
        assertThat(permits(ended, request(action, type, Map.of("projectValid", true))))
                .isTrue();
        assertThat(permits(access("projectLead", "projectOwner:p"), request(action, type, Map.of())))
                .isTrue();
        assertThat(permits(access("facilityOperator"), request(action, type, Map.of())))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"read", "delete"})
    void itsCreatorStillClearsUp(String action) throws Exception {
        assertThat(permits(access("projectLead"), request(action, "sliver", Map.of())))
                .isTrue();
    }

    @Test
    void claimsFromElsewhereNeedNotNameALeadsProjects() {
        FabricGrants lead =
                FabricLanguage.standard().read(Claims.of(Map.of("sub", "alice", "fabric_role", "projectLead")));

        assertThat(lead.decide(request("create", "slice", Map.of())).permitted())
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"projectvalid", "aggregate", "project_tags"})
    void thePoliciesAreNotAskedPastANearMiss(String property) throws Exception {
        Request request = request("create", "slice", Map.of(property, "no"));

        assertThat(POLICIES.decideByPolicies(access("projectOwner:p"), request).details())
                .containsKey("error");
    }

    private static boolean permits(Access access, Request request) {
        boolean java = access.decide(request).permitted();
        assertThat(POLICIES.decideByPolicies(access, request).permitted()).isEqualTo(java);
        return java;
    }

    private static Access access(String... roles) throws VerificationException {
        return ISSUER.verifier().build().verify(ISSUER.token("fabric_role", List.of(roles)));
    }

    private static Request request(String action, String type, Map<String, Object> more) {
        Map<String, Object> properties = new HashMap<>(SLIVER);
        properties.putAll(more);
        return new Request(action, Map.of(), type, "s", properties, Map.of());
    }
}
