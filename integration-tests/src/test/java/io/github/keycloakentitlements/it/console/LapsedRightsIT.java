package io.github.keycloakentitlements.it.console;

import static io.github.keycloakentitlements.it.console.Api.CAPABILITY;
import static io.github.keycloakentitlements.it.console.Api.UNTIL;
import static io.github.keycloakentitlements.it.console.Api.items;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.Admin;
import io.github.keycloakentitlements.it.fixture.AdminPermissions;
import io.github.keycloakentitlements.it.fixture.Http;
import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@OnKeycloak
@Tag("operated")
class LapsedRightsIT {
    private static final String ADMINS = "/astro/admin";

    private final KeycloakServer server;
    private final TestRealm realm;
    private final Api master;

    LapsedRightsIT(KeycloakServer server, TestRealm realm) {
        this.server = server;
        this.realm = realm;
        this.master = Api.master(server, realm);
    }

    @Test
    void aPermissionThatComesByAnExpiredGroupEndsWithIt() {
        AdminPermissions permissions = new AdminPermissions(realm);
        List<String> groups = List.of(realm.group("/astro"), realm.group(ADMINS));
        permissions.permit(permissions.membersOf("/astro", "POSITIVE"), "Groups", groups, "view", "manage");
        realm.user("manager", ADMINS);
        Api manager = Api.user(server, realm, "manager", "query-groups");
        assertThat(put(manager, ADMINS, UNTIL, "2020-01-01")).isEqualTo(200);

        assertThat(put(manager, ADMINS, UNTIL)).isEqualTo(403);
        assertThat(put(manager, "/astro", CAPABILITY, "vm")).isEqualTo(403);
        assertThat(manager.get(manager.group("/astro")).status()).isEqualTo(403);
        assertThat(manager.importCsv("?mode=replace", "group,attribute,value\n/astro/admin,capability,vm\n")
                        .status())
                .isEqualTo(400);
        assertThat(items(manager.get("/groups"), "/path")).isEmpty();
        assertThat(master.values(ADMINS, UNTIL)).containsExactly("2020-01-01");
        assertThat(items(master.get("/health"), "/kind", "/place", "/detail"))
                .anyMatch(
                        finding -> finding.matches("expiredGroupRights /astro/admin .*group policy.*lift the expiry"));

        realm.user("manager", "/astro/board");
        assertThat(put(manager, ADMINS, UNTIL)).isEqualTo(200);
        assertThat(items(master.get("/health"), "/kind")).doesNotContain("expiredGroupRights");
    }

    @Test
    void aRoleThatComesByAnExpiredGroupEndsWithItWhateverTheTokenSays() {
        realm.mapAdminRoles("POST", "/groups/" + realm.group("/astro"), "manage-users");
        realm.user("manager", ADMINS);
        List<Api> managers = List.of(
                Api.user(server, realm, "manager"),
                new Api(server, realm, realm.client().signIn("manager").accessToken()));
        assertThat(managers).allMatch(manager -> put(manager, "/other", CAPABILITY, "vm") == 200);

        realm.set(ADMINS, UNTIL, "2020-01-01");
        assertThat(managers).allMatch(manager -> put(manager, ADMINS, UNTIL) == 403);
        assertThat(items(master.get("/health"), "/kind", "/place", "/detail"))
                .contains("expiredGroupRights /astro/admin its members keep Keycloak roles");

        realm.set(ADMINS, UNTIL, "2999-01-01");
        assertThat(managers).allMatch(manager -> put(manager, "/other", CAPABILITY, "wiki") == 200);
        realm.leave("manager", ADMINS);
        assertThat(managers).allMatch(manager -> put(manager, "/other", CAPABILITY, "vault") == 403);
    }

    @Test
    void aRolePolicyEndsWithTheGroupAndAnExclusionDoesNot() {
        AdminPermissions permissions = new AdminPermissions(realm);
        realm.admin("POST", "/roles", Map.of("name", "curator")).ok();
        Map<String, Object> role =
                realm.admin("GET", "/roles/curator", null).ok().object().asMap();
        realm.admin("POST", "/groups/" + realm.group(ADMINS) + "/role-mappings/realm", List.of(role))
                .ok();
        permissions.permit(
                permissions.holdersOf((String) role.get("id")),
                "Groups",
                List.of(realm.group("/curated")),
                "view",
                "manage");
        permissions.permit(
                permissions.membersOf(ADMINS, "NEGATIVE"), "Groups", List.of(realm.group("/closed")), "view", "manage");
        permissions.permit(
                permissions.user("manager", "POSITIVE"), "Groups", List.of(realm.group("/own")), "view", "manage");
        realm.user("manager", ADMINS);
        Api manager = Api.user(server, realm, "manager", "query-groups");
        Supplier<List<Integer>> statuses = () -> Stream.of("/curated", "/closed", "/own")
                .map(group -> put(manager, group, CAPABILITY, "vm"))
                .toList();
        assertThat(statuses.get()).containsExactly(200, 403, 200);

        realm.set(ADMINS, UNTIL, "2020-01-01");
        assertThat(statuses.get()).containsExactly(403, 403, 200);
    }

    @ParameterizedTest(name = "full paths: {0}")
    @ValueSource(strings = {"true", "false"})
    void aPolicyThatReadsTheTokensGroupsEndsWithTheGroupOrTheMembership(String fullPaths) {
        AdminPermissions permissions = new AdminPermissions(realm);
        permissions.permit(
                permissions.listedIn("teams", ADMINS), "Groups", List.of(realm.group(ADMINS)), "view", "manage");
        realm.mapAdminRoles("POST", "/users/" + realm.user("manager", ADMINS, "/other"), "query-groups");
        TestClient client = realm.client(Mapper.of("oidc-group-membership-mapper")
                .with("claim.name", "teams")
                .with("full.path", fullPaths));
        Api manager = new Api(server, realm, client.signIn("manager").accessToken());

        assertThat(put(manager, ADMINS, UNTIL, "2020-01-01")).isEqualTo(200);
        assertThat(put(manager, ADMINS, UNTIL)).isEqualTo(403);

        realm.set(ADMINS, UNTIL, "2999-01-01");
        realm.set("/other", UNTIL, "2020-01-01");
        assertThat(put(manager, ADMINS, CAPABILITY, "vm")).isEqualTo(200);
        realm.set("/other", UNTIL, "2999-01-01");
        realm.leave("manager", ADMINS);
        assertThat(put(manager, ADMINS, CAPABILITY, "vault")).isEqualTo(403);
    }

    @ParameterizedTest(name = "lightweight: {0}")
    @ValueSource(strings = {"true", "false"})
    void anExpiredGroupTakesNoOtherRightFromAPersonOrAServiceAccount(String lightweight) {
        TestClient client = realm.client(Map.of("client.use.lightweight.access.token.enabled", lightweight));
        realm.admin("PUT", "/clients/" + client.id(), Map.of("fullScopeAllowed", false))
                .ok();
        client.addOptionalScope("editing");
        String ofScope = "/client-scopes/" + realm.idOfScope("editing") + "/scope-mappings/clients/";
        realm.admin("POST", ofScope + realm.idOfClient("realm-management"), realm.adminRoles("manage-users"))
                .ok();
        realm.mapAdminRoles("POST", "/groups/" + realm.group(ADMINS), "manage-users");
        realm.set("/past", UNTIL, "2020-01-01");
        realm.user("manager", ADMINS, "/past");
        String service = realm.admin("GET", "/clients/" + client.id() + "/service-account-user", null)
                .tree()
                .get("id")
                .asText();
        realm.join(service, ADMINS);
        realm.join(service, "/past");
        List<Api> callers = Stream.of(
                        client.signIn("manager", "editing"),
                        client.tokens(Map.of("grant_type", "client_credentials", "scope", "editing")))
                .map(tokens -> new Api(server, realm, tokens.accessToken()))
                .toList();

        assertThat(callers).map(caller -> put(caller, "/vo", CAPABILITY, "vm")).containsExactly(200, 200);
        realm.set(ADMINS, UNTIL, "2020-01-01");
        assertThat(callers).map(caller -> put(caller, ADMINS, UNTIL)).containsExactly(403, 403);
    }

    @Test
    void aMasterAdministratorsGroupCanExpireToo() {
        Admin admin = new Admin(server);
        String name = realm.name();
        String group =
                admin.call("POST", "/master/groups", Map.of("name", name)).createdId();
        String client = admin.call("GET", "/master/clients?clientId=" + name + "-realm", null)
                .ok()
                .tree()
                .at("/0/id")
                .asText();
        Object role = admin.call("GET", "/master/clients/" + client + "/roles/manage-users", null)
                .ok()
                .object()
                .asMap();
        admin.call("POST", "/master/groups/" + group + "/role-mappings/clients/" + client, List.of(role))
                .ok();
        Map<String, Object> user = Map.of(
                "username",
                name,
                "enabled",
                true,
                "groups",
                List.of(name),
                "credentials",
                List.of(Map.of("type", "password", "value", name)));
        admin.call("POST", "/master/users", user).ok();
        Map<String, String> login =
                Map.of("client_id", "admin-cli", "grant_type", "password", "username", name, "password", name);
        Supplier<Api> manager = () -> new Api(
                server,
                realm,
                Http.form(server.url() + "/realms/master/protocol/openid-connect/token", login)
                        .ok()
                        .tree()
                        .get("access_token")
                        .asText());
        assertThat(put(manager.get(), "/vo", CAPABILITY, "vm")).isEqualTo(200);

        admin.call(
                        "PUT",
                        "/master/groups/" + group,
                        Map.of("name", name, "attributes", Map.of(UNTIL, List.of("2020-01-01"))))
                .ok();
        assertThat(put(manager.get(), "/vo", CAPABILITY, "wiki")).isEqualTo(403);
    }

    private static int put(Api api, String group, String attribute, String... values) {
        return api.call("PUT", api.group(group) + "/grants/" + attribute, Map.of("values", List.of(values)))
                .status();
    }
}
