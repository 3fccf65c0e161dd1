package io.github.keycloakentitlements.policy.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.keycloakentitlements.policy.InvalidInputException;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpiryTest {
    @ParameterizedTest
    @CsvSource({
        "2027-06-30, 2027-07-01T00:00:00Z",
        "' 2027-06-30 ', 2027-07-01T00:00:00Z",
        "2027-06-30T17:00:00Z, 2027-06-30T17:00:00Z",
        "2027-06-30T17:00+02:00, 2027-06-30T15:00:00Z",
        "2027-06-30T17:00:00.999Z, 2027-06-30T17:00:00Z"
    })
    void endsExactlyThen(String stored, Instant end) {
        assertThat(Expiry.parse(stored).hasPassed(end.minusMillis(1))).isFalse();
        assertThat(Expiry.parse(stored).hasPassed(end)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "never", "01/02/2027", "2027-02-30", "2027-06-30T17:00:00", "1814400000", "+999999999-12-31"
            })
    void doesNotGuess(String stored) {
        assertThatThrownBy(() -> Expiry.parse(stored)).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void twoAreComparedByTheirEnds() {
        Expiry first = new Expiry(1);
        Expiry second = new Expiry(2);

        assertThat(List.of(first.earlier(second), second.earlier(first))).containsOnly(first);
        assertThat(List.of(first.later(second), second.later(first))).containsOnly(second);
        assertThat(first.isAfter(first)).isFalse();
    }
}
