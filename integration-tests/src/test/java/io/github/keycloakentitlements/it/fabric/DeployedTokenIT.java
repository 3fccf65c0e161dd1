package io.github.keycloakentitlements.it.fabric;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Tokens;
import io.github.keycloakentitlements.policy.fabric.Demand;
import io.github.keycloakentitlements.policy.fabric.FabricGrants;
import io.github.keycloakentitlements.policy.fabric.FabricLanguage;
import io.github.keycloakentitlements.policy.fabric.Ledger;
import io.github.keycloakentitlements.policy.fabric.Project;
import io.github.keycloakentitlements.policy.fabric.Units;
import io.github.keycloakentitlements.policy.fabric.Validity;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.policy.site.Site;
import io.github.keycloakentitlements.verifier.Access;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@OnKeycloak
@Tag("operated")
class DeployedTokenIT {
    private static final String A = "aaaaaaaa-0000-4000-8000-000000000000";
    private static final String B = "bbbbbbbb-0000-4000-8000-000000000000";
    private static final String C = "cccccccc-0000-4000-8000-000000000000";
    private static final String FLAT = "/fabric/flat/";
    private static final Mapper DEPLOYED =
            Mapper.fabric().with("include.deployed", "true").with("flat.parent", "/fabric/flat");

    @Test
    void whatTheMapperIssuesInTheDeployedShapeASiteCanRead(TestRealm realm) throws Exception {
        String alice = realm.user(
                "alice",
                Portal.LEADS,
                FLAT + A + "-pc",
                FLAT + B + "-pm",
                FLAT + B + "-tk",
                "/fabric/projects/p1/members");
        realm.set(FLAT + B + "-pc", "fabric.tag", "VM.NoLimit");
        realm.set("/fabric/projects/p1", "fabric.tag", "Component.GPU");
        String p1 = realm.group("/fabric/projects/p1");
        TestClient client = realm.client(DEPLOYED);
        Tokens tokens = client.signIn("alice");

        assertThat(tokens.everywhere("uuid")).isEqualTo(alice);
        assertThat(tokens.everywhere("roles")).isEqualTo(List.of(Map.of("name", "project-leads")));
        assertThat(tokens.everywhere("fabric_project")).isEqualTo(List.of(A, B, "p1"));
        assertThat(tokens.everywhere("projects"))
                .isEqualTo(Json.parseObject("""
                {"projects": [
                  {"name": "%1$s", "uuid": "%1$s", "tags": [], "memberships": {"is_creator": true, "is_owner": true, "is_member": true}},
                  {"name": "%2$s", "uuid": "%2$s", "tags": ["VM.NoLimit"],
                   "memberships": {"is_creator": false, "is_owner": false, "is_member": true, "is_token_holder": true}},
                  {"name": "p1", "uuid": "%3$s", "tags": ["Component.GPU"], "memberships": {"is_creator": false, "is_owner": false, "is_member": true}}]}
                """.formatted(A, B, p1)).get("projects"));

        Site site =
                Site.parse("fabric: {tokens: deployed, limits: [{maxSize: 2, unlessTag: VM.NoLimit}]}", "site.yaml");
        Access access = client.verifier()
                .language(site.language(FabricLanguage.class))
                .build()
                .verify(tokens.accessToken());
        BiFunction<String, Integer, Boolean> mayTake = (project, size) -> access.decide(
                        FabricGrants.class,
                        fabric -> fabric.canCreateSliver(
                                Project.of(project, null, Validity.VALID).slice(alice, Validity.VALID),
                                Demand.of(new Units("core", size, 1)),
                                Ledger.inMemory()))
                .permitted();
        assertThat(List.of(mayTake.apply(B, 8), mayTake.apply(A, 8), mayTake.apply(p1, 2), mayTake.apply("p1", 2)))
                .containsExactly(true, false, true, false);

        realm.set(FLAT + B + "-pc", "entitlements.until", "2020-01-01");
        realm.leave("alice", Portal.LEADS);
        Tokens later = tokens.refresh();
        assertThat(later.everywhere("fabric_role")).isEqualTo(List.of("projectMember:p1"));
        assertThat(later.everywhere("roles")).isNull();
        assertThat(Json.print(later.everywhere("projects"))).doesNotContain(B, "\"is_owner\":true");
    }

    @Test
    void flatGroupsCountOnlyDirectlyUnderTheirParent(TestRealm realm) {
        realm.user(
                "alice",
                "/" + A + "-po",
                "/fabric/" + A + "-po",
                FLAT + "x/" + A + "-po",
                "/fabric/projects/" + A + "-po",
                FLAT + "p1-po",
                FLAT + B + "-tk",
                FLAT + C + "-po");
        realm.group(FLAT + B + "-pc");
        realm.group(FLAT + C + "-pc");
        realm.user("operator", Portal.OPERATORS);
        TestClient client = realm.client(DEPLOYED);

        assertThat(client.signIn("alice").everywhere("fabric_role"))
                .isEqualTo(List.of("projectMember:" + C, "projectOwner:" + C));
        assertThat(realm.client(Mapper.fabric()).signIn("alice").everywhere("fabric_role"))
                .isNull();
        for (String parent : List.of("/", "/elsewhere", "/fabric/projects", Portal.LEADS)) {
            assertThat(client.add(DEPLOYED.with("flat.parent", parent)).body())
                    .contains("flat.parent", "must be /fabric or");
        }
        Tokens released = realm.client(DEPLOYED.with("release", A + "##" + C)).signIn("operator");
        assertThat(released.everywhere("fabric_role")).isEqualTo(List.of("projectMember:" + C, "projectOwner:" + C));
        assertThat(released.everywhere("roles")).isNull();
    }

    @Test
    void aTokenForOneProjectDoesNotGrowWithTheOthers(KeycloakServer server) {
        List<String> names = IntStream.range(0, 200).mapToObj(i -> "p" + i).toList();
        List<?> projects = names.stream()
                .map(name -> Map.of("name", name, "subGroups", List.of(Map.of("name", "members"))))
                .toList();
        Map<String, ?> groups =
                Map.of("name", "fabric", "subGroups", List.of(Map.of("name", "projects", "subGroups", projects)));
        List<String> memberships = names.stream()
                .map(name -> "/fabric/projects/" + name + "/members")
                .toList();
        try (TestRealm realm = new TestRealm(
                server,
                Map.of(
                        "groups",
                        List.of(groups),
                        "users",
                        List.of(user("few", memberships.subList(0, 1)), user("all", memberships))))) {
            TestClient client = realm.client(DEPLOYED.with("release", "p0"));
            Tokens all = client.signIn("all");
            assertThat(all.access().strings("fabric_project")).containsExactly("p0");
            assertThat(all.accessToken()).hasSameSizeAs(client.signIn("few").accessToken());
        }
    }

    private static Map<String, ?> user(String name, List<String> groups) {
        return Map.of(
                "username",
                name,
                "enabled",
                true,
                "firstName",
                "A",
                "lastName",
                "B",
                "email",
                name + "@example.org",
                "groups",
                groups,
                "credentials",
                List.of(Map.of("type", "password", "value", name)));
    }
}
