package io.github.keycloakentitlements.policy.site;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.aarc.AarcGrants;
import io.github.keycloakentitlements.policy.aarc.AarcLanguage;
import io.github.keycloakentitlements.policy.aarc.Resource;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SiteTest {
    private static final String SITE = """
            issuer: https://login.example/realms/ri
            audience: dashboard
            aarc:
              namespaces: [urn:example:ri.org]
              claims: rights
              coversChildResources: true
              noActionsMeansAll: true
            """;

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false"})
    void readsAFileAsWindowsSavesIt(String charset, boolean mark, @TempDir Path folder) throws IOException {
        String text = (mark ? "\uFEFF" : "") + SITE.replace("\n", "\r\n");
        Site site = Site.read(Files.write(folder.resolve("site.yaml"), text.getBytes(Charset.forName(charset))));

        assertThat(site.issuer()).contains("https://login.example/realms/ri");
        assertThat(site.audience()).contains("dashboard");
        AarcGrants grants =
                site.language(AarcLanguage.class).read(Claims.of(Map.of("rights", "urn:example:ri.org:res:vm")));
        assertThat(grants.can("read", Resource.parse("urn:example:ri.org:res:vm:disks"))
                        .permitted())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            aarc:;  namespace: urn:a:b             | site.yaml:2: aarc.namespace: unknown key
            aarc:;  namespaces:;  - urn:a:b;  - x  | site.yaml:4: aarc.namespaces[1]: "x" is not a namespace
            aarc:;  noActionsMeansAll: maybe       | site.yaml:2: aarc.noActionsMeansAll: expected true or false
            aarc:;  literals: urn:a:b:group:c      | site.yaml:2: aarc.literals: "urn:a:b:group:c" is a capability or a membership
            audience: a;audience: b                | site.yaml:2: the key "audience" is repeated
            audience:                              | site.yaml:1: audience: has no value
            audience: [a, b]                       | site.yaml:1: audience: expected a single value
            audience: &a x;issuer: *a              | site.yaml:2: YAML aliases are not read
            audience: a;---;issuer: b              | site.yaml:3: a second YAML document
            audience: a;issuer: b: c               | site.yaml:2: bad YAML
            just words                             | site.yaml:1: expected keys with values
            """)
    void refusesABadFileWithItsPlace(String lines, String message) {
        assertThatThrownBy(() -> Site.parse(lines.replace(';', '\n'), "site.yaml"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void doesNotGuessAtALegacyCodePage(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("site.yaml"), "issuer: a\naudience: Zürich".getBytes(ISO_8859_1));

        assertThatThrownBy(() -> Site.read(file)).hasMessageContainingAll("site.yaml:2", "not UTF-8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n", "# nothing yet\n", "Limits of the lab\n# nothing yet\n"})
    void aFileThatHasLostItsSettingsDoesNotLiftTheLimits(String yaml) {
        assertThatThrownBy(() -> Site.parse(yaml, "site.yaml"))
                .hasMessage("site.yaml: it holds no settings; for the defaults, write {}");
        assertThat(Site.parse(yaml + "{}", "site.yaml").issuer()).isEmpty();
    }
}
