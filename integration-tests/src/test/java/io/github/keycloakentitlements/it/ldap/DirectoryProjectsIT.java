package io.github.keycloakentitlements.it.ldap;

import static io.github.keycloakentitlements.it.fabric.Portal.outcome;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fabric.Portal;
import io.github.keycloakentitlements.it.fixture.Http;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.restrictions.Administration;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keycloak's LDAP group mapper knows a group by its bare name, and every project has {@code owners} and {@code members}. */
@OnKeycloak
class DirectoryProjectsIT {
    private static final String PROJECTS = "/fabric/projects/";

    private final TestRealm realm;
    private final Administration administration;
    private final Portal portal;

    @AutoClose
    private final Federation directory;

    DirectoryProjectsIT(TestRealm realm, @TempDir Path folder) throws IOException {
        this.realm = realm;
        administration = new Administration(realm);
        directory = new Federation(realm, folder);
        directory.addPerson("dora");
        realm.user("lead", Portal.LEADS);
        portal = new Portal(realm);
        portal.create("lead", "optics").ok();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void underAWritableMapperAtTheTopTheApiRefusesAndHealthNamesTheMapper(boolean nested) {
        portal.create("lead", "quantum").ok();
        directory.mapGroups("LDAP_ONLY", "/", nested);

        assertRefused(portal.add("lead", "/quantum/owners", "dora"), "confusable_group");
        assertRefused(portal.create("lead", "third"), "confusable_group");
        assertThat(rolesOf("dora")).isEmpty();
        assertThat(administration.findings("directoryGroups"))
                .isNotEmpty()
                .allMatch(finding -> finding.startsWith("error campus › teams"));

        realm.user("local");
        portal.add("lead", "/quantum/owners", "local").ok();
        assertThat(rolesOf("local")).containsExactly("projectMember:quantum", "projectOwner:quantum");
    }

    @Test
    void anOwnerWhoIsAlreadyInTheDirectoryOwnsNoProject() {
        portal.create("lead", "quantum").ok();
        directory.mapGroups("LDAP_ONLY", "/", true);
        realm.join(directory.idOf("dora"), realm.existingGroup(PROJECTS + "quantum/owners"));

        assertThat(directory.hasMember("owners", "dora")).isTrue();
        assertThat(rolesOf("dora")).isEmpty();
        assertThat(outcome(portal.call("dora", "GET", "/optics", null))).startsWith("403");
        assertThat(outcome(portal.call("dora", "GET", "/quantum", null))).startsWith("403");
    }

    @ParameterizedTest
    @ValueSource(strings = {"READ_ONLY", "IMPORT"})
    void directoryGroupsNamedLikeFabricsGiveNoRole(String mode) {
        realm.group(Portal.OPERATORS);
        for (String name : List.of("members", "project-leads", "facility-operators")) {
            directory.addGroup(name, "dora");
        }
        directory.mapGroups(mode, "/", true);

        assertThat(rolesOf("dora")).isEmpty();
        assertThat(outcome(portal.create("dora", "quantum"))).startsWith("403");
    }

    @Test
    void noProjectTakesTheNameAndTheGrantOfADirectoryGroup() {
        realm.set("/staff", "entitlements.capability", "vm");
        directory.addGroup("staff", "dora");
        directory.mapGroups("READ_ONLY", "/", true);

        assertRefused(portal.create("lead", "staff"), "confusable_group");

        administration.clearCaches();
        assertThat(realm.client(Mapper.aarc()).signIn("dora").everywhere("eduperson_entitlement"))
                .isEqualTo(Mapper.urns("res:vm"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"LDAP_ONLY", "READ_ONLY"})
    void underAPathOfItsOwnProjectsWorkAndLeaveTheDirectoryAlone(String mode) {
        directory.addGroup("members", "dora");
        directory.mapGroups(mode, "/campus", true);
        portal.create("lead", "quantum").ok();
        assertThat(rolesOf("dora")).isEmpty();

        portal.add("lead", "/quantum/members", "dora").ok();
        assertThat(rolesOf("dora")).containsExactly("projectMember:quantum");
        assertThat(portal.list("lead", "/quantum/members", "username")).containsExactly("dora");
        assertThat(portal.list("lead", "/optics/members", "username")).isEmpty();

        assertThat(outcome(remove("/quantum/members"))).isEqualTo("204");
        assertThat(rolesOf("dora")).isEmpty();
        assertThat(directory.hasMember("members", "dora")).isTrue();
        assertThat(administration.findings("directoryGroups")).isEmpty();
    }

    @Test
    void aPathThatPointsAtFabricMakesLeadsOfADirectoryGroup() {
        directory.addGroup("project-leads", "dora");
        directory.mapGroups("READ_ONLY", "/fabric", false);

        assertThat(rolesOf("dora")).containsExactly("projectLead");
        assertThat(outcome(portal.create("dora", "quantum"))).isEqualTo("201");
    }

    @Test
    void removingAMemberWhomAReadOnlyDirectoryHoldsIsRefusedWithTheCause() {
        directory.addGroup("members", "dora");
        directory.mapGroups("READ_ONLY", realm.existingGroup(PROJECTS + "optics"), false);
        assertThat(rolesOf("dora")).containsExactly("projectMember:optics");

        assertRefused(remove("/optics/members"), "read_only");

        directory.removeMember("members", "dora");
        assertThat(outcome(remove("/optics/members"))).isEqualTo("204");
        assertThat(rolesOf("dora")).isEmpty();
    }

    @Test
    void aProviderThatIsReadOnlyStillLetsItsPeopleJoinAndLeave() {
        directory.configure(Map.of("editMode", "READ_ONLY"));

        portal.add("lead", "/optics/members", "dora").ok();
        assertThat(rolesOf("dora")).containsExactly("projectMember:optics");

        remove("/optics/members").ok();
        assertThat(rolesOf("dora")).isEmpty();
    }

    @Test
    void aPersonWhomKeycloakDoesNotImportCannotJoinAndTheApiSaysWhy() {
        directory.configure(Map.of("importEnabled", "false"));
        directory.addGroup("members", "dora");
        directory.mapGroups("READ_ONLY", "/campus", false);

        Http.Reply reply = portal.add("lead", "/optics/members", "dora");

        assertThat(outcome(reply)).isEqualTo("409 read_only");
        assertThat(reply.body()).contains("campus");
        assertThat(rolesOf("dora")).isEmpty();
    }

    @Test
    void aProjectNamedLikeADirectoryGroupNeitherListsNorRemovesItsMembers() {
        directory.addGroup("optics", "dora");
        directory.addGroup("members", "dora");
        directory.mapGroups("LDAP_ONLY", "/", true);

        assertThat(portal.list("lead", "/optics/members", "username")).isEmpty();
        assertRefused(remove("/optics/members"), "confusable_group");
        assertThat(outcome(portal.call("lead", "DELETE", "/optics", null))).isEqualTo("204");

        assertThat(directory.hasMember("optics", "dora")).isTrue();
        assertThat(directory.hasMember("members", "dora")).isTrue();
    }

    private Http.Reply remove(String list) {
        return portal.call("lead", "DELETE", list + "/" + directory.idOf("dora"), null);
    }

    private List<String> rolesOf(String user) {
        return portal.client().signIn(user).access().strings("fabric_role");
    }

    private static void assertRefused(Http.Reply reply, String error) {
        assertThat(outcome(reply)).isEqualTo("409 " + error);
        assertThat(reply.tree().get("error_description").asText()).contains(Federation.MAPPER_TITLE);
    }
}
