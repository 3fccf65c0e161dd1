package io.github.keycloakentitlements.it.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.github.keycloakentitlements.demo.internal.KeycloakProcess;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.NarrowingScopes;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Tokens;
import io.github.keycloakentitlements.policy.internal.Json;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a client and an administrator are told past a limit. */
@OnKeycloak
class LimitsIT {
    @Test
    void aGroupThatLiesTooDeepGivesNothingAndKeepsItsDenial(TestRealm realm) {
        String deep = "/g".repeat(101);
        realm.set(deep, "entitlements.capability", "deep");
        realm.set(deep, "entitlements.hub", "{\"path\": \"photos/private\", \"deny\": \"R\"}");
        realm.set("/team", "entitlements.capability", "vm");
        realm.set("/team", "entitlements.hub", "{\"path\": \"photos/*\", \"allow\": \"R\"}");
        realm.declareUserAttribute("did", "admin");
        realm.user("alice", deep, "/team");
        realm.updateUser("alice", Map.of("attributes", Map.of("did", List.of("did:example:alice"))));

        Tokens tokens = realm.client(
                        Mapper.aarc(), Mapper.of("hub-capability-mapper").with("owner", "did:example:owner"))
                .signIn("alice");

        assertThat(tokens.everywhere("eduperson_entitlement")).isEqualTo(Mapper.urns("res:vm"));
        assertThat(Json.print(tokens.everywhere("hub_capabilities"))).contains("photos/*", "photos/private");
        assertThat(realm.logged("deeper than the limit of 100 levels")).hasSize(1);
    }

    @Test
    void aSettingWithTooManyRowsIsRefusedAndIssuesNothing(TestRealm realm) {
        realm.set("/team", "entitlements.capability", "vm");
        realm.user("alice", "/team");
        Mapper mapper = Mapper.aarc().with("release", "vm##".repeat(1_001));
        TestClient client = realm.client(mapper);

        assertThat(client.add(mapper).body()).contains("1001 rows");
        assertThat(client.signIn("alice").everywhere("eduperson_entitlement")).isNull();
        assertThat(realm.logged("it has 1001 rows, and the limit is 1000")).hasSize(1);
    }

    @Test
    void tooManyScopesThatAskForLessAreRefused(TestRealm realm) {
        assumeFalse(KeycloakProcess.features().isEmpty(), "this Keycloak has no parameterized scopes");
        realm.user("alice", "/fabric/projects/p1/members", "/fabric/projects/other/members");
        TestClient client = realm.client(Mapper.fabric());
        NarrowingScopes.offer(client, NarrowingScopes.create(realm, "project"));
        String refreshToken = client.signIn("alice").refreshToken();

        for (Map<String, String> form : List.of(
                Map.of("grant_type", "password", "username", "alice", "password", "alice", "scope", projects(201)),
                Map.of("grant_type", "refresh_token", "refresh_token", refreshToken, "scope", projects(201)))) {
            assertThat(client.post("/token", form).body()).contains("invalid_scope", "the limits are 200 scopes");
        }
        assertThat(realm.logged("the limits are 200 scopes")).hasSize(2);

        // No refresh token has room for as many.
        realm.admin("PUT", "/clients/" + client.id(), Map.of("attributes", Map.of("use.refresh.tokens", "false")))
                .ok();
        assertThat(client.signIn("alice", projects(200)).access().strings("fabric_project"))
                .containsExactly("p1");
    }

    private static String projects(int count) {
        return IntStream.range(0, count).mapToObj(n -> "project:p" + n).collect(Collectors.joining(" "));
    }
}
