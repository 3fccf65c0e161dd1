package io.github.keycloakentitlements.cli.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as people and their editors save them give what clean ones give. */
class SavedFilesTest {
    private static final String SITE = "files:\n  ceiling:\n    - read /Zürich/*\n";
    private static final String CASE = """
            {"subject": {"type": "claims", "id": "a", "properties": {"scope": "storage.read:/"}}, \
            "action": {"name": "read"}, "resource": {"type": "file", "id": "%s"}, "expect": {"decision": %s}}
            """;
    private static final String CASES = CASE.formatted("/Zürich/a", true) + CASE.formatted("/Bern/a", false);

    enum Saved {
        CLEAN(text -> text.getBytes(UTF_8)),
        BYTE_ORDER_MARK(text -> ("\uFEFF" + text).getBytes(UTF_8)),
        UTF_16_FROM_WINDOWS(text -> ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_16LE)),
        UTF_16_BIG_ENDIAN(text -> ("\uFEFF" + text).getBytes(UTF_16BE)),
        UTF_16_UNMARKED(text -> text.getBytes(UTF_16LE)),
        CRLF(text -> text.replace("\n", "\r\n").getBytes(UTF_8)),
        CR(text -> text.replace("\n", "\r").getBytes(UTF_8)),
        NO_FINAL_LINE_END(text -> text.stripTrailing().getBytes(UTF_8)),
        EMPTY_ROWS(text -> ("\n" + text.replace("\n", "\n\n  \n")).getBytes(UTF_8)),
        BLANKS_AT_LINE_ENDS(text -> text.replace("\n", " \t\n").getBytes(UTF_8)),
        TITLE(text -> ("Rights of the lab, 2027-06-30 17:00\n\n" + text).getBytes(UTF_8));

        final Function<String, byte[]> bytes;

        Saved(Function<String, byte[]> bytes) {
            this.bytes = bytes;
        }
    }

    @TempDir
    private Path folder;

    @ParameterizedTest
    @EnumSource
    void aSiteFileAndItsCasesDecideTheSame(Saved saved) throws IOException {
        Run run = Run.of(
                "",
                "test",
                "--site",
                save("site.yaml", saved.bytes.apply(SITE)),
                save("cases.jsonl", saved.bytes.apply(CASES)));

        assertThat(run.out() + run.err()).isEqualToIgnoringNewLines("2 passed, 0 failed");
    }

    static Stream<Arguments> linted() {
        return Stream.of(Saved.values())
                .flatMap(saved -> Stream.of(
                        Arguments.of(saved, "cas", """
                                {
                                OBJECT_NAME_TYPE=wildcard
                                OBJECT_NAME=/%s/*
                                SERVICE_TYPE=file
                                SERVICE_ACTION=read
                                }
                                """),
                        Arguments.of(saved, "arpa2", "~@. %%V\n~kim@%s.example %%RW\n"),
                        Arguments.of(saved, "hub", "[\n{\"path\": \"%s/*\", \"allow\": \"R\"}\n]\n"),
                        Arguments.of(saved, "realm", """
                                {"realm": "lab", "groups": [
                                {"name": "g", "attributes": {"entitlements.cas": ["read /%s/*"]}}]}
                                """)));
    }

    @ParameterizedTest(name = "{1}: {0}")
    @MethodSource("linted")
    void lintPassesAGoodFileAndQuotesTheFaultOfABadOne(Saved saved, String kind, String text) throws IOException {
        String name = kind.equals("realm") ? "lab.json" : "lab.txt";

        assertThat(Run.of("", "lint", save(name, saved.bytes.apply(text.formatted("Zürich"))))
                        .out())
                .contains("no faults (read as " + kind + ")");
        assertThat(Run.of("", "lint", save(name, saved.bytes.apply(text.formatted("Zürich/../x")))))
                .matches(run -> run.status() == 1 && run.out().contains("Zürich/../x"));
    }

    @Test
    void aCodePageIsNotGuessed() throws IOException {
        assertThat(Run.of("", "lint", save("site.yaml", SITE.getBytes(ISO_8859_1)))
                        .err())
                .contains("site.yaml:3: the bytes at column 14 are not UTF-8: save the file as UTF-8");
    }

    @Test
    void aNoBreakSpaceThatSpoilsASiteFileIsNamed() throws IOException {
        String site = "\naudience:\u00A0lab\n" + SITE;

        assertThat(Run.of("", "lint", save("site.yaml", site.getBytes(UTF_8))).out())
                .contains("line 2 has a no-break space");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            site.yaml | audience lab       | issuer: https://id.example.org
            site.yaml | Audience: lab      | issuer: https://id.example.org
            site.yaml | Timezone UTC       | issuer: https://id.example.org
            lab.arpa2 | kim@example.com K  | ~@. %R
            lab.arpa2 | kim@example.com %  | ~@. %R
            lab.json  | path": "a"},       | [{"path": "b"}]
            """)
    void aDamagedFirstLineIsNoTitle(String name, String first, String rest) throws IOException {
        assertThat(Run.of("", "lint", save(name, rest.getBytes(UTF_8))).status())
                .isZero();
        assertThat(Run.of("", "lint", save(name, (first + "\n" + rest).getBytes(UTF_8)))
                        .status())
                .isOne();
    }

    private String save(String name, byte[] bytes) throws IOException {
        return Files.write(folder.resolve(name), bytes).toString();
    }
}
