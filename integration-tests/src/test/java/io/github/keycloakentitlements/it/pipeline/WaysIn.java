package io.github.keycloakentitlements.it.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.Http;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Tokens;
import io.github.keycloakentitlements.policy.Claims;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.Connection;

/** A client that may use every grant, and alice's sign-in by each. A sign-in gives its first refusal, or its tokens. */
record WaysIn(TestClient client) {
    private static final String GRANT = "urn:ietf:params:oauth:grant-type:";
    private static final String TYPE = "urn:ietf:params:oauth:token-type:";

    static WaysIn of(TestRealm realm, Mapper... mappers) {
        TestClient client = realm.client(
                Map.of(
                        "oauth2.device.authorization.grant.enabled", "true",
                        "oidc.ciba.grant.enabled", "true",
                        "client_credentials.use_refresh_token", "true",
                        "standard.token.exchange.enabled", "true",
                        "standard.token.exchange.enableRefreshRequestedTokenType", "SAME_SESSION"),
                mappers);
        WaysIn ways = new WaysIn(client);
        ways.change(Map.of(
                "standardFlowEnabled", true, "implicitFlowEnabled", true, "redirectUris", List.of(Browser.CALLBACK)));
        return ways;
    }

    void change(Map<String, ?> fields) {
        client.realm().admin("PUT", "/clients/" + client.id(), fields).ok();
    }

    /** An authorization request for a code, with further parameters as pairs of name and value. */
    Map<String, String> request(String... pairs) {
        Map<String, String> request = new HashMap<>(Map.of(
                "client_id", client.clientId(),
                "response_type", "code",
                "redirect_uri", Browser.CALLBACK,
                "state", "s",
                "nonce", "n"));
        for (int i = 0; i < pairs.length; i += 2) {
            request.put(pairs[i], pairs[i + 1]);
        }
        return request;
    }

    Claims browser(Map<String, String> request) {
        return redeem(authorize(Connection.Method.GET, "", request), Map.of());
    }

    Map<String, String> authorize(Connection.Method method, String query, Map<String, String> request) {
        return Browser.callback(new Browser().open(method, client.endpoint("/auth") + query, request));
    }

    Claims redeem(Map<String, String> callback, Map<String, String> more) {
        if (!callback.containsKey("code")) {
            return Claims.of(callback);
        }
        Map<String, String> form = new HashMap<>(more);
        form.putAll(Map.of(
                "grant_type", "authorization_code", "code", callback.get("code"), "redirect_uri", Browser.CALLBACK));
        return client.post("/token", form).object();
    }

    Claims pushed(Map<String, String> request) {
        Claims answer = client.post("/ext/par/request", request).object();
        return answer.string("request_uri")
                .map(uri -> browser(Map.of("client_id", client.clientId(), "request_uri", uri)))
                .orElse(answer);
    }

    Claims device(String scope) {
        Claims answer = client.post("/auth/device", Map.of("scope", scope)).object();
        if (answer.value("error").isPresent()) {
            return answer;
        }
        String page = answer.string("verification_uri_complete").orElseThrow();
        new Browser().open(Connection.Method.GET, page, Map.of());
        String code = answer.string("device_code").orElseThrow();
        return client.post("/token", Map.of("grant_type", GRANT + "device_code", "device_code", code))
                .object();
    }

    /** Only its first step: the server of these tests has no channel by which to reach alice. */
    Claims backchannel(String scope) {
        return client.post("/ext/ciba/auth", Map.of("login_hint", "alice", "scope", scope))
                .object();
    }

    Claims password(String scope) {
        return client.post(
                        "/token",
                        Map.of("grant_type", "password", "username", "alice", "password", "alice", "scope", scope))
                .object();
    }

    Claims serviceAccount(String scope) {
        return client.post("/token", Map.of("grant_type", "client_credentials", "scope", scope))
                .object();
    }

    Claims exchangeForRefreshToken(String scope) {
        return exchange(client, client.signIn("alice").accessToken(), "refresh_token", scope)
                .object();
    }

    static Http.Reply exchange(TestClient client, String token, String wanted, String scope) {
        return client.post(
                "/token",
                Map.of(
                        "grant_type", GRANT + "token-exchange",
                        "subject_token_type", TYPE + "access_token",
                        "subject_token", token,
                        "requested_token_type", TYPE + wanted,
                        "scope", scope));
    }

    Tokens tokens(Claims answer) {
        assertThat(answer.asMap()).containsKey("access_token");
        return new Tokens(client, answer);
    }

    static void assertRefused(Claims answer, String cause) {
        assertThat(answer.asMap().keySet()).doesNotContain("access_token", "id_token", "code");
        assertThat(answer.asMap()).containsEntry("error", "invalid_scope");
        assertThat(answer.string("error_description").orElseThrow()).contains(cause);
    }
}
