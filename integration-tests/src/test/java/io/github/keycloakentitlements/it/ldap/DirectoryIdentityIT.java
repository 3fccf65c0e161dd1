package io.github.keycloakentitlements.it.ldap;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Tokens;
import io.github.keycloakentitlements.it.restrictions.AccountPage;
import io.github.keycloakentitlements.it.restrictions.Administration;
import io.github.keycloakentitlements.it.restrictions.EveryLanguage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A writable directory gives users a way round the user profile. */
@OnKeycloak
class DirectoryIdentityIT {
    private static final String OWNER = "did:example:owner";
    private static final String BOSS = "boss@example.org";

    private final TestRealm realm;
    private final Administration administration;
    private final TestClient client;

    @AutoClose
    private final Federation directory;

    DirectoryIdentityIT(TestRealm realm, @TempDir Path folder) throws IOException {
        this.realm = realm;
        administration = new Administration(realm);
        client = new EveryLanguage(realm).client();
        directory = new Federation(realm, folder);
        directory.addPerson("dora");
    }

    @Test
    void aDidThatTheUserWritesUnderAnotherSpellingIsWithheld() {
        directory.mapDid(false);
        assertThat(client.signIn("dora").everywhere("did")).isEqualTo("did:example:dora");
        administration.enableUnmanagedAttributes();

        new AccountPage(realm).update("dora", Map.of("DID", OWNER));

        assertThat(directory.holds("dora", "description", OWNER)).isTrue();
        assertThat(client.signIn("dora").everywhere("did")).isNull();
        assertThat(administration.findings("editableIdentity"))
                .anyMatch(
                        finding -> finding.startsWith("error did: users can write it through the LDAP mapper \"did\""));
    }

    @Test
    void throughAReadOnlyMapperItIsIssued() {
        directory.mapDid(true);
        administration.enableUnmanagedAttributes();

        assertThat(client.signIn("dora").everywhere("did")).isEqualTo("did:example:dora");
    }

    @Test
    void anAddressThatTheUserChangesAndTheNextImportTrustsIsNoIdentity() {
        directory.configure(Map.of("trustEmail", "true"));

        new AccountPage(realm).update("dora", Map.of("email", BOSS));
        directory.removeImported();

        assertVerifiedButWithheld();
    }

    @Test
    void anAddressThatTheUserWritesUnderAnotherSpellingIsNoIdentity() {
        directory.verifyEmail("dora");
        administration.enableUnmanagedAttributes();

        new AccountPage(realm).update("dora", Map.of("EMAIL", BOSS));

        assertVerifiedButWithheld();
    }

    private void assertVerifiedButWithheld() {
        realm.set("/staff", "entitlements.arpa2", "~" + BOSS + " %A //plans/");
        realm.join(directory.idOf("dora"), "/staff");
        Tokens tokens = client.signIn("dora");

        assertThat(directory.holds("dora", "mail", BOSS)).isTrue();
        assertThat(tokens.access().value("email_verified")).contains(true);
        assertThat(tokens.everywhere("arpa2_access")).isNull();
        assertThat(administration.findings("editableIdentity")).anyMatch(finding -> finding.startsWith("error email:"));
    }
}
