package io.github.keycloakentitlements.it.pipeline;

import static io.github.keycloakentitlements.it.pipeline.WaysIn.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import io.github.keycloakentitlements.demo.internal.KeycloakProcess;
import io.github.keycloakentitlements.it.fixture.Http;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.NarrowingScopes;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Unchecked;
import io.github.keycloakentitlements.policy.Claims;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Connection;
import org.jsoup.Connection.Method;
import org.junit.jupiter.api.Test;

/** Where Keycloak drops a scope that asks for less, nobody gets a full token in its place. */
@OnKeycloak
class DroppedScopesIT {
    private static final String ONE = "openid project:a";
    private static final String TOO_LONG = IntStream.range(0, 100)
            .mapToObj(n -> "project:" + "p".repeat(40) + n)
            .collect(Collectors.joining(" ", "openid ", ""));
    private static final String PASSED_OVER = "passed over";
    private static final String UNSTATED = "would not state every scope";

    private final TestRealm realm;
    private String projectScope;

    DroppedScopesIT(TestRealm realm) {
        this.realm = realm;
        realm.user("alice");
    }

    @Test
    void aScopeThatIsTooLongIsRefusedOnEveryWayIn() {
        WaysIn ways = narrowing();
        Map<String, String> request = ways.request("scope", TOO_LONG);

        assertAll(
                () -> assertRefused(ways.browser(request), "too long"),
                () -> assertThat(ways.authorize(Method.POST, "", request))
                        .containsEntry("error", "invalid_scope")
                        .containsEntry("state", "s"),
                () -> assertRefused(
                        ways.browser(ways.request("scope", TOO_LONG, "response_type", "token")), "too long"),
                () -> assertRefused(
                        ways.browser(ways.request("scope", TOO_LONG, "response_type", "code token")), "too long"),
                () -> assertRefused(ways.pushed(request), "too long"),
                () -> assertRefused(ways.browser(ways.request("scope", ONE, "request", object(TOO_LONG))), "too long"),
                () -> assertRefused(ways.pushed(ways.request("request", object(TOO_LONG))), "too long"),
                () -> assertRefused(ways.device(TOO_LONG), "too long"),
                () -> assertRefused(ways.serviceAccount(TOO_LONG), "too long"));
    }

    @Test
    void aScopeThatKeycloakKeepsNarrowsOnEveryWayIn() {
        WaysIn ways = narrowing();

        for (Claims answer : List.of(
                ways.browser(ways.request("scope", ONE)),
                ways.redeem(ways.authorize(Method.POST, "", ways.request("scope", ONE)), Map.of("scope", ONE)),
                ways.browser(ways.request("scope", ONE, "response_type", "id_token token")),
                ways.browser(ways.request("scope", ONE, "response_type", "code token")),
                ways.browser(ways.request("scope", "openid", "request", object(ONE))),
                ways.pushed(ways.request("scope", ONE)),
                ways.device(ONE),
                ways.password(ONE + "\n"))) {
            assertThat(ways.tokens(answer).access().strings("fabric_project")).containsExactly("a");
        }
    }

    @Test
    void aScopeThatKeycloakDoesNotReadIsRefused() {
        WaysIn ways = narrowing();
        TestClient client = ways.client();
        String query = "?scope=project:a";
        Map<String, String> refresh = Map.of(
                "grant_type",
                "refresh_token",
                "refresh_token",
                client.signIn("alice").refreshToken());

        assertAll(
                () -> assertRefused(ways.browser(ways.request("scope", ONE, "request", object("openid"))), PASSED_OVER),
                () -> assertRefused(ways.pushed(ways.request("scope", ONE, "request", object(null))), PASSED_OVER),
                () -> assertRefused(Claims.of(ways.authorize(Method.POST, query, ways.request())), PASSED_OVER),
                () -> assertRefused(
                        ways.redeem(ways.authorize(Method.GET, "", ways.request()), Map.of("scope", ONE)), PASSED_OVER),
                () -> assertRefused(client.post("/token" + query, refresh).object(), PASSED_OVER),
                () -> assertRefused(ways.device("openid\tproject:a"), PASSED_OVER),
                () -> assertRefused(ways.password("openid project:a%0A"), PASSED_OVER),
                () -> assertRefused(twice(client, "/ext/ciba/auth", "login_hint=alice"), PASSED_OVER));
    }

    @Test
    void aRepeatedScopeGivesNoToken() {
        WaysIn ways = narrowing();

        assertThat(List.of(
                        Claims.of(ways.authorize(Method.GET, "?scope=openid", ways.request("scope", ONE))),
                        twice(ways.client(), "/auth/device", "nonce=n"),
                        twice(ways.client(), "/ext/par/request", "response_type=code&redirect_uri=" + Browser.CALLBACK),
                        twice(ways.client(), "/token", "grant_type=client_credentials")))
                .allMatch(answer -> answer.value("error").isPresent());
    }

    @Test
    void aRefusalGoesToNoAddressThatTheClientHasNotRegistered() {
        WaysIn ways = narrowing();
        Map<String, String> request = ways.request("scope", TOO_LONG, "redirect_uri", Browser.CALLBACK + "-other");

        Connection.Response answer =
                new Browser().open(Method.GET, ways.client().endpoint("/auth"), request);

        assertThat(answer.statusCode()).isEqualTo(400);
        assertThat(answer.header("Location")).isNull();
    }

    @Test
    void aDeviceCannotAskForLessWithAScopeThatItsClientLacks() {
        WaysIn ways = WaysIn.of(realm, Mapper.fabric());

        assertRefused(ways.device(ONE), UNSTATED);
        ways.tokens(ways.device("openid unknown")).refresh();
    }

    @Test
    void aScopeThatThePersonMayNotUseIsRefused() {
        WaysIn ways = narrowing();
        limitProjectScopeToARole();

        assertAll(
                () -> assertRefused(ways.password(ONE), UNSTATED),
                () -> assertRefused(ways.browser(ways.request("scope", ONE)), UNSTATED),
                () -> assertRefused(ways.device(ONE), UNSTATED),
                () -> assertThat(ways.authorize(Method.GET, "", ways.request("scope", ONE, "response_type", "token")))
                        .containsValue("invalid_scope")
                        .doesNotContainKey("access_token"));
    }

    @Test
    void theJwtGrantNarrowsOrRefuses() throws Exception {
        WaysIn ways = narrowing();
        Function<String, Claims> grant = jwtGrant(ways);

        assertThat(ways.tokens(grant.apply(ONE)).access().strings("fabric_project"))
                .containsExactly("a");
        assertRefused(grant.apply(TOO_LONG), "too long");

        limitProjectScopeToARole();
        assertRefused(grant.apply(ONE), UNSTATED);
        assertThat(ways.tokens(grant.apply("openid")).access().strings("fabric_project"))
                .containsExactly("a", "b");
    }

    @Test
    void theUmaGrantRefusesAScopeThatAsksForLess() {
        WaysIn ways = narrowing();
        TestClient client = ways.client();
        ways.change(Map.of("serviceAccountsEnabled", true, "authorizationServicesEnabled", true));
        String server = "/clients/" + client.id() + "/authz/resource-server";
        realm.admin("PUT", server, Map.of("policyEnforcementMode", "DISABLED", "decisionStrategy", "UNANIMOUS"))
                .ok();
        realm.admin("POST", server + "/resource", Map.of("name", "lab")).ok();
        String bearer = "Bearer " + client.signIn("alice").accessToken();
        Function<String, Claims> uma = scope -> Http.form(
                        client.endpoint("/token"),
                        Map.of(
                                "grant_type",
                                "urn:ietf:params:oauth:grant-type:uma-ticket",
                                "audience",
                                client.clientId(),
                                "scope",
                                scope),
                        "Authorization",
                        bearer)
                .object();

        assertThat(uma.apply("openid").asMap()).containsKey("access_token");
        assertRefused(uma.apply(ONE), "would give a full token");
    }

    @Test
    void onlyARealmThatUsesUsIsRefusedWhateverThePersonMayView() {
        WaysIn ways = WaysIn.of(realm);
        realm.admin("PUT", "", Map.of("adminPermissionsEnabled", true)).ok();
        String management = realm.admin("GET", "/clients?clientId=realm-management", null)
                .tree()
                .at("/0/id")
                .asText();
        for (String name : List.of("query-groups", "query-clients")) {
            Claims role = realm.admin("GET", "/clients/" + management + "/roles/" + name, null)
                    .object();
            String mappings = "/users/" + realm.user("alice") + "/role-mappings/clients/" + management;
            realm.admin("POST", mappings, List.of(role.asMap())).ok();
        }
        Map<String, String> query = ways.request("scope", TOO_LONG);
        ways.tokens(ways.browser(query));
        ways.tokens(ways.device(ONE));
        Function<String, Claims> redeemedWith =
                scope -> ways.redeem(ways.authorize(Method.GET, "", ways.request()), Map.of("scope", scope));
        ways.tokens(redeemedWith.apply(ONE));

        realm.group("/fabric");
        assertRefused(redeemedWith.apply(ONE), PASSED_OVER);

        realm.deleteGroup("/fabric");
        realm.client(Mapper.aarc());
        assertRefused(redeemedWith.apply(ONE), PASSED_OVER);
    }

    private WaysIn narrowing() {
        assumeFalse(KeycloakProcess.features().isEmpty(), "narrowing needs Keycloak 26.7");
        realm.user("alice", "/fabric/projects/a/members", "/fabric/projects/b/members");
        WaysIn ways = WaysIn.of(realm, Mapper.fabric());
        projectScope = NarrowingScopes.create(realm, "project");
        NarrowingScopes.offer(ways.client(), projectScope);
        return ways;
    }

    private void limitProjectScopeToARole() {
        realm.admin("POST", "/roles", Map.of("name", "narrower")).ok();
        Claims role = realm.admin("GET", "/roles/narrower", null).object();
        realm.admin("POST", "/client-scopes/" + projectScope + "/scope-mappings/realm", List.of(role.asMap()))
                .ok();
    }

    /** Alice's sign-in by an assertion. Keycloak is given the provider's key, and so never calls it. */
    private Function<String, Claims> jwtGrant(WaysIn ways) throws Exception {
        RSAKey key = new RSAKeyGenerator(2048).keyID("home").generate();
        String issuer = "https://home.example";
        Map<String, String> config = Map.of(
                "issuer",
                issuer,
                "jwtAuthorizationGrantEnabled",
                "true",
                "useJwksUrl",
                "false",
                "publicKeySignatureVerifierKeyId",
                key.getKeyID(),
                "publicKeySignatureVerifier",
                Base64.getEncoder().encodeToString(key.toPublicKey().getEncoded()));
        realm.admin(
                        "POST",
                        "/identity-provider/instances",
                        Map.of("alias", "home", "providerId", "jwt-authorization-grant", "config", config))
                .ok();
        String link = "/users/" + realm.user("alice") + "/federated-identity/home";
        realm.admin("POST", link, Map.of("userId", "alice", "userName", "alice"))
                .ok();
        ways.change(Map.of(
                "attributes",
                Map.of(
                        "oauth2.jwt.authorization.grant.enabled",
                        "true",
                        "oauth2.jwt.authorization.grant.idp",
                        "home")));
        return scope -> Unchecked.get(() -> {
            SignedJWT assertion = new SignedJWT(
                    new JWSHeader.Builder(JWSAlgorithm.RS256)
                            .keyID(key.getKeyID())
                            .build(),
                    new JWTClaimsSet.Builder()
                            .issuer(issuer)
                            .subject("alice")
                            .audience(realm.issuer())
                            .jwtID(UUID.randomUUID().toString())
                            .issueTime(Date.from(Instant.now()))
                            .expirationTime(Date.from(Instant.now().plusSeconds(240)))
                            .build());
            assertion.sign(new RSASSASigner(key));
            Map<String, String> form = Map.of(
                    "grant_type",
                    "urn:ietf:params:oauth:grant-type:jwt-bearer",
                    "assertion",
                    assertion.serialize(),
                    "scope",
                    scope);
            return ways.client().post("/token", form).object();
        });
    }

    /** A request object. The scope may be null. */
    private static String object(String scope) {
        return new PlainJWT(new JWTClaimsSet.Builder()
                        .claim("response_type", "code")
                        .claim("redirect_uri", Browser.CALLBACK)
                        .claim("scope", scope)
                        .build())
                .serialize();
    }

    /** Posts a form whose second {@code scope} asks for less. */
    private static Claims twice(TestClient client, String endpoint, String form) {
        String body = form + "&scope=openid&scope=project:a&client_id=" + client.clientId() + "&client_secret="
                + URLEncoder.encode(TestClient.SECRET, UTF_8);
        return Http.send(HttpRequest.newBuilder(URI.create(client.endpoint(endpoint)))
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString(body)))
                .object();
    }
}
