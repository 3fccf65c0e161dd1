package io.github.keycloakentitlements.it.restrictions;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Tokens;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Where its scope is not asked for, Keycloak takes a declared attribute for an unmanaged one. */
@OnKeycloak
class WritableAttributesIT {
    private static final Map<String, String> IDENTITY =
            Map.of("did", "did:example:owner", "affiliation", "faculty@unc.edu", "login", "boss@example.org");

    private final TestRealm realm;
    private final Administration administration;
    private final TestClient client;

    WritableAttributesIT(TestRealm realm) {
        this.realm = realm;
        administration = new Administration(realm);
        IDENTITY.keySet().forEach(attribute -> administration.declareForScope(attribute, "phone"));
        realm.set("/staff", "entitlements.arpa2", "~boss@example.org %A //plans/");
        realm.user("alice", "/staff");
        client = realm.client(
                EveryLanguage.HUB, Mapper.fabric(), EveryLanguage.ARPA2.with("identity.attribute", "login"));
    }

    @Test
    void whatAUserPostsIntoTheirProfileIsWithheld() {
        administration.enableUnmanagedAttributes();

        new AccountPage(realm).update("alice", IDENTITY);

        assertThat(realm.admin("GET", "/users/" + realm.user("alice"), null).body())
                .contains(IDENTITY.values());
        Tokens tokens = client.signIn("alice", "openid phone");
        for (String claim : List.of("did", "affiliation", "arpa2_access")) {
            assertThat(tokens.everywhere(claim)).as(claim).isNull();
        }
        assertThat(administration.findings("editableIdentity"))
                .contains("error did: ", "error affiliation: ", "error login: ");
    }

    @Test
    void withoutUnmanagedAttributesOnlyAnAdministratorWritesThemAndTheyAreIssued() {
        new AccountPage(realm).update("alice", IDENTITY);
        assertThat(realm.admin("GET", "/users/" + realm.user("alice"), null).body())
                .doesNotContain(IDENTITY.values());

        realm.updateUser("alice", Map.of("attributes", Map.of("did", List.of("did:example:alice"))));

        assertThat(client.signIn("alice").everywhere("did")).isEqualTo("did:example:alice");
        assertThat(administration.findings("editableIdentity")).isEmpty();
    }
}
