package io.github.keycloakentitlements.benchmarks.internal.decide;

import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNoException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FabricSuiteTest {
    @ParameterizedTest
    @ValueSource(strings = {"AuthzForce", "jCasbin"})
    void thePeerAnswersAsOursDoes(String peer) {
        assertThatNoException().isThrownBy(() -> FabricSuite.requireAgreement(peer, Contender.named(peer)));
    }

    @Test
    void aPeerThatDisagreesStopsTheRun() {
        assertThatIllegalStateException()
                .isThrownBy(() -> FabricSuite.requireAgreement("lenient", question -> () -> true))
                .withMessageStartingWith("lenient does not deny");
    }
}
