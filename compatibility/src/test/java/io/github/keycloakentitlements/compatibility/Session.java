package io.github.keycloakentitlements.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One answer of the token endpoint. */
record Session(Realm realm, String client, JsonNode response) {
    /** Keycloak's own, which differ from one sign-in or one version to the next. */
    private static final List<String> STOCK_CLAIMS =
            List.of("exp iat jti iss aud typ azp sid acr auth_time at_hash client_id username token_type".split(" "));

    String accessToken() {
        return response.get("access_token").asText();
    }

    Session refresh() {
        Map<String, String> grant = Map.of(
                "grant_type",
                "refresh_token",
                "refresh_token",
                response.get("refresh_token").asText());
        return new Session(realm, client, realm.post(client, "/token", grant));
    }

    /** The claims in each of the four places where they show. */
    Map<String, JsonNode> claims() {
        String userinfo = realm.issuer() + "/protocol/openid-connect/userinfo";
        return new TreeMap<>(Map.of(
                "access token", lasting(payload(accessToken())),
                "ID token", lasting(payload(response.get("id_token").asText())),
                "userinfo", lasting(Reply.toGet(userinfo, accessToken()).ok()),
                "introspection",
                        lasting(realm.post(Realm.SERVICE, "/token/introspect", Map.of("token", accessToken())))));
    }

    private static JsonNode payload(String jwt) {
        return Reply.parse(new String(Base64.getUrlDecoder().decode(jwt.split("\\.")[1]), UTF_8));
    }

    private static JsonNode lasting(JsonNode all) {
        ObjectNode claims = ((ObjectNode) all).remove(STOCK_CLAIMS);
        if (claims.has("nbf")) {
            claims.put("nbf", 0);
        }
        if (claims.has("scope")) {
            claims.put(
                    "scope",
                    String.join(
                            " ",
                            Stream.of(claims.get("scope").asText().split(" "))
                                    .sorted()
                                    .toList()));
        }
        return claims;
    }
}
