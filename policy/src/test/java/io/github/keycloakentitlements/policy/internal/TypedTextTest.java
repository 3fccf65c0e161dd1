package io.github.keycloakentitlements.policy.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.keycloakentitlements.policy.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No part of what a person typed is passed over unnoticed, since it could be a restriction. */
class TypedTextTest {
    @Test
    void aFilePastItsLimitIsNotCutShort() throws IOException {
        assertThat(read("abc\n", 4)).isEqualTo("abc\n");
        assertThatThrownBy(() -> read("abc\nd", 4)).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void everyLineEndEndsOneLine() throws IOException {
        assertThat(read("a\rb\r\nc\n\nd", 99)).isEqualTo("a\nb\nc\n\nd\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r", "\r\n"})
    void aTitleIsOneLineThatCannotBeContent(String end) {
        assertThat(TitleLine.ABOVE_DATA.removeFrom(end + "Title" + end + "More" + end + "{}"))
                .isEqualTo(end + end + "More" + end + "{}");
        for (String whole : new String[] {"a=b" + end + "{}", "Title" + end + " ", "T".repeat(1_001) + end + "{}"}) {
            assertThat(TitleLine.ABOVE_DATA.removeFrom(whole)).isEqualTo(whole);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "groups, false",
        "release, false",
        "groupies, false",
        "group, true",
        "groupss, true",
        "Groups, true",
        "gruops, true",
        "groops, true",
        "' groups', true"
    })
    void aSlipInAKeyIsNoticed(String typed, boolean slip) {
        assertThat(Spelling.isSlipFor("groups", typed)).isEqualTo(slip);
    }

    @Test
    void aClaimsNameIsSplitOnlyAtPlainDots() {
        assertThat(ClaimPath.parse("a\\.b.c\\\\.d").names()).containsExactly("a.b", "c\\", "d");
        assertThatThrownBy(() -> ClaimPath.parse("a\\")).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> ClaimPath.parse("a..b")).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void onlyHalfOfASurrogatePairIsMalformed() {
        assertThat(Text.isWellFormed("a😀")).isTrue();
        assertThat(Text.isWellFormed("😀" + "😀".charAt(0))).isFalse();
    }

    private static String read(String text, int mostBytes) throws IOException {
        return TextInput.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "file", mostBytes);
    }
}
