package io.github.keycloakentitlements.it.console;

import io.github.keycloakentitlements.it.fixture.Admin;
import io.github.keycloakentitlements.it.fixture.Http;
import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The admin API of a test realm, as one caller. */
record Api(KeycloakServer server, TestRealm realm, String token) {
    static final String CAPABILITY = "entitlements.capability";
    static final String HUB = "entitlements.hub";
    static final String UNTIL = "entitlements.until";

    static Api master(KeycloakServer server, TestRealm realm) {
        return new Api(server, realm, new Admin(server).token());
    }

    /** A user of the realm with these roles of {@code realm-management}. */
    static Api user(KeycloakServer server, TestRealm realm, String username, String... roles) {
        realm.mapAdminRoles("POST", "/users/" + realm.user(username), roles);
        Map<String, String> form =
                Map.of("client_id", "admin-cli", "grant_type", "password", "username", username, "password", username);
        return new Api(
                server,
                realm,
                Http.form(realm.issuer() + "/protocol/openid-connect/token", form)
                        .ok()
                        .tree()
                        .get("access_token")
                        .asText());
    }

    static Map<String, Object> question(String action, String type, String id) {
        return Map.of("action", Map.of("name", action), "resource", Map.of("type", type, "id", id));
    }

    static Map<String, Object> capability(String action, String resource) {
        return question(action, "capability", Mapper.NAMESPACE + ":res:" + resource);
    }

    /** For each item of a page, the texts at these pointers, joined by blanks. */
    static List<String> items(Http.Reply page, String... pointers) {
        List<String> texts = new ArrayList<>();
        page.ok()
                .tree()
                .get("items")
                .forEach(item -> texts.add(Stream.of(pointers)
                        .map(pointer -> item.at(pointer).isValueNode()
                                ? item.at(pointer).asText()
                                : item.at(pointer).toString())
                        .collect(Collectors.joining(" "))
                        .strip()));
        return texts;
    }

    Http.Reply get(String path) {
        return call("GET", path, null);
    }

    Http.Reply call(String method, String path, Object body) {
        return Http.json(method, address(path), token, body);
    }

    Http.Reply importCsv(String query, String text) {
        return Http.send(HttpRequest.newBuilder(URI.create(address("/import" + query)))
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", "text/csv")
                .POST(HttpRequest.BodyPublishers.ofString(text)));
    }

    String group(String path) {
        return "/groups/" + realm.group(path);
    }

    String versionOf(String path) {
        return get(group(path)).ok().tree().get("version").asText();
    }

    Http.Reply save(String path, String version, Map<String, List<String>> attributes) {
        return call("PUT", group(path), Map.of("version", version, "attributes", attributes));
    }

    Http.Reply preview(String path, String attribute, String... values) {
        return call("POST", group(path) + "/preview", Map.of("attributes", Map.of(attribute, List.of(values))));
    }

    List<String> values(String path, String attribute) {
        return get(group(path) + "/grants/" + attribute).ok().object().strings("values");
    }

    String address(String path) {
        return server.url() + "/admin/realms/" + realm.name() + "/entitlements" + path;
    }
}
