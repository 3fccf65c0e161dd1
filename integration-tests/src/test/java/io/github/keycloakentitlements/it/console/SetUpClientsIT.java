package io.github.keycloakentitlements.it.console;

import static io.github.keycloakentitlements.it.console.Api.CAPABILITY;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fabric.Portal;
import io.github.keycloakentitlements.it.fixture.Http;
import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Tokens;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@OnKeycloak
class SetUpClientsIT {
    private final TestRealm realm;
    private final Api api;

    SetUpClientsIT(KeycloakServer server, TestRealm realm) {
        this.realm = realm;
        this.api = Api.master(server, realm);
        realm.set("/vo", CAPABILITY, "wiki", "vault");
        realm.user("alice", "/vo", Portal.LEADS);
    }

    @Test
    void aClientWhoseMappersWereChosenGetsOnlyTheAudience() {
        TestClient own = realm.client(Mapper.aarc().with("release", "wiki"));
        TestClient byScope = realm.client();
        byScope.addOptionalScope("wiki-rights", Mapper.aarc().with("release", "wiki"));
        TestClient plain = realm.client();

        assertThat(setUp(own, byScope, plain).body())
                .containsOnlyOnce(plain.clientId() + ": cas")
                .contains("ownMappers");

        for (Tokens tokens : List.of(own.signIn("alice"), byScope.signIn("alice", "openid wiki-rights"))) {
            assertThat(tokens.access().strings("eduperson_entitlement")).isEqualTo(Mapper.urns("res:wiki"));
            assertThat(tokens.access().strings("fabric_role")).isEmpty();
            assertThat(tokens.access().strings("aud")).contains("service");
        }
        assertThat(own.post("/token", Map.of("grant_type", "client_credentials", "scope", "entitlements"))
                        .body())
                .contains("invalid_scope");
        assertThat(plain.signIn("alice").access().strings("eduperson_entitlement"))
                .isEqualTo(Mapper.urns("res:vault", "res:wiki"));
    }

    @Test
    void aClientWhoseScopeOfOursWasLimitedGetsNoOtherScope() {
        TestClient client = realm.client();
        client.addOptionalScope("eduperson_entitlement", Mapper.aarc().with("groups", "/elsewhere"));

        setUp(client);

        assertThat(client.post("/token", Map.of("grant_type", "client_credentials", "scope", "entitlements"))
                        .body())
                .contains("invalid_scope");
    }

    @Test
    void aClientWhoseScopeOfOursNeedsARoleGetsNoOtherScope() {
        TestClient client = realm.client();
        client.addOptionalScope("eduperson_entitlement", Mapper.aarc());
        realm.limitScopeTo("eduperson_entitlement", "/staff");

        setUp(client);

        assertThat(client.post("/token", Map.of("grant_type", "client_credentials", "scope", "entitlements"))
                        .body())
                .contains("invalid_scope");
    }

    @Test
    void anAudiencesScopeBringsNoGrantsToAClientWhoseMappersWereChosen() {
        Mapper audience = Mapper.of("oidc-audience-mapper").with("included.custom.audience", "service");
        TestClient holder = realm.client();
        holder.addOptionalScope("service", audience, Mapper.aarc());
        TestClient own = realm.client(Mapper.aarc().with("release", "wiki"));

        Http.Reply reply = attempt(own);

        assertThat(own.signIn("alice").access().strings("eduperson_entitlement"))
                .isEqualTo(Mapper.urns("res:wiki"));
        assertThat(reply.status()).isEqualTo(400);
        assertThat(reply.body()).contains("also issues grants", own.clientId());
        assertThat(attempt(holder).status()).isEqualTo(200);
    }

    private Http.Reply setUp(TestClient... clients) {
        return attempt(clients).ok();
    }

    private Http.Reply attempt(TestClient... clients) {
        List<String> ids = Stream.of(clients).map(TestClient::clientId).toList();
        return api.call(
                "POST",
                "/set-up",
                Map.of(
                        "namespace",
                        Mapper.NAMESPACE,
                        "authority",
                        Mapper.AUTHORITY,
                        "audiences",
                        List.of("service"),
                        "clients",
                        ids));
    }
}
