package io.github.keycloakentitlements.it.fabric;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Tokens;
import io.github.keycloakentitlements.policy.fabric.Role;
import io.github.keycloakentitlements.verifier.Access;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@OnKeycloak
@Tag("operated")
class FabricMapperIT {
    private static final String PROJECTS = "/fabric/projects/";
    private static final String LEADS = "/fabric/project-leads";
    private static final String OPERATORS = "/fabric/facility-operators";

    private final TestRealm realm;

    FabricMapperIT(TestRealm realm) {
        this.realm = realm;
    }

    @Test
    void anOwnerIsAMemberAndNamesStayWhole() throws Exception {
        realm.user("alice", PROJECTS + "v1.2/owners", PROJECTS + "a:b~/c/members/students");
        TestClient client = realm.client(Mapper.fabric());
        Tokens tokens = client.signIn("alice");

        assertThat(tokens.everywhere("fabric_role"))
                .isEqualTo(List.of("projectMember:a:b/c", "projectMember:v1.2", "projectOwner:v1.2"));
        assertThat(tokens.everywhere("fabric_project")).isEqualTo(List.of("a:b/c", "v1.2"));
        Access access = client.verifier().build().verify(tokens.accessToken());
        assertThat(access.has(Role.parse("projectOwner:v1.2")).permitted()).isTrue();
        assertThat(access.has(Role.parse("projectMember:a")).permitted()).isFalse();
    }

    @Test
    void aLeadOwnsTheProjectsThatTheyCreatedWhileTheyAreALead() {
        String alice = realm.user("alice", LEADS);
        realm.set(PROJECTS + "hers", "fabric.creator", alice);
        realm.set(PROJECTS + "his", "fabric.creator", realm.user("bob"));
        realm.set(PROJECTS + "disputed", "fabric.creator", alice, realm.user("bob"));
        realm.set("/elsewhere/projects/fake", "fabric.creator", alice);
        Tokens tokens = realm.client(Mapper.fabric()).signIn("alice");

        assertThat(tokens.everywhere("fabric_role"))
                .isEqualTo(List.of("projectLead", "projectMember:hers", "projectOwner:hers"));

        realm.leave("alice", LEADS);
        assertThat(tokens.refresh().everywhere("fabric_role")).isNull();
    }

    @Test
    void anOperatorsReachIsNotSpeltOut() {
        realm.group(PROJECTS + "p1");
        realm.user("alice", OPERATORS);
        Tokens tokens = realm.client(Mapper.fabric()).signIn("alice");

        assertThat(tokens.everywhere("fabric_role")).isEqualTo(List.of("facilityOperator"));
        assertThat(tokens.everywhere("fabric_project")).isNull();
    }

    @Test
    void anExpiredOrDeletedProjectIsInNoToken() {
        String alice = realm.user(
                "alice",
                LEADS,
                OPERATORS,
                PROJECTS + "expired/owners",
                PROJECTS + "deleted/owners",
                PROJECTS + "open/members");
        realm.set(PROJECTS + "expired", "entitlements.until", "2020-01-01");
        realm.set(PROJECTS + "deleted", "fabric.deleted", "true");
        List.of("expired", "deleted").forEach(project -> realm.set(PROJECTS + project, "fabric.creator", alice));

        for (String release : List.of("", "expired##deleted##open##absent")) {
            assertThat(realm.client(Mapper.fabric().with("release", release))
                            .signIn("alice")
                            .everywhere("fabric_project"))
                    .isEqualTo(List.of("open"));
        }
    }

    @Test
    void aReleaseToSomeProjectsSpellsOutOwnershipInPlaceOfGlobalRoles() {
        realm.user("operator", OPERATORS);
        String lead = realm.user("lead", LEADS, PROJECTS + "p3/owners");
        List.of("p1", "p3").forEach(project -> realm.set(PROJECTS + project, "fabric.creator", lead));
        realm.group(PROJECTS + "p2");
        TestClient client = realm.client(Mapper.fabric().with("release", "p1##p2"));

        assertThat(client.signIn("lead").everywhere("fabric_role"))
                .isEqualTo(List.of("projectMember:p1", "projectOwner:p1"));
        assertThat(client.signIn("operator").everywhere("fabric_role"))
                .isEqualTo(List.of("projectMember:p1", "projectMember:p2", "projectOwner:p1", "projectOwner:p2"));
    }

    @Test
    void aReleasedNameFollowsARename() {
        realm.user("operator", OPERATORS);
        String first = realm.group(PROJECTS + "p1");
        String second = realm.group(PROJECTS + "p2");
        TestClient client = realm.client(Mapper.fabric().with("release", "p1"));
        assertThat(client.signIn("operator").everywhere("fabric_project")).isEqualTo(List.of("p1"));

        realm.admin("PUT", "/groups/" + first, Map.of("name", "renamed")).ok();
        assertThat(client.signIn("operator").everywhere("fabric_project")).isNull();

        realm.admin("PUT", "/groups/" + second, Map.of("name", "p1")).ok();
        assertThat(client.signIn("operator").everywhere("fabric_project")).isEqualTo(List.of("p1"));
    }

    @Test
    void aTopGroupInAnotherCaseGivesNothing() {
        realm.user("alice", "/Fabric/project-leads", "/Fabric/facility-operators", "/Fabric/projects/p1/owners");
        Tokens alice = realm.client(Mapper.fabric()).signIn("alice");

        assertThat(alice.everywhere("fabric_role")).isNull();
        assertThat(alice.everywhere("fabric_project")).isNull();
    }

    @Test
    void lookalikeGroupsGiveNothing() {
        realm.user(
                "alice",
                "/other/fabric/project-leads",
                "/fabric~/facility-operators",
                "/fabric/owners",
                PROJECTS + "owners",
                PROJECTS + "facility-operators",
                PROJECTS + "p1",
                PROJECTS + "p2/guests/owners");

        assertThat(realm.client(Mapper.fabric()).signIn("alice").everywhere("fabric_role"))
                .isNull();
    }

    @Test
    void groupsLimitsWhatIsRead() {
        realm.set(
                PROJECTS + "p3",
                "fabric.creator",
                realm.user("alice", LEADS, OPERATORS, PROJECTS + "p1/members", PROJECTS + "p2/members"));

        assertThat(realm.client(Mapper.fabric().with("groups", PROJECTS + "p1##" + LEADS))
                        .signIn("alice")
                        .everywhere("fabric_role"))
                .isEqualTo(List.of("projectLead", "projectMember:p1"));
    }
}
