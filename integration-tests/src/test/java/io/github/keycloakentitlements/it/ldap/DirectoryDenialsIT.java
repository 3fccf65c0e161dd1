package io.github.keycloakentitlements.it.ldap;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.AdminPermissions;
import io.github.keycloakentitlements.it.fixture.Http;
import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Tokens;
import io.github.keycloakentitlements.it.restrictions.Administration;
import io.github.keycloakentitlements.it.restrictions.EveryLanguage;
import io.github.keycloakentitlements.policy.internal.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every DID may read the photos, but for those in a directory's group, which Keycloak may fail to read. */
@OnKeycloak
class DirectoryDenialsIT {
    private static final String ALL_DENIED =
            "\"did\":\"did:example:*\",\"path\":\"did:example:owner/**\",\"deny\":\"CRUDX\"";

    private final TestRealm realm;
    private final EveryLanguage languages;

    @AutoClose
    private final Federation directory;

    DirectoryDenialsIT(TestRealm realm, @TempDir Path folder) throws IOException {
        this.realm = realm;
        languages = new EveryLanguage(realm);
        realm.set(
                "/hub/all", "entitlements.hub", "{\"did\": \"did:example:*\", \"path\": \"photos\", \"allow\": \"R\"}");
        realm.set("/campus/banned", "entitlements.hub", "{\"path\": \"photos\", \"deny\": \"R\"}");
        languages.user("owner");
        directory = new Federation(realm, folder);
        directory.mapDid(true);
        directory.addPerson("dora");
        directory.addGroup("banned", "dora");
    }

    @ParameterizedTest
    @ValueSource(strings = {"down", "disabled", "renamed"})
    void aListingThatCannotNameTheDeniedPermitsNoDid(String fault) throws InterruptedException {
        directory.mapGroups("READ_ONLY", "/campus", false);
        assertThat(languages.listing("owner")).contains("did:example:dora").doesNotContain(ALL_DENIED);

        switch (fault) {
            case "down" -> directory.close();
            case "disabled" -> directory.configure(Map.of("enabled", "false"));
            default -> renameGroupsPath();
        }

        assertThat(languages.listing("owner")).contains(ALL_DENIED);
        assertThat(realm.logged("cannot list its members")).isNotEmpty();
    }

    @Test
    void aDirectoryWhoseGroupsDenyNothingMayBeDown() throws InterruptedException {
        languages.grant("/campus/banned", "records");
        directory.mapGroups("READ_ONLY", "/campus", false);
        directory.close();

        assertThat(languages.listing("owner")).contains("photos").doesNotContain("deny");
    }

    @Test
    void aTokenKeepsTheDenialWhenTheGroupsPathIsRenamed() {
        directory.mapGroups("READ_ONLY", "/campus", false);
        realm.join(directory.idOf("dora"), "/hub/all");
        renameGroupsPath();
        new Administration(realm).clearCaches();

        assertThat(capabilitiesOf(languages.client().signIn("dora"))).contains("allow", "deny");
    }

    @Test
    void aPersonWhoseGroupsAreFirstReadWhileTheDirectoryIsDownHasNoClaimUntilItIsBack() {
        directory.mapGroups("READ_ONLY", "/campus", false);
        String dora = directory.idOf("dora");
        realm.join(dora, "/hub/all");
        Tokens tokens = languages.client().signIn("dora");
        new Administration(realm).clearCaches();
        realm.admin("GET", "/users/" + dora, null).ok();

        directory.whileDown(() -> assertThat(capabilitiesOf(tokens.refresh())).isEmpty());

        assertThat(realm.logged("their directory does not answer")).isNotEmpty();
        assertThat(capabilitiesOf(tokens.refresh())).contains("allow", "deny");
    }

    @Test
    void aPersonWhoIsCachedWithTheirGroupsKeepsTheClaimWhileItIsDown() {
        directory.mapGroups("READ_ONLY", "/campus", false);
        realm.join(directory.idOf("dora"), "/hub/all");
        Tokens tokens = languages.client().signIn("dora").refresh().refresh();

        directory.whileDown(() -> assertThat(capabilitiesOf(tokens.refresh())).contains("allow", "deny"));
    }

    @Test
    void whatALimitedAdministratorSeesTakesNoDenialFromOthers(KeycloakServer server) {
        directory.addPerson("erin");
        directory.addGroup("staff", "dora", "erin");
        directory.configure(Map.of("cachePolicy", "NO_CACHE"));
        String staff = realm.group("/campus/staff");
        directory.mapGroups("READ_ONLY", "/campus", true);
        realm.join(directory.idOf("dora"), "/hub/all");
        String erin = directory.idOf("erin");
        AdminPermissions permissions = new AdminPermissions(realm);
        realm.mapAdminRoles("POST", "/users/" + realm.user("manager"), "query-groups", "query-users");
        permissions.permit(permissions.user("manager", "POSITIVE"), "Groups", List.of(staff), "view", "view-members");
        String manager = realm.client().signIn("manager").accessToken();
        Tokens tokens = languages.client().signIn("dora");

        realm.group("/another");
        Http.json("GET", server.url() + "/admin/realms/" + realm.name() + "/users/" + erin + "/groups", manager, null)
                .ok();

        assertThat(capabilitiesOf(tokens.refresh()))
                .satisfiesAnyOf(
                        claim -> assertThat(claim).isEmpty(),
                        claim -> assertThat(claim).contains("deny"));
        assertThat(capabilitiesOf(tokens.refresh())).contains("allow", "deny");
    }

    @Test
    void aPersonWhoIsNotImportedIsComparedWithTheDirectoryToo() {
        directory.configure(Map.of("importEnabled", "false"));
        realm.set("/campus/staff", "entitlements.hub", "{\"path\": \"photos\", \"allow\": \"R\"}");
        directory.mapGroups("READ_ONLY", "/campus", true);
        directory.addPerson("erin");
        directory.addGroup("staff", "erin");
        String groups = "/users/" + directory.idOf("erin") + "/groups";
        realm.admin("GET", groups, null).ok();
        realm.admin("GET", groups, null).ok();
        // Keycloak's cached copy of her now lacks a group that denies.
        realm.set("/campus/barred", "entitlements.hub", "{\"path\": \"photos\", \"deny\": \"R\"}");
        directory.addGroup("barred", "erin");

        assertThat(capabilitiesOf(languages.client().signIn("erin"))).contains("allow", "deny");
    }

    private static String capabilitiesOf(Tokens tokens) {
        return tokens.access().value("hub_capabilities").map(Json::print).orElse("");
    }

    private void renameGroupsPath() {
        realm.admin("PUT", "/groups/" + realm.group("/campus"), Map.of("name", "university"))
                .ok();
    }
}
