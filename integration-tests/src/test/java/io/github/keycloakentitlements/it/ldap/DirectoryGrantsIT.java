package io.github.keycloakentitlements.it.ldap;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Tokens;
import io.github.keycloakentitlements.it.pipeline.SqlLog;
import io.github.keycloakentitlements.it.restrictions.Administration;
import io.github.keycloakentitlements.it.restrictions.EveryLanguage;
import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.internal.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Grants on a directory's groups, in every language. */
@OnKeycloak
class DirectoryGrantsIT {
    private final TestRealm realm;
    private final Administration administration;
    private final EveryLanguage languages;

    @AutoClose
    private final Federation directory;

    DirectoryGrantsIT(TestRealm realm, @TempDir Path folder) throws IOException {
        this.realm = realm;
        administration = new Administration(realm);
        languages = new EveryLanguage(realm);
        directory = new Federation(realm, folder);
        directory.mapDid(true);
        directory.addPerson("dora");
        directory.addGroup("staff", "dora");
    }

    @ParameterizedTest
    @CsvSource({"LDAP_ONLY, '', true", "READ_ONLY, '', false", "LDAP_ONLY, /campus, false", "READ_ONLY, /campus, true"})
    void anOrdinaryGroupGrantsInEveryLanguage(String mode, String parent, boolean nested) {
        languages.grant(parent + "/staff", "photos");
        directory.mapGroups(mode, parent.isEmpty() ? "/" : parent, nested);

        assertThat(EveryLanguage.claimsWith("photos", signIn())).isEqualTo(EveryLanguage.CLAIMS);
        assertThat(administration.findings("directoryGroups")).hasSize(parent.isEmpty() ? 1 : 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"LDAP_ONLY", "READ_ONLY"})
    void groupsOfOneNameGrantNothingFromTheNextTokenOnUntilOneIsRenamed(String mode) {
        languages.grant("/campus/physics/staff", "photos");
        realm.group("/campus/law");
        directory.mapGroups(mode, "/campus", true);
        Tokens tokens = signIn();
        assertThat(EveryLanguage.claimsWith("photos", tokens.refresh())).isEqualTo(EveryLanguage.CLAIMS);

        String other = realm.group("/campus/law/staff");
        assertThat(EveryLanguage.claimsWith("photos", tokens.refresh())).isEmpty();
        assertThat(administration.findings("directoryGroups"))
                .singleElement()
                .asString()
                .contains("error campus › teams", "/campus/law/staff", "/campus/physics/staff");

        realm.admin("PUT", "/groups/" + other, Map.of("name", "lawyers")).ok();
        assertThat(EveryLanguage.claimsWith("photos", tokens.refresh())).isEqualTo(EveryLanguage.CLAIMS);

        realm.set("/elsewhere/staff", "note", "not under the mapper's path");
        assertThat(EveryLanguage.claimsWith("photos", tokens.refresh())).isEqualTo(EveryLanguage.CLAIMS);

        realm.admin(
                        "POST",
                        "/groups/" + other + "/children",
                        Map.of("id", realm.group("/elsewhere/staff"), "name", "staff"))
                .ok();
        assertThat(EveryLanguage.claimsWith("photos", tokens.refresh())).isEmpty();

        realm.deleteGroup("/campus/law");
        assertThat(EveryLanguage.claimsWith("photos", tokens.refresh())).isEqualTo(EveryLanguage.CLAIMS);
    }

    @Test
    void aMembershipThatKeycloakStoresBesideAReadOnlyDirectoryGrantsWhateverItsName() {
        languages.grant("/astro/admins", "photos");
        languages.grant("/bio/admins", "salaries");
        languages.grant("/astro/staff", "records");
        languages.grant("/bio/staff", "records");
        directory.mapGroups("READ_ONLY", "/", true);
        realm.join(directory.idOf("dora"), "/astro/admins");
        Tokens tokens = signIn();

        assertThat(EveryLanguage.claimsWith("photos", tokens)).isEqualTo(EveryLanguage.CLAIMS);
        assertThat(EveryLanguage.claimsWith("salaries", tokens)).isEmpty();
        assertThat(EveryLanguage.claimsWith("records", tokens)).isEmpty();
    }

    @Test
    void aWritableDirectoryTakesNamesThatDifferInCaseForOne() {
        languages.grant("/campus/staff", "photos");
        directory.addPerson("erik");
        directory.mapGroups("LDAP_ONLY", "/campus", false);

        realm.join(directory.idOf("erik"), "/campus/club/STAFF");

        assertThat(directory.hasMember("staff", "erik")).isTrue();
        assertThat(EveryLanguage.claimsWith("photos", languages.client().signIn("erik")))
                .isEmpty();
    }

    @Test
    void theDenialsOfAllGroupsOfOneNameHold() {
        languages.grant("/campus/staff", "photos");
        realm.set("/campus/a/banned", "entitlements.hub", "{\"path\": \"collections/first\", \"deny\": \"R\"}");
        realm.set("/campus/b/banned", "entitlements.hub", "{\"path\": \"collections/second\", \"deny\": \"R\"}");
        directory.addGroup("banned", "dora");
        directory.mapGroups("READ_ONLY", "/campus", true);

        assertThat(Json.print(signIn().everywhere("hub_capabilities"))).contains("photos", "first", "second");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLimitedAdministratorKeepsTheGrantsAndDenialsOfTheirDirectoryGroups(boolean nested) {
        languages.grant("/campus/staff", "photos");
        languages.grant("/staff", "salaries");
        realm.set("/campus/banned", "entitlements.hub", "{\"path\": \"collections/secret\", \"deny\": \"R\"}");
        directory.addGroup("banned", "dora");
        directory.mapGroups("READ_ONLY", "/campus", nested);
        Tokens before = signIn();
        administration.limit(directory.idOf("dora"));

        administration.clearCaches();
        Tokens signedIn = languages.client().signIn("dora");
        administration.clearCaches();
        Tokens refreshed = before.refresh();

        for (Tokens tokens : List.of(signedIn, refreshed)) {
            assertThat(EveryLanguage.claimsWith("photos", tokens)).isEqualTo(EveryLanguage.CLAIMS);
            assertThat(EveryLanguage.claimsWith("salaries", tokens)).isEmpty();
            assertThat(EveryLanguage.claimsWith("secret", tokens)).containsExactly("hub_capabilities");
        }
        for (Claims claims : List.of(cold(signedIn::userinfo), cold(signedIn::introspection))) {
            assertThat(claims.value("hub_capabilities"))
                    .isEqualTo(before.access().value("hub_capabilities"));
        }
    }

    @Test
    void aWarmRefreshAddsNoStatement(KeycloakServer server, @TempDir Path folder) {
        languages.grant("/campus/staff", "photos");
        directory.mapGroups("LDAP_ONLY", "/campus", true);
        Tokens ours = signIn();
        Tokens plain = realm.client().signIn("dora");

        try (SqlLog sql = new SqlLog(server, folder)) {
            assertThat(sql.ofWarmRefresh(ours))
                    .hasSizeLessThanOrEqualTo(sql.ofWarmRefresh(plain).size());

            realm.group("/campus/new");
            assertThat(sql.during(ours::refresh)).anyMatch(statement -> statement.contains("KEYCLOAK_GROUP"));
        }
    }

    private Tokens signIn() {
        directory.verifyEmail("dora");
        return languages.client().signIn("dora");
    }

    private Claims cold(Supplier<Claims> call) {
        administration.clearCaches();
        return call.get();
    }
}
