package io.github.keycloakentitlements.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import org.junit.jupiter.api.Test;

class DecisionDetailsTest {
    @Test
    void detailsKeepTheirOrderAndALaterValueReplacesAnEarlierOne() {
        Decision first = Decision.deny(() -> "no").with("b", 1).with("a", 2);
        Decision second = first.with("b", 3);

        assertThat(first.details()).containsExactly(entry("b", 1), entry("a", 2));
        assertThat(second.details()).containsExactly(entry("b", 3), entry("a", 2));
        assertThat(second).hasToString("deny: no");
        assertThatThrownBy(() -> second.details().clear()).isInstanceOf(UnsupportedOperationException.class);
    }
}
