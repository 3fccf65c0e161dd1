package io.github.keycloakentitlements.it.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.oauth2.sdk.dpop.DefaultDPoPProofFactory;
import com.nimbusds.oauth2.sdk.token.DPoPAccessToken;
import io.github.keycloakentitlements.it.fabric.Portal;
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
import org.junit.jupiter.api.Test;

/** What a realm or a token demands holds on every route. */
@OnKeycloak
class AdmissionIT {
    private static final Mapper[] MAPPERS = {
        Mapper.of("hub-capability-mapper").with("owner", "did:example:owner"),
        Mapper.of("oidc-audience-mapper").with("included.custom.audience", "fabric-projects")
    };

    private final KeycloakServer server;
    private final TestRealm realm;
    private final List<String> routes;

    AdmissionIT(KeycloakServer server, TestRealm realm) {
        this.server = server;
        this.realm = realm;
        realm.declareUserAttribute("did", "admin");
        realm.updateUser("owner", Map.of("attributes", Map.of("did", List.of("did:example:owner"))));
        realm.mapAdminRoles("POST", "/users/" + realm.user("owner"), "view-users");
        routes = List.of(
                realm.issuer() + "/.identity/did:example:owner/capabilities",
                realm.issuer() + "/fabric/projects",
                Api.master(server, realm).address("/export"));
    }

    @Test
    void aRealmThatIsDisabledOrRequiresTlsRefusesItsPeople() {
        String bearer = "Bearer " + realm.client(MAPPERS).signIn("owner").accessToken();
        assertThat(outcomes("Authorization", bearer)).containsOnly("200");

        realm.admin("PUT", "", Map.of("sslRequired", "all")).ok();
        assertThat(outcomes("Authorization", bearer)).containsOnly("403 https_required");
        assertThat(Portal.outcome(Http.json("GET", realm.issuer() + "/entitlements/me", null, null)))
                .isEqualTo("403 https_required");

        realm.admin("PUT", "", Map.of("sslRequired", "none", "enabled", false)).ok();
        assertThat(outcomes("Authorization", bearer))
                .startsWith("403 realm_disabled", "403 realm_disabled")
                .allMatch(outcome -> outcome.matches("40[13] .*"));
        Api.master(server, realm).get("/export").ok();
    }

    @Test
    void aTokenThatIsBoundToACertificateNeedsThatCertificate() {
        List<String> certificates = Http.json(
                        "GET", server.url() + "/realms/master/protocol/openid-connect/certs", null, null)
                .ok()
                .tree()
                .findValues("x5c")
                .stream()
                .map(chain -> chain.get(0).asText())
                .toList();
        String header = KeycloakServer.CERTIFICATE_HEADER;
        String bearer = "Bearer "
                + realm.client(Map.of("tls.client.certificate.bound.access.tokens", "true"), MAPPERS)
                        .tokens(
                                Map.of("grant_type", "password", "username", "owner", "password", "owner"),
                                header,
                                certificates.get(0))
                        .accessToken();

        assertThat(outcomes("Authorization", bearer)).allMatch(outcome -> outcome.startsWith("401"));
        assertThat(outcomes("Authorization", bearer, header, certificates.get(1)))
                .allMatch(outcome -> outcome.startsWith("401"));
        assertThat(outcomes("Authorization", bearer, header, certificates.get(0)))
                .containsOnly("200");
    }

    @Test
    void aTokenThatIsBoundToAKeyCanWriteWithOneProof() throws Exception {
        realm.user("owner", Portal.LEADS);
        TestClient client = realm.client(MAPPERS);
        var proofs = new DefaultDPoPProofFactory(new ECKeyGenerator(Curve.P_256).generate(), JWSAlgorithm.ES256);
        String token = client.tokens(
                        Map.of("grant_type", "password", "username", "owner", "password", "owner"),
                        "DPoP",
                        proofs.createDPoPJWT("POST", URI.create(client.endpoint("/token")))
                                .serialize())
                .accessToken();
        URI projects = URI.create(routes.get(1));
        HttpRequest.Builder create = HttpRequest.newBuilder(projects)
                .headers("Authorization", "DPoP " + token, "Content-Type", "application/json")
                .header(
                        "DPoP",
                        proofs.createDPoPJWT("POST", projects, new DPoPAccessToken(token))
                                .serialize())
                .POST(HttpRequest.BodyPublishers.ofString("{\"name\":\"optics\"}"));

        assertThat(Portal.outcome(Http.send(create))).isEqualTo("201");
        assertThat(Portal.outcome(Http.send(create))).isEqualTo("401 invalid_token");
    }

    private List<String> outcomes(String... headers) {
        return routes.stream()
                .map(route -> Portal.outcome(
                        Http.send(HttpRequest.newBuilder(URI.create(route)).headers(headers))))
                .toList();
    }
}
