package io.github.keycloakentitlements.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the jar adds to Keycloak, as a filled realm shows it. */
record KeycloakSurface(Realm realm, Facts facts) {
    private static final Predicate<String> OUR_ID = Pattern.compile(
                    "(aarc|arpa2|cas|fabric|hub|wlcg|entitlements|\\.identity)(-.*)?")
            .asMatchPredicate();
    private static final List<String> GROUPS_WITH_ATTRIBUTES = List.of(
            "/vo", "/vo/visitors", "/fabric/projects/optics", "/fabric/projects/lapsed", "/fabric/projects/gone");

    void observe() {
        providers(realm.serverInfo());
        routes("admin API", realm.admin("/entitlements/openapi.json"));
        routes(
                "project API",
                Reply.toGet(realm.issuer() + "/fabric/openapi.json", realm.token("alice"))
                        .ok());
        for (String path : GROUPS_WITH_ATTRIBUTES) {
            JsonNode attributes = realm.admin("/group-by-path" + path).path("attributes");
            facts.add(
                    "attributes of the group " + path,
                    attributes.propertyStream().map(Map.Entry::getKey));
        }
        for (String client : Realm.CLIENTS) {
            realm.signIn("alice", client, "")
                    .claims()
                    .forEach((place, claims) -> facts.add(
                            "claims of the client " + client + ", " + place, Facts.shapeOf("claims", claims)));
        }
    }

    private void providers(JsonNode server) {
        for (Map.Entry<String, JsonNode> spi : server.get("providers").properties()) {
            Stream<String> ids =
                    spi.getValue().path("providers").propertyStream().map(Map.Entry::getKey);
            facts.add("providers of " + spi.getKey(), ids.filter(OUR_ID));
        }
        for (Map.Entry<String, JsonNode> type : server.get("themes").properties()) {
            Stream<String> names =
                    type.getValue().valueStream().map(theme -> theme.get("name").asText());
            facts.add("themes of " + type.getKey(), names.filter(OUR_ID));
        }
        server.get("protocolMapperTypes")
                .valueStream()
                .flatMap(JsonNode::valueStream)
                .filter(mapper -> OUR_ID.test(mapper.get("id").asText()))
                .forEach(mapper -> facts.add(
                        "settings of " + mapper.get("id").asText(),
                        mapper.get("properties").valueStream().flatMap(KeycloakSurface::setting)));
    }

    private static Stream<String> setting(JsonNode property) {
        String name = property.get("name").asText();
        String usual = property.path("defaultValue").asText();
        return Stream.concat(
                Stream.of(name + " is " + property.get("type").asText()
                        + (usual.isEmpty() ? "" : ", by default " + usual)),
                property.path("options").valueStream().map(option -> name + " may be " + option.asText()));
    }

    private void routes(String api, JsonNode description) {
        for (Map.Entry<String, JsonNode> path : description.get("paths").properties()) {
            for (Map.Entry<String, JsonNode> method : path.getValue().properties()) {
                if (method.getValue().has("responses")) {
                    String route = method.getKey() + " " + path.getKey();
                    Stream<String> parameters = method.getValue()
                            .path("parameters")
                            .valueStream()
                            .map(each -> each.has("$ref")
                                    ? description.at(each.get("$ref").asText().substring(1))
                                    : each)
                            .filter(each -> each.path("in").asText().equals("query"))
                            .map(each -> route + "?" + each.get("name").asText());
                    facts.add("routes of the " + api, Stream.concat(Stream.of(route), parameters));
                }
            }
        }
    }
}
