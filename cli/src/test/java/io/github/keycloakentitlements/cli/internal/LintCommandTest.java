package io.github.keycloakentitlements.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.policy.internal.StoredValues;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LintCommandTest {
    private static final String CAS =
            "{;OBJECT_NAME_TYPE=wildcard;OBJECT_NAME=/a/*;SERVICE_TYPE=file;SERVICE_ACTION=read;}";

    @TempDir
    private Path folder;

    static Stream<Arguments> files() {
        return Stream.of(
                Arguments.of("site.yaml", "site", "audience: a;aarc: {claims: x}", "claims", "claim", "site.yaml:2"),
                Arguments.of("policy.txt", "cas", CAS, "=read", "=raed", "line 5"),
                Arguments.of("rules", "arpa2", "~@example.com %R;~john@example.com %RW", "%RW", "%RZ", "2"),
                Arguments.of(
                        "hub.json", "hub", "[{\"path\": \"stores/*\", \"allow\": \"CR\"}]", "allow", "alow", "alow"));
    }

    @ParameterizedTest
    @MethodSource("files")
    void tellsTheKindAndFindsTheFault(String name, String kind, String lines, String right, String wrong, String place)
            throws IOException {
        Run good = lint(name, "\uFEFF" + lines.replace(";", "\r\n"));
        Run bad = lint(name, lines.replace(";", "\n").replace(right, wrong));

        assertThat(good.out()).contains("no faults (read as " + kind + ")");
        assertThat(good.status()).isZero();
        assertThat(bad.out().replace(folder.toString(), ""))
                .contains(name, place)
                .doesNotContain("no faults");
        assertThat(bad.status()).isOne();
    }

    @Test
    void theShippedRealmsHaveNoFaults() {
        Run run = Run.of("", "lint", "../realm-exports/demo-realm.json", "../realm-exports/starter-realm.json");

        assertThat(run.out().lines()).hasSize(2).allMatch(line -> line.endsWith("no faults (read as realm)"));
    }

    @Test
    void namesEveryBadGrantOfARealmWithItsGroup() throws IOException {
        Map<String, List<String>> attributes = Map.of(
                "entitlements.capability", List.of("vm:act:read", "vm:%zz", "x".repeat(256)),
                "entitlements.cas", List.of("read /a/../b"),
                "entitlements.arpa2", List.of("%Z //a/b"),
                "entitlements.hub",
                        StoredValues.split("{\"path\": \"" + "a".repeat(500) + "\"}")
                                .subList(0, 1),
                "entitlements.until", List.of("tomorrow"),
                "entitlements.role", List.of("admin"),
                "entitlement.until", List.of("2027-01-01"),
                "colour", List.of("blue"));
        Map<String, Object> team = Map.of("name", "team", "attributes", attributes);

        Run run = lint(
                "realm.json",
                Json.print(Map.of("realm", "r", "groups", List.of(Map.of("name", "vo", "subGroups", List.of(team))))));

        assertThat(run.out().lines())
                .hasSize(8)
                .allMatch(line -> line.contains("group \"/vo/team\", attribute \"entitlement"));
        assertThat(run.status()).isOne();
    }

    static Stream<Arguments> slips() {
        String realm = "{\"groups\": [{\"name\": \"vo\", \"attributes\": {\"%s\": [%s]}}]}";
        return Stream.of(
                Arguments.of("a.cas", CAS.replace(";", "\n").replace("/a/*", "/a # old"), "line 3"),
                Arguments.of("a.arpa2", "~@example.com %R\n# ~john@example.com %RW", "line 2"),
                Arguments.of("a.json", "[{\"path\": \"a\"},\n\n{\"path\": \"b, c\", \"deny\": 2}]", "line 3"),
                Arguments.of("a.json", realm.formatted("entitlements.capability", "\"vm:ACT:create\""), "/vo"),
                Arguments.of("a.json", realm.formatted("fabric.tag", "\"VM.NoLimit, Net.Peering\""), "/vo"),
                Arguments.of("a.json", realm.formatted("entitlements.until", "\"2027-01-01\", \"2028-01-01\""), "/vo"));
    }

    @ParameterizedTest
    @MethodSource("slips")
    void aSlipIsAFaultUnlessSlipsAreAllowed(String name, String text, String place) throws IOException {
        Run strict = lint(name, text);
        Run lenient = Run.of("", "lint", "--allow-slips", folder.resolve(name).toString());

        assertThat(strict.out().lines()).singleElement().asString().contains(place, "a possible slip");
        assertThat(strict.status()).isOne();
        assertThat(lenient.status()).isZero();
    }

    @Test
    void asksWhereItCannotTellTheKind() throws IOException {
        assertThat(lint("notes", "audience: a").out()).contains("give --as");
        assertThat(Run.of("", "lint", "--as", "site", folder.resolve("notes").toString())
                        .status())
                .isZero();
    }

    private Run lint(String name, String text) throws IOException {
        return Run.of("", "lint", Files.writeString(folder.resolve(name), text).toString());
    }
}
