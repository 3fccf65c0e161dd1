package io.github.keycloakentitlements.policy.cas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.site.Site;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileGrantsTest {
    private static final FileLanguage STANDARD = FileLanguage.standard();

    @ParameterizedTest
    @CsvSource({
        "RETR,read",
        "DELE,delete",
        "RMD,delete",
        "LIST,lookup",
        "NLST,lookup",
        "MLSD,lookup",
        "MLST,lookup",
        "SIZE,lookup",
        "MDTM,lookup",
        "STAT,lookup",
        "MKD,create",
        "MFMT,write"
    })
    void aCommandTakesItsRightAndNoOther(FtpCommand command, String needed) {
        for (FileRight right : FileRight.values()) {
            FileGrants grants = holding(STANDARD, right + " /a");
            FilePath path = FilePath.parse("/a");

            assertThat(grants.can(FileOperation.of(command, path)).permitted())
                    .isEqualTo(right == FileRight.parse(needed));
            assertThat(grants.can(FileOperation.of(FtpCommand.CWD, path)).permitted())
                    .isTrue();
        }
    }

    @Test
    void aDecisionNamesTheGrantsOrWhatIsMissing() {
        FileGrants grants = holding(STANDARD, "read,delete /a/*", "create /b");
        FilePath from = FilePath.parse("/a/f");
        FilePath to = FilePath.parse("/b");

        assertThat(grants.can(FileOperation.renameFile(from, to, Existence.ABSENT)))
                .hasToString("permit: granted by \"read,delete /a/*\" and \"create /b\"");
        assertThat(grants.can(FileOperation.renameFile(from, to, Existence.UNKNOWN)))
                .hasToString("deny: nothing grants write on \"/b\"");
        assertThat(grants.can(FileOperation.renameDirectory(from, to, Existence.ABSENT)))
                .hasToString("deny: nothing grants create on the whole subtree \"/b\"");
    }

    @Test
    void aBrokenPolicySaysWhereInDenialsAndExplanations() {
        FileGrants grants = STANDARD.read(Claims.of(Map.of("cas_policy", "{\nnonsense")));

        assertThat(ask(grants, "read", "/a").reason()).contains("cas_policy grants nothing: line 2");
        assertThat(grants.explain().ignored()).singleElement().asString().contains("line 2");
    }

    @Test
    void theCeilingIsIntersectedWithPoliciesAndScopes() {
        FileLanguage site =
                files("files:\n  ceiling:\n    - read,lookup /vo/*\n    - write /vo/log\n  wlcgBasePath: /vo");

        for (FileGrants grants :
                List.of(holding(site, "read,write /*"), scoped(site, "storage.read:/ storage.modify:/"))) {
            assertThat(ask(grants, "read", "/vo/f").permitted()).isTrue();
            assertThat(ask(grants, "write", "/vo/log").permitted()).isTrue();
            assertThat(ask(grants, "write", "/vo/f"))
                    .hasToString("deny: this site's ceiling does not allow write on \"/vo/f\"");
            assertThat(ask(grants, "read", "/etc/f").permitted()).isFalse();
            assertThat(grants.explain().granted()).anyMatch(line -> line.contains("only within this site's ceiling"));
        }
        assertThat(ask(holding(site, "read /vo/a"), "read", "/vo/b").permitted())
                .isFalse();
        assertThat(ask(holding(files("files: {ceiling: []}"), "read /*"), "read", "/f")
                        .permitted())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            'files: {ceiling: [read,lookup /a/*]}' | site.yaml:1: files.ceiling
            'files: {ceiling: }'                   | site.yaml:1: files.ceiling: has no value
            'files: {cieling: [read /a]}'          | site.yaml:1: files.cieling: unknown key
            'files: {wlcgBasePath: vo}'            | site.yaml:1: files.wlcgBasePath: "vo" is neither
            'files: {wlcgBasePath: /vo/*}'         | site.yaml:1: files.wlcgBasePath: "/vo/*" must be a directory
            """)
    void aBadSiteFileIsRefusedWithItsPlace(String yaml, String message) {
        assertThatThrownBy(() -> files(yaml)).hasMessageStartingWith(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "storage.read",
                "storage.read:",
                "storage.poll",
                "storage.read:a",
                "storage.read:/a/../b",
                "storage.read://",
                "storage.read:/%2E%2E",
                "storage.read:/a%2Fb",
                "storage.read:/%ff",
                "storage.read:/%4",
                "storage.read:/%00"
            })
    void aMalformedScopeVoidsTheToken(String scope) {
        Claims claims = Claims.of(
                Map.of("wlcg.ver", "1.0", "scope", "storage.read:/ " + scope, "cas_policy", policy("read /*")));

        assertThat(STANDARD.veto(claims)).get().asString().contains(scope);
        assertThat(ask(STANDARD.read(claims), "read", "/f").permitted()).isFalse();
    }

    @Test
    void scopesCountOnlyInAWlcgToken() {
        Claims unmarked = Claims.of(Map.of("scope", "storage.read:/ storage.objects.get"));
        Claims later = Claims.of(Map.of("scope", "storage.read:/", "wlcg.ver", "2.0"));

        assertThat(STANDARD.veto(unmarked)).isEmpty();
        assertThat(ask(STANDARD.read(unmarked), "read", "/f").reason())
                .startsWith("nothing")
                .contains("wlcg.ver");
        assertThat(ask(STANDARD.read(later), "read", "/f").permitted()).isFalse();
    }

    @Test
    void theDeepestPathIsDecided() {
        String deep = "/a".repeat(2_048);

        assertThat(ask(holding(STANDARD, "read " + deep), "read", deep).permitted())
                .isTrue();
    }

    private static FileLanguage files(String yaml) {
        return Site.parse(yaml, "site.yaml").language(FileLanguage.class);
    }

    private static String policy(String... grants) {
        return new CasPolicy(Stream.of(grants).map(FileGrant::parse).toList()).toString();
    }

    private static FileGrants holding(FileLanguage language, String... grants) {
        return language.read(Claims.of(Map.of("cas_policy", policy(grants))));
    }

    private static FileGrants scoped(FileLanguage language, String scope) {
        return language.read(Claims.of(Map.of("wlcg.ver", "1.0", "scope", scope)));
    }

    private static Decision ask(FileGrants grants, String action, String path) {
        return grants.decide(Request.of(action, "file", path));
    }
}
