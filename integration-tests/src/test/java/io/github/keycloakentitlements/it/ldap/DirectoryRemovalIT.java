package io.github.keycloakentitlements.it.ldap;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.Eventually;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Tokens;
import io.github.keycloakentitlements.it.restrictions.Administration;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How soon a token shows that someone has left a group in the directory. */
@OnKeycloak
class DirectoryRemovalIT {
    private final Administration administration;
    private final TestClient client;

    @AutoClose
    private final Federation directory;

    DirectoryRemovalIT(TestRealm realm, @TempDir Path folder) throws IOException {
        administration = new Administration(realm);
        realm.set("/campus/staff", "entitlements.capability", "vm");
        client = realm.client(Mapper.aarc());
        directory = new Federation(realm, folder);
        directory.addPerson("dora");
        directory.addGroup("staff", "dora");
    }

    @Test
    void byDefaultNotUntilTheCacheIsClearedSoHealthAsksForALifespan() {
        Tokens tokens = signInAndLeave("READ_ONLY");

        assertThat(grantsOf(tokens.refresh())).isNotEmpty();
        assertThat(grantsOf(client.signIn("dora"))).isNotEmpty();
        assertThat(administration.findings("directoryCache"))
                .singleElement()
                .asString()
                .startsWith("warning campus:");

        administration.clearCaches();
        assertThat(grantsOf(tokens.refresh())).isEmpty();
    }

    @Test
    void withALifespanOnceThatHasPassed() {
        directory.configure(Map.of("cachePolicy", "MAX_LIFESPAN", "maxLifespan", "2000"));
        Tokens tokens = signInAndLeave("READ_ONLY");

        Eventually.holds(() -> assertThat(grantsOf(tokens.refresh())).isEmpty());
        assertThat(administration.findings("directoryCache")).isEmpty();

        directory.configure(Map.of("maxLifespan", "7200000"));
        assertThat(administration.findings("directoryCache"))
                .containsExactly("warning campus: a removal can take 120 minutes");
    }

    @Test
    void withNoCacheAtOnce() {
        directory.configure(Map.of("cachePolicy", "NO_CACHE"));
        Tokens tokens = signInAndLeave("LDAP_ONLY");

        assertThat(tokens.introspection().strings("eduperson_entitlement")).isEmpty();
        assertThat(grantsOf(tokens.refresh())).isEmpty();
        assertThat(administration.findings("directoryCache")).isEmpty();
    }

    @Test
    void inTheModeImportNeverSoHealthNamesTheMapper() {
        directory.configure(Map.of("cachePolicy", "NO_CACHE"));
        Tokens tokens = signInAndLeave("IMPORT");

        administration.clearCaches();
        assertThat(grantsOf(tokens.refresh())).isNotEmpty();
        assertThat(administration.findings("directoryCache"))
                .singleElement()
                .asString()
                .contains("campus › teams", "IMPORT");
    }

    @Test
    void whatImportCopiedOutlastsTheModeSoHealthSaysToRemoveIt() {
        directory.configure(Map.of("cachePolicy", "NO_CACHE"));
        Tokens tokens = signInAndLeave("IMPORT");
        assertThat(administration.findings("directoryCache"))
                .singleElement()
                .asString()
                .contains("remove the copied memberships");

        directory.changeMode("READ_ONLY");
        assertThat(grantsOf(tokens.refresh())).isNotEmpty();
    }

    /** The first sign-in imports the user, which keeps them out of the cache. */
    private Tokens signInAndLeave(String mode) {
        directory.mapGroups(mode, "/campus", false);
        Tokens tokens = client.signIn("dora").refresh().refresh();
        assertThat(grantsOf(tokens)).isEqualTo(Mapper.urns("res:vm"));
        directory.removeMember("staff", "dora");
        return tokens;
    }

    private static List<String> grantsOf(Tokens tokens) {
        return tokens.access().strings("eduperson_entitlement");
    }
}
