package io.github.keycloakentitlements.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.keycloakentitlements.policy.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SeedsTest {
    @ParameterizedTest
    @MethodSource("io.github.keycloakentitlements.fuzz.Target#all")
    void everySeedIsAcceptedAndKeepsTheProperties(Target target) {
        assertThat(target.seeds()).isNotEmpty().allMatch(seed -> target.check().test(seed.getBytes(UTF_8)));
    }

    @Test
    void aParserThatBreaksALawIsCaught() {
        assertThatThrownBy(() -> Laws.refusesCleanly(Integer::valueOf).test("a"))
                .isInstanceOf(NumberFormatException.class);
        assertThatThrownBy(() -> Laws.printsBack(text -> text + "!").test("a")).hasMessage("a! became a!!");
        assertThatThrownBy(() -> Laws.refusesCleanly(text -> {
                            throw new InvalidInputException(text);
                        })
                        .test("a\nb"))
                .hasMessageStartingWith("not one visible line");
    }
}
