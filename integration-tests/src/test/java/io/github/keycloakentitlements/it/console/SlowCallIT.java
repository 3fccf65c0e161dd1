package io.github.keycloakentitlements.it.console;

import static io.github.keycloakentitlements.it.console.Api.CAPABILITY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fabric.Portal;
import io.github.keycloakentitlements.it.fixture.AsOperated;
import io.github.keycloakentitlements.it.fixture.Http;
import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.policy.internal.Json;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Each call's headers are sent, and its body only after something has changed. */
@OnKeycloak
@Tag("operated")
class SlowCallIT {
    private final KeycloakServer server;
    private final TestRealm realm;

    SlowCallIT(KeycloakServer server, TestRealm realm) {
        this.server = server;
        this.realm = realm;
    }

    @Test
    void aChangeToAProjectIsDecidedOnTheRolesAtTheWrite() {
        Portal portal = new Portal(realm);
        realm.user("lead", Portal.LEADS);
        realm.user("operator", Portal.OPERATORS);
        String owner = realm.user("owner");
        realm.user("friend");
        portal.create("lead", "optics").ok();
        Runnable appoint = () -> portal.add("lead", "/optics/owners", "owner").ok();
        Function<Runnable, String> addFriend = meanwhile -> slowly(
                "POST",
                portal.url("/projects/optics/members"),
                portal.token("owner"),
                "{\"username\":\"friend\"}",
                meanwhile);

        appoint.run();
        assertThat(addFriend.apply(() -> portal.call("lead", "DELETE", "/optics/owners/" + owner, null)
                        .ok()))
                .isEqualTo("403 forbidden");
        appoint.run();
        assertThat(addFriend.apply(() -> portal.call("operator", "PUT", "/optics/expiry", Map.of("until", "2020-01-01"))
                        .ok()))
                .isEqualTo("403 forbidden");
        portal.call("operator", "DELETE", "/optics/expiry", null).ok();
        assertThat(addFriend.apply(() ->
                        realm.admin("POST", "/users/" + owner + "/logout", null).ok()))
                .isEqualTo("401 invalid_token");
        assertThat(slowly(
                        "PUT",
                        portal.url("/projects/optics/tags"),
                        portal.token("operator"),
                        "{\"tags\":[\"VM.NoLimit\"]}",
                        () -> realm.leave("operator", Portal.OPERATORS)))
                .isEqualTo("403 forbidden");
        assertThat(portal.list("lead", "/optics/members", "username")).isEmpty();
        assertThat(portal.call("lead", "GET", "/optics", null).object().strings("tags"))
                .isEmpty();

        Function<Runnable, String> create = meanwhile ->
                slowly("POST", portal.url("/projects"), portal.token("lead"), "{\"name\":\"sonar\"}", meanwhile);
        assertThat(create.apply(() -> realm.leave("lead", Portal.LEADS))).isEqualTo("403 forbidden");
        assertThat(create.apply(() -> realm.user("lead", Portal.LEADS))).isEqualTo("201");
    }

    @Test
    void anAdministratorsCallIsDecidedOnTheRolesWhenItsBodyHasArrived() {
        String[] roles = {"manage-users", "manage-realm", "manage-clients"};
        realm.set("/vo", CAPABILITY, "old");
        Api api = Api.user(server, realm, "manager", roles);
        String holder = "/users/" + realm.user("manager");
        String edit =
                Json.print(Map.of("version", api.versionOf("/vo"), "attributes", Map.of(CAPABILITY, List.of("new"))));
        List<List<String>> calls = List.of(
                List.of("PUT", api.group("/vo"), edit),
                List.of("PUT", api.group("/vo") + "/grants/" + CAPABILITY, "{\"values\":[\"new\"]}"),
                List.of(
                        "POST",
                        "/set-up",
                        Json.print(Map.of("namespace", Mapper.NAMESPACE, "authority", Mapper.AUTHORITY))),
                List.of("POST", api.group("/vo") + "/preview", edit),
                List.of("POST", "/import", "group,attribute,value\n/vo,capability,new\n"));

        for (List<String> call : calls) {
            String outcome = slowly(
                    call.get(0),
                    api.address(call.get(1)),
                    api.token(),
                    call.get(2),
                    () -> realm.mapAdminRoles("DELETE", holder, roles));
            // One who may still list groups is told which rows they may not import.
            assertThat(outcome)
                    .as(call.get(1))
                    .startsWith(AsOperated.ON && call.get(1).equals("/import") ? "400" : "403");
            realm.mapAdminRoles("POST", holder, roles);
        }
        assertThat(api.values("/vo", CAPABILITY)).containsExactly("old");
        assertThat(realm.admin("GET", "/client-scopes", null).ok().body()).doesNotContain("aarc");
    }

    /** Keycloak asks for the body only when our code begins to read it. */
    private static String slowly(String method, String url, String token, String body, Runnable meanwhile) {
        return Portal.outcome(Http.send(HttpRequest.newBuilder(URI.create(url))
                .expectContinue(true)
                .headers("Authorization", "Bearer " + token, "Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofInputStream(() -> {
                    meanwhile.run();
                    return new ByteArrayInputStream(body.getBytes(UTF_8));
                }))));
    }
}
