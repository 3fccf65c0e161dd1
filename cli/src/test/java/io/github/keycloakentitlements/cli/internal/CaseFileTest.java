package io.github.keycloakentitlements.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CaseFileTest {

    private static final String INDENTED = """
            {
              "name": "a scope reads",
              "subject": {"type": "claims", "id": "a",
                          "properties": {"iss": "https://login.example.org", "scope": "storage.read:/data"}},
              "action": {"name": "read"},
              "resource": {"type": "file", "id": "/data/f"},
              "expect": {"decision": true}
            }""";
    private static final String ONE_LINE = INDENTED.replace("\n", "");

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[\nINDENTED,\nINDENTED\n]\n",
                "[LINE,LINE]",
                "```json\n[INDENTED, INDENTED]\n```\n",
                "[\nLINE,\nLINE\n]",
                "INDENTED\nINDENTED",
                "Our cases\r\n\r\n[INDENTED, INDENTED]"
            })
    void casesRunInAnyLayoutOfJson(String layout) throws IOException {
        Run run = test(layout.replace("INDENTED", INDENTED).replace("LINE", ONE_LINE));

        assertThat(run.out().strip()).as(run.err()).isEqualTo("2 passed, 0 failed");
    }

    @Test
    void aFailureInAnArrayNamesTheLineWhereItsCaseStarts() throws IOException {
        Run run = test("[\n" + INDENTED + ",\n\n" + INDENTED.replace("true", "false") + "]");

        assertThat(run.out()).contains("cases.json:11 \"a scope reads\": decision is true", "1 passed, 1 failed");
    }

    @Test
    void anArrayThatIsEmptyOrCutShortRunsNothing() throws IOException {
        assertThat(test("[]").err()).contains("cases.json: holds no case");
        assertThat(test("[\n" + INDENTED + ",\n7]").err()).contains("expected a JSON object at line 10");
        assertThat(test("[\n" + INDENTED))
                .matches(run ->
                        run.status() == 2 && run.out().isEmpty() && run.err().contains("bad JSON at line 9"));
    }

    @Test
    void aDamagedFirstLineDoesNotSpoilTheOthers() throws IOException {
        assertThat(test(ONE_LINE.substring(0, 30) + "\n\n" + ONE_LINE).out())
                .contains("cases.json:1: not a case", "1 passed, 1 failed");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{issuer: 'https://login.example.org', audience: files}",
                "issuers: [{issuer: 'https://login.example.org', audience: files, files: {ceiling: ['read /data/*']}}]"
            })
    void typedScopesNeedNoVersionUnderASiteThatNamesItsIssuer(String yaml) throws IOException {
        String site = Files.writeString(folder.resolve("site.yaml"), yaml).toString();
        String otherVersion = ONE_LINE.replace("\"scope\"", "\"wlcg.ver\": \"2.0\", \"scope\"");

        assertThat(Run.of(ONE_LINE + "\n" + otherVersion, "decide", "--site", site)
                        .decisions())
                .containsExactly(true, false);
    }

    private Run test(String text) throws IOException {
        return Run.of(
                "",
                "test",
                Files.writeString(folder.resolve("cases.json"), text).toString());
    }
}
