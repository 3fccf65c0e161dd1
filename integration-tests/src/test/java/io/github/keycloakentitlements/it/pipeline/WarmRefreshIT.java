package io.github.keycloakentitlements.it.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Tokens;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is kept between refreshes spares the database, and never makes a change late. */
@OnKeycloak
class WarmRefreshIT {
    private static final String CREATOR = "fabric.creator";
    private static final String LEADS = "/fabric/project-leads";

    @Test
    void allOurMappersAddNoStatementEvenForAProjectLead(KeycloakServer server, TestRealm realm, @TempDir Path folder) {
        realm.set("/vo/team", "entitlements.capability", "vm");
        realm.set("/vo/team", "entitlements.cas", "read /store/*");
        realm.set("/vo/team", "entitlements.arpa2", "%R //products/");
        realm.set("/vo/team", "entitlements.hub", "{\"path\": \"profile\", \"allow\": \"R\"}");
        realm.declareUserAttribute("did", "admin");
        String alice = realm.user("alice", "/vo/team", LEADS, "/fabric/projects/joined/members");
        realm.updateUser("alice", Map.of("attributes", Map.of("did", List.of("did:example:alice"))));
        realm.set("/fabric/projects/own", CREATOR, alice);
        realm.set("/fabric/projects/removed", CREATOR, alice);
        Tokens plain = realm.client().signIn("alice");
        Tokens ours = realm.client(
                        Mapper.aarc(),
                        Mapper.fabric(),
                        Mapper.of("cas-policy-mapper"),
                        Mapper.of("wlcg-scope-mapper"),
                        Mapper.of("arpa2-access-mapper").with("domain", "example.org"),
                        Mapper.of("hub-capability-mapper").with("owner", "did:example:owner"))
                .signIn("alice");
        realm.deleteGroup("/fabric/projects/removed");

        try (SqlLog sql = new SqlLog(server, folder)) {
            assertThat(sql.ofWarmRefresh(ours))
                    .hasSizeLessThanOrEqualTo(sql.ofWarmRefresh(plain).size());

            realm.set("/fabric/projects/new", CREATOR, alice);
            assertThat(sql.during(ours::refresh)).anyMatch(statement -> statement.contains("GROUP_ATTRIBUTE"));
        }
        assertThat(ours.refresh().access().asMap())
                .containsEntry("fabric_project", List.of("joined", "new", "own"))
                .containsKeys("eduperson_entitlement", "cas_policy", "wlcg.groups", "arpa2_access", "hub_capabilities");
    }

    @Test
    void aLeadsNextTokenShowsEveryChangeToTheirProjects(TestRealm realm) {
        String alice = realm.user("alice", LEADS);
        String bob = realm.user("bob", LEADS);
        realm.group("/fabric/projects/later");
        realm.set("/elsewhere/moved", CREATOR, alice);
        realm.set("/elsewhere/batch/inside", CREATOR, alice);
        Tokens tokens = realm.client(Mapper.fabric()).signIn("alice");
        assertThat(projectsOf(tokens)).isEmpty();

        realm.set("/fabric/projects/later", CREATOR, alice);
        assertThat(projectsOf(tokens)).containsExactly("later");

        realm.set("/fabric/projects/later", CREATOR, bob);
        assertThat(projectsOf(tokens)).isEmpty();

        realm.set("/fabric/projects/later", CREATOR, alice);
        realm.set("/elsewhere/late", CREATOR, alice);
        assertThat(projectsOf(tokens)).containsExactly("later");

        realm.set("/elsewhere/unseen", CREATOR, alice);
        move(realm, "/elsewhere/unseen", "/fabric/projects");
        assertThat(projectsOf(tokens)).containsExactly("later", "unseen");

        realm.set("/fabric/projects/later", "entitlements.until", "2020-01-01");
        assertThat(projectsOf(tokens)).containsExactly("unseen");

        realm.deleteGroup("/fabric/projects");
        assertThat(projectsOf(tokens)).isEmpty();

        realm.set("/old/projects/brought", CREATOR, alice);
        move(realm, "/old/projects", "/fabric");
        assertThat(projectsOf(tokens)).containsExactly("brought");
    }

    /** After it, whatever can be kept is kept. */
    private static List<String> projectsOf(Tokens tokens) {
        List<String> projects = tokens.refresh().access().strings("fabric_project");
        assertThat(tokens.refresh().access().strings("fabric_project")).isEqualTo(projects);
        return projects;
    }

    private static void move(TestRealm realm, String group, String parent) {
        Map<String, String> moved = Map.of("id", realm.group(group), "name", group.replaceFirst(".*/", ""));
        realm.admin("POST", "/groups/" + realm.group(parent) + "/children", moved)
                .ok();
    }
}
