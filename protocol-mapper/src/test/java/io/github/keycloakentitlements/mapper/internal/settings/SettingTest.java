package io.github.keycloakentitlements.mapper.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.keycloakentitlements.policy.InvalidInputException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class SettingTest {
    private static final Setting RELEASE = SharedSettings.release("Release", "");

    @Test
    void aListPastItsRowsIsRefusedAndNotCutShort() {
        assertThat(rowsOf("a##".repeat(1_000))).hasSize(1_000);
        assertThatThrownBy(() -> rowsOf("a##".repeat(1_001)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessage("Release (release): it has 1001 rows, and the limit is 1000");
    }

    @Test
    void aSettingPastItsLengthIsRefused() {
        assertThat(rowsOf("a".repeat(100_000))).hasSize(1);
        assertThatThrownBy(() -> rowsOf("a".repeat(100_001)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessage("Release (release): it has 100001 characters, and the limit is 100000");
    }

    private static List<String> rowsOf(String text) {
        return RELEASE.list(Map.of("release", text), Function.identity());
    }
}
