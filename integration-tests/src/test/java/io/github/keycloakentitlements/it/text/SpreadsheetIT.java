package io.github.keycloakentitlements.it.text;

import static io.github.keycloakentitlements.it.text.Editor.CAPABILITY;
import static io.github.keycloakentitlements.it.text.Editor.CAS;
import static io.github.keycloakentitlements.it.text.Editor.HEADER;
import static io.github.keycloakentitlements.it.text.Editor.HUB;
import static io.github.keycloakentitlements.it.text.Editor.UNTIL;
import static io.github.keycloakentitlements.it.text.Editor.errorsOf;
import static io.github.keycloakentitlements.it.text.Editor.row;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.Http;
import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Files as people edit them and as spreadsheets save them. */
@OnKeycloak
class SpreadsheetIT {
    private final TestRealm realm;
    private final Editor editor;

    SpreadsheetIT(KeycloakServer server, TestRealm realm) {
        this.realm = realm;
        this.editor = new Editor(server, realm);
    }

    @Test
    void aNameIsFoundHoweverItsAccentsAreEncoded() {
        List.of("/Z\u00FCrich", "/Gene\u0300ve").forEach(realm::group);

        editor.upload("", HEADER + row("/Zu\u0308rich", CAPABILITY, "a") + row("/Gen\u00E8ve", CAPABILITY, "b"))
                .ok();

        assertThat(editor.stored("/Z\u00FCrich")).isEqualTo(Map.of(CAPABILITY, List.of("a")));
        assertThat(editor.stored("/Gene\u0300ve")).isEqualTo(Map.of(CAPABILITY, List.of("b")));
    }

    @Test
    void aSpellingThatFitsTwoGroupsIsRefused() {
        List.of("/\u00E9\u00E9", "/e\u0301e\u0301").forEach(realm::group);

        assertThat(errorsOf(editor.upload("?dryRun=true", HEADER + row("/\u00E9e\u0301", CAPABILITY, "a"))))
                .singleElement()
                .asString()
                .contains("2: ", "copy the path from an export");
    }

    @Test
    void excelsPlainCsvIsReadInTheCodePageThatFits() {
        Map.of(
                        "windows-1252", "Zürich",
                        "windows-1250", "Łódź",
                        "windows-1251", "Москва",
                        "x-MacRoman", "Genève",
                        "windows-31j", "東京")
                .forEach((codePage, name) -> {
                    realm.group("/" + name);
                    byte[] file = (HEADER + row("/" + name, CAS, "read /" + name)).getBytes(Charset.forName(codePage));

                    assertThat(editor.upload("?dryRun=true", file).ok().object().string("codePage"))
                            .contains(codePage);
                    editor.upload("", file).ok();
                    assertThat(editor.stored("/" + name)).isEqualTo(Map.of(CAS, List.of("read /" + name)));
                });
    }

    @Test
    void aCodePageMustBeNamedIfTwoWouldNameDifferentGroups() {
        List.of("/mère", "/mčre").forEach(realm::group);
        byte[] file = (HEADER + row("/mčre", CAPABILITY, "a")).getBytes(Charset.forName("windows-1250"));

        Http.Reply guessed = editor.upload("", file);
        editor.upload("?codePage=windows-1250", file).ok();

        assertThat(guessed.status()).isEqualTo(400);
        assertThat(guessed.body()).contains("names other groups");
        assertThat(editor.stored("/mère")).isEmpty();
        assertThat(editor.stored("/mčre")).containsKey(CAPABILITY);
    }

    @Test
    void aSecondExpiryIsRefused() {
        realm.set("/vo", UNTIL, "2998-01-01");
        String second = row("/vo", "until", "2999-01-01");

        for (String file : List.of(editor.export() + second, HEADER + row("/vo", "until", "2997-01-01") + second)) {
            assertThat(errorsOf(editor.upload("?dryRun=true", file)))
                    .singleElement()
                    .asString()
                    .startsWith("3: \"2999-01-01\" is a second expiry");
        }
        assertThat(editor.put("/vo", UNTIL, "2998-01-01", "2999-01-01").status())
                .isEqualTo(400);
        editor.upload("", HEADER + second).ok();
        assertThat(editor.stored("/vo")).isEqualTo(Map.of(UNTIL, List.of("2999-01-01")));
    }

    @Test
    void aCopiedHubRowIsTheOneThatIsBlamed() {
        editor.put("/vo", CAPABILITY, "wiki").ok();
        editor.put("/vo", HUB, "{\"path\":\"photos\",\"allow\":\"R\"}").ok();
        List<String> lines = editor.export().lines().toList();
        String copy = lines.get(2).replace("photos", "videos");

        for (String mode : List.of("add", "replace")) {
            String below = String.join("\n", lines.get(0), lines.get(1), lines.get(2), copy);
            String above = String.join("\n", lines.get(0), lines.get(1), copy, lines.get(2));

            assertThat(errorsOf(editor.upload("?dryRun=true&mode=" + mode, below)))
                    .singleElement()
                    .asString()
                    .startsWith("4: its cap_id");
            assertThat(errorsOf(editor.upload("?dryRun=true&mode=" + mode, above)))
                    .singleElement()
                    .asString()
                    .startsWith("3: its cap_id");
        }
    }
}
