package io.github.keycloakentitlements.it.restrictions;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fabric.Portal;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Tokens;
import io.github.keycloakentitlements.policy.Claims;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Keycloak filters its look-ups for a signed-in user with limited admin permissions. No claim may depend on that. */
@OnKeycloak
class LimitedAdministratorIT {
    private final TestRealm realm;
    private final Administration administration;
    private final EveryLanguage languages;

    LimitedAdministratorIT(TestRealm realm) {
        this.realm = realm;
        administration = new Administration(realm);
        languages = new EveryLanguage(realm);
    }

    @Test
    void everyClaimStaysTheSameWithColdCaches() {
        languages.grant("/vo", "inherited");
        languages.grant("/old", "expired");
        realm.set("/old", "entitlements.until", "2020-01-01");
        realm.set("/banned", "entitlements.hub", "{\"path\": \"profile\", \"deny\": \"R\"}");
        String alice = languages.user(
                "alice", "/vo/team", "/old/team", "/banned/sub", Portal.LEADS, "/fabric/projects/joined/members");
        realm.set("/fabric/projects/own", "fabric.creator", alice);
        Map<String, Object> before = ours(languages.client().signIn("alice").access());

        administration.limit(alice);
        administration.clearCaches();
        Tokens tokens = languages.client().signIn("alice");

        assertThat(ours(tokens.access())).isEqualTo(before).containsEntry("fabric_project", List.of("joined", "own"));
        assertThat(EveryLanguage.claimsWith("inherited", tokens)).isEqualTo(EveryLanguage.CLAIMS);
        assertThat(EveryLanguage.claimsWith("expired", tokens)).isEmpty();
        administration.clearCaches();
        assertThat(ours(tokens.userinfo())).isEqualTo(before);
        administration.clearCaches();
        assertThat(ours(tokens.introspection())).isEqualTo(before);
        administration.clearCaches();
        assertThat(ours(tokens.refresh().access())).isEqualTo(before);
    }

    @Test
    void aReleasedProjectIsFoundForItsCreatorAndForAnOperator() {
        String lead = realm.user("lead", Portal.LEADS);
        realm.set("/fabric/projects/optics", "fabric.creator", lead);
        TestClient client = realm.client(Mapper.fabric().with("release", "optics"));
        administration.limit(lead, realm.user("operator", Portal.OPERATORS));

        for (String user : List.of("lead", "operator")) {
            administration.clearCaches();
            assertThat(client.signIn(user).access().strings("fabric_role"))
                    .as(user)
                    .contains("projectOwner:optics");
        }
    }

    @Test
    void theHubsListingKeepsItsDenialsAndMembers() {
        realm.set("/apps", "entitlements.hub", "{\"did\": \"did:btcr:1\", \"path\": \"profile\", \"deny\": \"U\"}");
        languages.grant("/doctors", "records");
        languages.user("dan", "/doctors");
        String owner = languages.user("owner");
        String before = languages.listing("owner");

        administration.limit(owner);
        administration.clearCaches();

        assertThat(languages.listing("owner")).isEqualTo(before).contains("did:btcr:1", "did:example:dan");
    }

    private static Map<String, Object> ours(Claims claims) {
        Map<String, Object> ours = new HashMap<>(claims.asMap());
        ours.keySet()
                .retainAll(List.of(
                        "eduperson_entitlement",
                        "fabric_role",
                        "fabric_project",
                        "cas_policy",
                        "wlcg.groups",
                        "arpa2_access",
                        "did",
                        "hub_capabilities"));
        return ours;
    }
}
