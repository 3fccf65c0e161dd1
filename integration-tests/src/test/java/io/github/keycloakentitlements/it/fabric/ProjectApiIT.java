package io.github.keycloakentitlements.it.fabric;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.oauth2.sdk.dpop.DefaultDPoPProofFactory;
import io.github.keycloakentitlements.it.fixture.Admin;
import io.github.keycloakentitlements.it.fixture.Http;
import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Together;
import io.github.keycloakentitlements.it.fixture.Tokens;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@OnKeycloak
@Tag("operated")
class ProjectApiIT {
    private final TestRealm realm;
    private final Portal portal;

    ProjectApiIT(TestRealm realm) {
        this.realm = realm;
        this.portal = new Portal(realm);
        realm.user("lead", Portal.LEADS);
        realm.user("operator", Portal.OPERATORS);
    }

    @Test
    void takesOnlyLiveAccessTokensThatAreMeantForIt(KeycloakServer server) throws Exception {
        Tokens good = portal.client().signIn("lead");
        Tokens loggedOut = portal.client().signIn("lead");
        portal.client()
                .post("/logout", Map.of("refresh_token", loggedOut.refreshToken()))
                .ok();
        Tokens revoked = portal.client().signIn("lead");
        portal.client().post("/revoke", Map.of("token", revoked.accessToken())).ok();
        String disabled = portal.token("operator");
        realm.updateUser("operator", Map.of("enabled", false));
        String proof = new DefaultDPoPProofFactory(new ECKeyGenerator(Curve.P_256).generate(), JWSAlgorithm.ES256)
                .createDPoPJWT("POST", URI.create(portal.client().endpoint("/token")))
                .serialize();
        Tokens bound = portal.client()
                .tokens(Map.of("grant_type", "password", "username", "lead", "password", "lead"), "DPoP", proof);
        String forAnotherService = realm.client(Mapper.fabric()).signIn("lead").accessToken();

        assertThat(List.of(
                        forAnotherService,
                        good.idToken(),
                        good.refreshToken(),
                        loggedOut.accessToken(),
                        revoked.accessToken(),
                        disabled,
                        bound.accessToken(),
                        new Admin(server).token(),
                        "nonsense",
                        "two words"))
                .map(this::listWith)
                .containsOnly("401 invalid_token");
        assertThat(listWith(good.accessToken())).isEqualTo("200");
        TestClient lightweight = realm.client(
                Map.of("client.use.lightweight.access.token.enabled", "true"),
                Portal.AUDIENCE.with("lightweight.claim", "true"));
        assertThat(listWith(lightweight.signIn("lead").accessToken())).isEqualTo("200");

        realm.admin("PUT", "", Map.of("sslRequired", "all")).ok();
        assertThat(listWith(good.accessToken())).isEqualTo("403 https_required");
        realm.admin("PUT", "", Map.of("sslRequired", "none", "enabled", false)).ok();
        assertThat(listWith(good.accessToken())).isEqualTo("403 realm_disabled");
    }

    @Test
    void refusesACertificateBoundTokenWithoutItsCertificate(KeycloakServer server) {
        List<String> certificates = Http.json(
                        "GET", server.url() + "/realms/master/protocol/openid-connect/certs", null, null)
                .ok()
                .tree()
                .findValues("x5c")
                .stream()
                .map(chain -> chain.get(0).asText())
                .toList();
        String header = KeycloakServer.CERTIFICATE_HEADER;
        Tokens bound = realm.client(Map.of("tls.client.certificate.bound.access.tokens", "true"), Portal.AUDIENCE)
                .tokens(
                        Map.of("grant_type", "password", "username", "lead", "password", "lead"),
                        header,
                        certificates.get(0));
        Function<String, String> listWithCertificate =
                certificate -> Portal.outcome(Http.send(HttpRequest.newBuilder(URI.create(portal.url("/projects")))
                        .headers("Authorization", "Bearer " + bound.accessToken(), header, certificate)));

        assertThat(listWith(bound.accessToken())).isEqualTo("401 invalid_token");
        assertThat(listWithCertificate.apply(certificates.get(1))).isEqualTo("401 invalid_token");
        assertThat(listWithCertificate.apply(certificates.get(0))).isEqualTo("200");
    }

    @Test
    void decidesOnPresentMembershipsAndReachesNoOtherGroup() {
        realm.admin("PUT", "", Map.of("adminPermissionsEnabled", true)).ok();
        String first = realm.group("/fabric/projects/first");
        realm.set("/fabric/projects/first", "fabric.creator", realm.user("lead"));
        realm.user("student", "/fabric/projects/first/members/class");
        assertThat(portal.list("student", "", "name")).containsExactly("first");
        portal.call("lead", "DELETE", "/first/members/" + realm.user("student"), null)
                .ok();
        assertThat(portal.list("student", "", "name")).isEmpty();

        for (String name : List.of(
                "absent",
                first,
                realm.group(Portal.OPERATORS),
                "facility-operators",
                "first%2Fmembers",
                "%25",
                "f_rst",
                "FIRST",
                "x".repeat(300))) {
            assertThat(Portal.outcome(portal.add("lead", "/" + name + "/members", "lead")))
                    .as(name)
                    .isEqualTo("403 forbidden");
            assertThat(Portal.outcome(portal.add("operator", "/" + name + "/members", "lead")))
                    .as(name)
                    .isEqualTo("404 unknown_project");
        }
        for (String pattern : List.of("*", "%", "stud", "student@example.org", "", "a\0b")) {
            assertThat(Portal.outcome(portal.add("lead", "/first/members", pattern)))
                    .as(pattern)
                    .isEqualTo("404 unknown_user");
        }
        assertThat(realm.admin("GET", "/users/" + realm.user("lead") + "/groups", null)
                        .tree()
                        .findValuesAsText("path"))
                .containsExactly(Portal.LEADS);

        realm.admin("PUT", "/groups/" + first, Map.of("name", "renamed")).ok();
        assertThat(Portal.outcome(portal.call("operator", "GET", "/first", null)))
                .isEqualTo("404 unknown_project");
        portal.create("lead", "first").ok();
        portal.add("lead", "/first/members", "Student").ok();
        portal.add("lead", "/first/members", "student").ok();
        assertThat(portal.list("student", "", "name")).containsExactly("first");

        realm.leave("lead", Portal.LEADS);
        assertThat(Tokens.payload(portal.token("lead")).strings("fabric_role")).contains("projectLead");
        assertThat(Portal.outcome(portal.create("lead", "second"))).isEqualTo("403 forbidden");
        assertThat(Portal.outcome(portal.call("lead", "DELETE", "/first", null)))
                .isEqualTo("403 forbidden");
    }

    @Test
    void refusesBadInputAndSaysWhy() {
        String uuid = UUID.randomUUID().toString();
        for (String name : List.of(
                "",
                " a",
                "a/b",
                "..",
                "a:b",
                "a##b",
                "é",
                "a\n",
                "x".repeat(65),
                uuid,
                uuid.toUpperCase(Locale.ROOT),
                uuid + "-pm")) {
            Http.Reply reply = portal.create("lead", name);
            assertThat(Portal.outcome(reply)).as(name).isEqualTo("400 invalid_request");
            assertThat(reply.body()).contains("name: ");
        }
        portal.create("lead", "v1.2").ok();
        assertThat(portal.call("lead", "POST", "", Map.of("name", "b", "tags", List.of("VM.NoLimit")))
                        .body())
                .contains("unknown member");
        assertThat(List.of(
                        portal.call("lead", "POST", "", null),
                        portal.call("lead", "POST", "", List.of()),
                        portal.call("lead", "POST", "", Map.of("name", 7)),
                        portal.create("lead", "x".repeat(70_000)),
                        portal.call("lead", "POST", "/v1.2/members", Map.of()),
                        portal.call("lead", "GET", "?max=0", null),
                        portal.call("lead", "GET", "?first=x", null),
                        portal.call("operator", "PUT", "/v1.2/expiry", Map.of("until", "next week")),
                        portal.call("operator", "PUT", "/v1.2/tags", Map.of("tags", List.of("fine", "x".repeat(256))))))
                .map(Portal::outcome)
                .containsOnly("400 invalid_request");
        assertThat(portal.call("lead", "GET", "/v1.2", null).object().strings("tags"))
                .isEmpty();
        portal.call("operator", "PUT", "/v1.2/tags", Map.of("tags", List.of("x".repeat(255))))
                .ok();
        portal.call("operator", "PUT", "/v1.2/tags", Map.of("tags", List.of())).ok();
        assertThat(portal.call("lead", "GET", "/v1.2", null).object().strings("tags"))
                .isEmpty();
    }

    @Test
    void anExpiredProjectIsLeftToItsLeadAndTheOperators() {
        realm.user("owner");
        portal.create("lead", "p1").ok();
        portal.add("lead", "/p1/owners", "owner").ok();
        portal.call("operator", "PUT", "/p1/expiry", Map.of("until", "2020-01-01"))
                .ok();

        assertThat(portal.client().signIn("owner").everywhere("fabric_role")).isNull();
        assertThat(Portal.outcome(portal.add("owner", "/p1/members", "lead"))).isEqualTo("403 forbidden");
        assertThat(portal.call("lead", "GET", "", null).body())
                .contains("\"expiresAt\":\"2020-01-02T00:00:00Z\",\"expired\":true");

        portal.call("operator", "DELETE", "/p1/expiry", null).ok();
        assertThat(portal.client().signIn("owner").everywhere("fabric_project")).isEqualTo(List.of("p1"));
    }

    @Test
    void ofSimultaneousCreatesOneWinsAndListsArePaged() throws Exception {
        realm.group("/fabric/projects");
        for (String name : List.of("a", "b", "c", "d", "e")) {
            assertThat(together(user -> portal.create(user, name)))
                    .containsOnlyOnce("201")
                    .containsOnly("201", "409 name_taken");
        }
        portal.call("operator", "DELETE", "/b", null).ok();

        assertThat(portal.list("operator", "?max=2", "name")).containsExactly("a", "c");
        String next = "?max=2&first="
                + portal.call("operator", "GET", "?max=2", null).tree().get("next");
        assertThat(portal.list("operator", next, "name")).containsExactly("d", "e");
        assertThat(portal.call("operator", "GET", next, null).tree().has("next"))
                .isFalse();
        List.of("lead", "operator")
                .forEach(user -> portal.add("operator", "/a/members", user).ok());
        assertThat(portal.list("lead", "/a/members?max=1", "username")).containsExactly("lead");
        assertThat(portal.list("lead", "/a/members?max=1&first=1", "username")).containsExactly("operator");
    }

    @Test
    void simultaneousChangesSucceedOrConflictAndNeverMix() throws Exception {
        realm.user("member");
        for (String name : List.of("a", "b", "c")) {
            String project = "/" + name;
            portal.create("lead", name).ok();
            assertThat(together(user -> portal.add(user, project + "/members", "member")))
                    .contains("200")
                    .isSubsetOf("200", "409 conflict");
            assertThat(portal.list("lead", project + "/members", "username")).containsExactly("member");
            for (int round = 0; round < 2; round++) {
                assertThat(together(user -> portal.call(
                                "operator",
                                "PUT",
                                project + "/tags",
                                Map.of("tags", List.of("t" + UUID.randomUUID())))))
                        .contains("204")
                        .isSubsetOf("204", "409 conflict");
                assertThat(portal.call("lead", "GET", project, null).object().strings("tags"))
                        .hasSize(1);
            }
            assertThat(together(user -> portal.call(user, "DELETE", project, null)))
                    .containsOnlyOnce("204")
                    .isSubsetOf("204", "409 conflict", "410 deleted_project");
        }
    }

    @Test
    void theDemoRealmServesItToAClientThatAsksForItsScope(KeycloakServer server) {
        String demo = server.url() + "/realms/demo";
        Function<String, Http.Reply> listWithScope = scope -> Http.json(
                "GET",
                demo + "/fabric/projects",
                Http.form(
                                demo + "/protocol/openid-connect/token",
                                Map.of(
                                        "grant_type",
                                        "password",
                                        "client_id",
                                        "demo-app",
                                        "username",
                                        "bob",
                                        "password",
                                        "bob",
                                        "scope",
                                        scope))
                        .ok()
                        .tree()
                        .get("access_token")
                        .asText(),
                null);

        assertThat(listWithScope.apply("fabric-projects").ok().body()).contains("edge-sensing");
        assertThat(listWithScope.apply("openid").body()).contains("not meant for this API");
    }

    @Test
    void describesItselfAndServesItsClientsPages() {
        JsonNode paths = Http.json("GET", portal.url("/openapi.json"), null, null)
                .ok()
                .tree()
                .get("paths");
        Set<String> described = new HashSet<>();
        paths.properties()
                .forEach(path -> path.getValue().fieldNames().forEachRemaining(method -> {
                    if (!method.equals("parameters")) {
                        described.add(method.toUpperCase(Locale.ROOT) + " "
                                + path.getKey().replaceAll("[{}]", ""));
                    }
                }));
        assertThat(described)
                .hasSize(13)
                .allSatisfy(call -> assertThat(Portal.outcome(
                                Http.json(call.split(" ")[0], portal.url(call.split(" ")[1]), null, null)))
                        .isEqualTo("401 invalid_token"));

        realm.admin("PUT", "/clients/" + portal.client().id(), Map.of("webOrigins", List.of("https://portal.example")))
                .ok();
        assertThat(allowedOrigin("OPTIONS", "https://portal.example")).contains("https://portal.example");
        assertThat(allowedOrigin("GET", "https://portal.example")).contains("https://portal.example");
        assertThat(allowedOrigin("GET", "https://other.example")).isEmpty();
    }

    /** The outcomes of six calls at once, half by the lead and half by the operator. */
    private List<String> together(Function<String, Http.Reply> call) {
        List<String> callers = List.of("lead", "operator", "lead", "operator", "lead", "operator");
        callers.forEach(portal::token);
        return Together.run(callers.size(), n -> Portal.outcome(call.apply(callers.get(n))));
    }

    private Optional<String> allowedOrigin(String method, String origin) {
        return Http.send(HttpRequest.newBuilder(URI.create(portal.url("/projects")))
                        .method(method, HttpRequest.BodyPublishers.noBody())
                        .headers("Origin", origin, "Authorization", "Bearer " + portal.token("lead")))
                .response()
                .headers()
                .firstValue("Access-Control-Allow-Origin");
    }

    private String listWith(String token) {
        return Portal.outcome(Http.json("GET", portal.url("/projects"), token, null));
    }
}
