package io.github.keycloakentitlements.it.console;

import static io.github.keycloakentitlements.it.console.Api.CAPABILITY;
import static io.github.keycloakentitlements.it.console.Api.HUB;
import static io.github.keycloakentitlements.it.console.Api.items;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.AdminPermissions;
import io.github.keycloakentitlements.it.fixture.Http;
import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Every name that a caller must not learn holds the word "secret". */
@OnKeycloak
class PermissionsIT {
    private static final String TEAM = "/vo/team";
    private static final Map<String, Object> READ_WIKI = Api.capability("read", "wiki");

    private final KeycloakServer server;
    private final TestRealm realm;

    PermissionsIT(KeycloakServer server, TestRealm realm) {
        this.server = server;
        this.realm = realm;
        realm.set("/vo", CAPABILITY, "secret-inherited");
        realm.set(TEAM, CAPABILITY, "wiki:act:read");
        realm.set("/secret", CAPABILITY, "wiki:act:read", "vault:act:open", "act:secret-fault");
        realm.user("alice", TEAM, "/secret");
        realm.user("secret-agent", "/secret");
        realm.set("/secret/expired", "entitlements.until", "soon");
        realm.user("alice", "/secret/expired");
    }

    @Test
    void aDelegatedManagerSeesOnlyTheirOwn() {
        TestClient client = realm.client(Mapper.aarc().with("include.groups", "true"));
        Api manager = manager(client);
        String alice = "/users/" + realm.user("alice");

        Map<String, Http.Reply> answers = Map.of(
                "tree",
                manager.get("/groups"),
                "search",
                manager.get("/groups?search=e"),
                "group",
                manager.get(manager.group(TEAM)),
                "users",
                manager.get("/users"),
                "person",
                manager.get(alice),
                "preview",
                manager.preview(TEAM, CAPABILITY),
                "groups that can",
                manager.call("POST", "/who-can/groups", READ_WIKI),
                "users who can",
                manager.call("POST", "/who-can/users", READ_WIKI),
                "health",
                manager.get("/health"),
                "export",
                manager.get("/export"));

        answers.forEach(
                (name, answer) -> assertThat(answer.ok().body()).as(name).doesNotContain("secret", "vault"));
        assertThat(items(answers.get("tree"), "/path")).containsExactly(TEAM);
        assertThat(items(answers.get("users"), "/username")).containsExactly("alice");
        assertThat(items(answers.get("preview"), "/user/username")).containsExactly("alice");
        assertThat(items(answers.get("groups that can"), "/group/path")).containsExactly(TEAM);
        assertThat(items(answers.get("users who can"), "/user/username")).containsExactly("alice");
        assertThat(answers.get("person").body()).contains("wiki", "\"partial\":true");
        assertThat(answers.get("export").body()).contains("wiki:act:read");
        assertThat(manager.call("POST", alice + "/decision", Api.capability("open", "vault"))
                        .ok()
                        .body())
                .contains("\"decision\":false")
                .doesNotContain("secret");
    }

    @Test
    void aDelegatedManagerChangesOnlyTheirOwnAndIsRefusedTheRest() {
        TestClient client = realm.client(Mapper.aarc());
        Api manager = manager(client);
        String alice = "/users/" + realm.user("alice");
        String hidden = manager.group("/secret");
        String agent = "/users/" + realm.user("secret-agent");
        assertThat(List.of(
                        manager.get(hidden),
                        manager.get("/groups?parent=" + realm.group("/vo")),
                        manager.get(hidden + "/grants/" + CAPABILITY),
                        manager.preview("/secret", CAPABILITY),
                        manager.save("/secret", "any", Map.of()),
                        manager.get(agent),
                        manager.call("POST", agent + "/decision", READ_WIKI),
                        manager.get(alice + "/token?client=" + client.clientId()),
                        manager.call("POST", "/set-up", Map.of())))
                .allSatisfy(answer -> assertThat(answer.status())
                        .as(answer.response().toString())
                        .isEqualTo(403));
        assertThat(manager.importCsv("", "group,attribute,value\n/vo/team,capability,a\n/secret,capability,b\n")
                        .body())
                .contains("row 3: there is no group");
        manager.save(TEAM, manager.versionOf(TEAM), Map.of(CAPABILITY, List.of("mine")))
                .ok();
        assertThat(manager.values(TEAM, CAPABILITY)).containsExactly("mine");
    }

    @Test
    void aPermissionOnAllGroupsButOneHidesThatOne() {
        realm.client(Mapper.aarc().with("include.groups", "true"));
        realm.set("/vo", CAPABILITY, "inherited");
        realm.deleteGroup("/secret/expired");
        realm.user("bob", TEAM);
        AdminPermissions permissions = new AdminPermissions(realm);
        String[] scopes = {"view", "manage", "view-members"};
        permissions.permit(permissions.user("manager", "POSITIVE"), "Groups", List.of(), scopes);
        permissions.permit(permissions.user("manager", "NEGATIVE"), "Groups", List.of(realm.group("/secret")), scopes);
        Api manager = Api.user(server, realm, "manager", "query-groups", "query-users", "query-clients");

        assertThat(items(manager.get("/groups"), "/path")).containsExactly("/vo");
        assertThat(items(manager.call("POST", "/who-can/groups", READ_WIKI), "/group/path"))
                .containsExactly(TEAM);
        assertThat(items(manager.call("POST", "/who-can/users", READ_WIKI), "/user/username"))
                .contains("bob")
                .doesNotContain("secret-agent");
        assertThat(manager.get("/export").ok().body()).contains("inherited", "wiki:act:read");
        for (String path : List.of("/groups?search=e", "/users", "/users/" + realm.user("bob"), "/health", "/export")) {
            assertThat(manager.get(path).ok().body()).as(path).doesNotContain("secret", "vault");
        }
        assertThat(manager.preview(TEAM, CAPABILITY).ok().body())
                .contains("bob", "\"partial\":true")
                .doesNotContain("secret", "vault");
        assertThat(manager.get(manager.group("/secret")).status()).isEqualTo(403);
        assertThat(manager.save("/secret", "any", Map.of()).status()).isEqualTo(403);
        assertThat(manager.importCsv("", "group,attribute,value\n/secret,capability,b\n")
                        .body())
                .contains("row 2: there is no group");
        manager.save(TEAM, manager.versionOf(TEAM), Map.of(CAPABILITY, List.of("mine")))
                .ok();
    }

    @Test
    void aPersonSeesTheirGrantsButNoGroupsName() {
        realm.client(Mapper.aarc().with("include.groups", "true"), Mapper.fabric());
        realm.set("/secret/expired", "entitlements.until", "2001-01-01");
        realm.set("/secret/expired", CAPABILITY, "secret-past");
        realm.set("/secret/staff", "entitlements.role", "secret-role");
        realm.set("/vo", CAPABILITY, "inherited");
        String alice = realm.user("alice", "/secret/staff/secret-role", "/fabric/projects/edge/members");
        String cookies = realm
                .admin("POST", "/users/" + alice + "/impersonation", null)
                .ok()
                .response()
                .headers()
                .allValues("Set-Cookie")
                .stream()
                .map(cookie -> cookie.replaceFirst(";.*", ""))
                .collect(Collectors.joining("; "));

        Http.Reply me = Http.send(HttpRequest.newBuilder(URI.create(realm.issuer() + "/entitlements/me"))
                        .header("Cookie", cookies))
                .ok();

        assertThat(me.tree().get("grants").findValuesAsText("resource")).contains("wiki", "vault", "inherited");
        assertThat(me.tree().at("/projects/0/name").asText()).isEqualTo("edge");
        assertThat(me.body())
                .doesNotContain("secret", "team", "/vo", "staff", realm.group(TEAM), realm.group("/secret"));
    }

    @Test
    void aHiddenDenialStillDenies() {
        realm.declareUserAttribute("did", "admin");
        realm.updateUser("alice", Map.of("attributes", Map.of("did", List.of("did:example:alice"))));
        realm.set(TEAM, HUB, "{\"path\":\"photos\",\"allow\":\"R\"}");
        Api manager = manager(realm.client(Mapper.of("hub-capability-mapper").with("owner", "did:example:owner")));
        Map<String, Object> read = Api.question("read", "hub", "did:example:owner/photos");
        assertThat(items(manager.call("POST", "/who-can/users", read), "/user/username"))
                .containsExactly("alice");

        realm.set("/secret", HUB, "{\"path\":\"**\",\"deny\":\"R\"}");

        assertThat(items(manager.call("POST", "/who-can/users", read), "/user/username"))
                .isEmpty();
        assertThat(manager.call("POST", "/users/" + realm.user("alice") + "/decision", read)
                        .ok()
                        .body())
                .contains("\"decision\":false", "may not see");
    }

    @Test
    void anOperatorsRolesNameNoHiddenProject() {
        realm.group("/fabric/projects/secret-project");
        String alice = "/users/" + realm.user("alice", "/fabric/facility-operators");
        Api manager =
                manager(realm.client(Mapper.fabric().with("release", "secret-project")), "/fabric/facility-operators");

        assertThat(Api.master(server, realm).get(alice).ok().body()).contains("secret-project");
        assertThat(manager.get(alice).ok().body()).doesNotContain("secret");
    }

    @Test
    void rolesDecideWithoutFineGrainedPermissions() {
        realm.client(Mapper.aarc());
        Api nobody = Api.user(server, realm, "nobody");
        Api lister = Api.user(server, realm, "lister", "query-groups", "query-users");
        Api viewer = Api.user(server, realm, "viewer", "view-users");

        for (String path : List.of("", "/groups", "/users", "/clients", "/health", "/export")) {
            assertThat(nobody.get(path).status()).as(path).isEqualTo(403);
            assertThat(new Api(server, realm, null).get(path).status()).as(path).isEqualTo(401);
            assertThat(lister.get(path).ok().body()).as(path).doesNotContain("secret", "alice", "/vo");
        }
        assertThat(nobody.call("POST", "/who-can/users", READ_WIKI).status()).isEqualTo(403);
        assertThat(items(lister.call("POST", "/who-can/users", READ_WIKI), "/user/username"))
                .isEmpty();
        assertThat(items(viewer.call("POST", "/who-can/users", READ_WIKI), "/user/username"))
                .containsExactly("alice", "secret-agent");
        assertThat(viewer.save(TEAM, viewer.versionOf(TEAM), Map.of(CAPABILITY, List.of()))
                        .status())
                .isEqualTo(403);
        assertThat(viewer.importCsv("", "group,attribute,value\n/vo/team,capability,a\n")
                        .body())
                .contains("row 2: you may not manage");
        assertThat(Http.json("GET", realm.issuer() + "/entitlements/me", null, null)
                        .status())
                .isEqualTo(401);
    }

    private Api manager(TestClient client) {
        return manager(client, TEAM);
    }

    private Api manager(TestClient client, String group) {
        AdminPermissions permissions = new AdminPermissions(realm);
        String policy = permissions.user("manager", "POSITIVE");
        permissions.permit(policy, "Groups", List.of(realm.group(group)), "view", "manage", "view-members");
        permissions.permit(policy, "Clients", List.of(client.id()), "view");
        return Api.user(server, realm, "manager", "query-groups", "query-users", "query-clients");
    }
}
