package io.github.keycloakentitlements.policy.cas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.wlcg.StorageScope;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A right ends where its name, its scope or its site says. */
class FileBoundariesTest {
    @ParameterizedTest
    @CsvSource({
        "/a/*, /a/b/*, /a/b/*",
        "/a/*, /a/*, /a/*",
        "/a/*, /a, /a",
        "/a, /a, /a",
        "/a, /b,",
        "/a, /a/b,",
        "/a/*, /ab/*,",
        "/a/b/*, /a,",
        "/*, ftp://here/a, ftp://here/a",
        "ftp://here/*, /a, ftp://here/a",
        "ftp://here/*, ftp://here/a, ftp://here/a",
        "ftp://here/*, ftp://there/*,"
    })
    void anIntersectionIsNoWiderThanEitherName(String one, String other, String both) {
        Optional<FileName> expected = Optional.ofNullable(both).map(FileName::parse);

        assertThat(FileName.parse(one).intersect(FileName.parse(other))).isEqualTo(expected);
        assertThat(FileName.parse(other).intersect(FileName.parse(one))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a ", "a\t", "caf\u00e9", "%61", "a b storage.read:", "-._~"})
    void aNameMeansTheSameOnceItIsPrintedInAPolicyOrAScope(String segment) {
        CasPolicy policy = new CasPolicy(List.of(new FileGrant(
                Set.of(FileRight.READ), new FileName(new FilePath(Optional.empty(), List.of(segment)), false))));
        StorageScope scope = new StorageScope(StorageScope.Kind.READ, List.of(segment), true);

        assertThat(CasPolicy.parse(policy.toString())).isEqualTo(policy);
        assertThat(StorageScope.parse(scope.toString())).isEqualTo(scope);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/a\nOBJECT_NAME=b", "/a\uD83D"})
    void aNameThatAPolicyCouldNotCarryIsRefused(String name) {
        assertThatThrownBy(() -> FileName.parse(name)).isInstanceOf(InvalidInputException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/etc", "a/../..", "\0a"})
    void aSegmentHoldsNeitherASlashNorANul(String segment) {
        assertThatThrownBy(() -> new FilePath(Optional.empty(), List.of(segment)))
                .isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> new StorageScope(StorageScope.Kind.READ, List.of(segment), false))
                .isInstanceOf(InvalidInputException.class);
    }

    @Test
    void onlyAPercentSignStartsAnEscape() {
        assertThat(StorageScope.parse("storage.read:/x41%41~").segments()).containsExactly("x41A~");
    }

    @ParameterizedTest
    @ValueSource(strings = {"%g1", "%1g", "a b", "a\tb", "a\u007f", "\u0161"})
    void aScopeThatIsNotPercentEncodedIsRefused(String segment) {
        assertThatThrownBy(() -> StorageScope.parse("storage.read:/" + segment))
                .isInstanceOf(InvalidInputException.class);
    }

    @Test
    void aScopeWithNoPathVoidsEvenATokenThatNamesNoVersion() {
        assertThat(FileLanguage.standard().veto(Claims.of(Map.of("scope", "storage.read"))))
                .isPresent();
    }

    @Test
    void aVersionThatIsANumberMakesNoScopeCount() {
        assertThat(FileLanguage.standard()
                        .read(Claims.of(Map.of("wlcg.ver", 1.0, "scope", "storage.read:/")))
                        .decide(Request.of("read", "file", "/f"))
                        .permitted())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({"RETR, false", "SIZE, false", "DELE, false", "LIST, true", "CWD, true", "RMD, true"})
    void aScopeForADirectoryMissesAFileOfItsName(String command, boolean permitted) {
        assertThat(FileLanguage.standard()
                        .read(Claims.of(Map.of("wlcg.ver", "1.0", "scope", "storage.read:/a/ storage.modify:/a/")))
                        .decide(Request.of(command, "file", "/a"))
                        .permitted())
                .isEqualTo(permitted);
    }

    @ParameterizedTest
    @CsvSource({"/a, /b, false, true", "/a, /b, true, false", "/a/*, /b, true, false", "/a/*, /b/*, true, true"})
    void renamingADirectoryTakesRightsOnAllThatMoves(String from, String to, boolean directory, boolean permitted) {
        CasPolicy policy =
                new CasPolicy(List.of(FileGrant.parse("read,delete " + from), FileGrant.parse("create " + to)));
        Request rename = new Request(
                "RNTO",
                Map.of(),
                "file",
                "/a",
                Map.of("to", "/b", "toExists", false, "directory", directory),
                Map.of());

        assertThat(FileLanguage.standard()
                        .read(Claims.of(Map.of("cas_policy", policy.toString())))
                        .decide(rename)
                        .permitted())
                .isEqualTo(permitted);
    }

    @Test
    void aBlockWithAnotherKeyInPlaceOfItsServiceTypeIsRefused() {
        String policy = new CasPolicy(List.of(FileGrant.parse("read /a"))).toString();

        assertThatThrownBy(() -> CasPolicy.parse(policy.replace("SERVICE_TYPE", "EXCEPT")))
                .hasMessageStartingWith("line 4");
    }

    @Test
    void aLanguageTellsWhetherItHasACeilingAndWhetherItSimulates() {
        FileLanguage standard = FileLanguage.standard();
        List<FileLanguage> languages = List.of(standard, standard.withCeiling(List.of()), standard.forSimulation());

        assertThat(languages).map(FileLanguage::hasCeiling).containsExactly(false, true, false);
        assertThat(languages).map(FileLanguage::isSimulation).containsExactly(false, false, true);
    }
}
