package io.github.keycloakentitlements.it.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.keycloakentitlements.it.fixture.Admin;
import io.github.keycloakentitlements.it.fixture.Http;
import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The ways in which a master administrator gets text into a realm's groups, and out again. */
record Editor(KeycloakServer server, TestRealm realm) {
    static final String CAPABILITY = "entitlements.capability";
    static final String ROLE = "entitlements.role";
    static final String CAS = "entitlements.cas";
    static final String ARPA2 = "entitlements.arpa2";
    static final String HUB = "entitlements.hub";
    static final String UNTIL = "entitlements.until";
    static final String HEADER = "group,attribute,value\r\n";

    static String row(String group, String attribute, String value) {
        return group + "," + attribute + ",\"" + value.replace("\"", "\"\"") + "\"\r\n";
    }

    /** Each as {@code ROW: MESSAGE}, or {@code LINE: MESSAGE}. */
    static List<String> errorsOf(Http.Reply reply) {
        List<String> errors = new ArrayList<>();
        for (JsonNode error : reply.ok().tree().get("errors")) {
            errors.add(error.path(error.has("row") ? "row" : "line").asText() + ": "
                    + error.get("message").asText());
        }
        return errors;
    }

    Http.Reply paste(String path, String attribute, String text) {
        return realm.admin(
                "POST",
                "/entitlements/parse",
                Map.of("attribute", attribute, "text", text, "group", realm.group(path)));
    }

    Http.Reply put(String path, String attribute, String... values) {
        return realm.admin("PUT", address(path) + "/grants/" + attribute, Map.of("values", List.of(values)));
    }

    Http.Reply save(String path, String attribute, String... values) {
        String version = realm.admin("GET", address(path), null)
                .ok()
                .tree()
                .get("version")
                .asText();
        return realm.admin(
                "PUT", address(path), Map.of("version", version, "attributes", Map.of(attribute, List.of(values))));
    }

    Http.Reply preview(String path, String attribute, String... values) {
        return realm.admin(
                "POST", address(path) + "/preview", Map.of("attributes", Map.of(attribute, List.of(values))));
    }

    String export() {
        return realm.admin("GET", "/entitlements/export", null).ok().body();
    }

    Http.Reply upload(String query, String text) {
        return upload(query, text.getBytes(UTF_8));
    }

    Http.Reply upload(String query, byte[] file) {
        return Http.send(HttpRequest.newBuilder(
                        URI.create(server.url() + "/admin/realms/" + realm.name() + "/entitlements/import" + query))
                .header("Authorization", "Bearer " + new Admin(server).token())
                .header("Content-Type", "text/csv")
                .POST(HttpRequest.BodyPublishers.ofByteArray(file)));
    }

    /** A group's attributes as Keycloak has them, with sorted values. */
    Map<String, List<String>> stored(String path) {
        Map<String, List<String>> stored = new TreeMap<>();
        JsonNode attributes = realm.admin("GET", "/groups/" + realm.group(path), null)
                .ok()
                .tree()
                .path("attributes");
        attributes.fieldNames().forEachRemaining(name -> {
            List<String> values = new ArrayList<>();
            attributes.get(name).forEach(value -> values.add(value.asText()));
            stored.put(name, values.stream().sorted().toList());
        });
        return stored;
    }

    /** Each as {@code PLACE DETAIL}. */
    List<String> findings(String kind) {
        List<String> found = new ArrayList<>();
        for (JsonNode finding : realm.admin("GET", "/entitlements/health?max=200", null)
                .ok()
                .tree()
                .get("items")) {
            if (finding.get("kind").asText().equals(kind)) {
                found.add(finding.get("place").asText() + " "
                        + finding.path("detail").asText());
            }
        }
        return found;
    }

    private String address(String path) {
        return "/entitlements/groups/" + realm.group(path);
    }
}
