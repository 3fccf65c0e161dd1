package io.github.keycloakentitlements.verifier.internal.http;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.keycloakentitlements.policy.InvalidInputException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RequirementTest {

    @ParameterizedTest
    @ValueSource(strings = {"urn:a:b:group:vo#a:role=admin", "urn:a:b:group:vo#a:{team}", "urn:a:b:group:vo#{team}"})
    void aRouteWithMoreThanAnAuthorityAfterItsHashDoesNotStart(String resource) {
        assertThatThrownBy(() -> Requirement.of("hold", "entitlement", resource).tried())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("its #");
    }

    @Test
    void aRouteWithANearMissAmongItsPropertiesDoesNotStart() {
        Requirement slice = Requirement.of("create", "slice", "{id}")
                .withProperties(
                        Map.of("project", new Template("p", false), "projectvalid", new Template("false", false)));

        assertThatThrownBy(slice::tried).hasMessageContaining("looks like resource.properties.projectValid");
    }
}
