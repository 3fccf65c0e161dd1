package io.github.keycloakentitlements.it.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.keycloakentitlements.it.fixture.Admin;
import io.github.keycloakentitlements.it.fixture.Http;
import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Tokens;
import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The realm in Keycloak, and the calls that steps make to it. */
final class LiveRealm implements AutoCloseable {
    static final ObjectMapper JSON = new ObjectMapper();

    /** Longer than any expiry is away, so that it is the expiry that ends a token. */
    private static final long LIFESPAN = Duration.ofDays(300).toSeconds();

    private final KeycloakServer server;
    private final Admin master;
    private final Map<List<String>, Tokens> sessions = new HashMap<>();
    private TestRealm realm;

    LiveRealm(KeycloakServer server, Realm model) {
        this.server = server;
        this.master = new Admin(server);
        Map<String, Object> representation = new HashMap<>();
        representation.put("attributes", Map.of("entitlements.token.budget", "1000000"));
        Stream.of("accessTokenLifespan", "ssoSessionIdleTimeout", "ssoSessionMaxLifespan")
                .forEach(key -> representation.put(key, LIFESPAN));
        representation.put("adminPermissionsEnabled", model.fineGrainedPermissions);
        representation.put("clientScopes", List.of());
        representation.put(
                "groups", model.root.children().stream().map(LiveRealm::group).toList());
        representation.put(
                "clients",
                model.clients.entrySet().stream()
                        .map(client -> client(client.getKey(), client.getValue()))
                        .toList());
        create(representation, model);
    }

    /** Keycloak's admin API, by a path below the realm. The call must succeed. */
    Http.Reply admin(String method, String path, Object body) {
        return realm.admin(method, path, body).ok();
    }

    /** Changes a group as Keycloak's own console does: reads it, and sends it back. */
    void editGroup(Group group, Consumer<ObjectNode> change) {
        ObjectNode representation =
                (ObjectNode) admin("GET", "/groups/" + group.id(), null).tree();
        change.accept(representation);
        admin("PUT", "/groups/" + group.id(), plain(representation));
    }

    void setAttribute(Group group, String key, List<String> values) {
        editGroup(group, representation -> {
            ObjectNode attributes = representation.withObjectProperty("attributes");
            attributes.remove(key);
            values.forEach(value -> attributes.withArrayProperty(key).add(value));
        });
    }

    void letUsersEditAttributes(boolean allowed) {
        ObjectNode profile = (ObjectNode) admin("GET", "/users/profile", null).tree();
        admin(
                "PUT",
                "/users/profile",
                plain(profile.put("unmanagedAttributePolicy", allowed ? "ENABLED" : "ADMIN_EDIT")));
    }

    /** The mappers arrive one by one, so Keycloak has each of them checked. */
    void replaceMappers(String client, List<Settings> mappers) {
        JsonNode found =
                admin("GET", "/clients?clientId=" + client, null).tree().get(0);
        String models = "/clients/" + found.get("id").asText() + "/protocol-mappers/models";
        found.get("protocolMappers")
                .valueStream()
                .filter(mapper -> !mapper.get("protocolMapper").asText().startsWith("oidc-"))
                .forEach(mapper ->
                        admin("DELETE", models + "/" + mapper.get("id").asText(), null));
        mappers.forEach(mapper -> admin("POST", models, mapper(mapper).representation()));
    }

    String exportCsv() {
        return admin("GET", "/entitlements/export", null).body();
    }

    JsonNode importCsv(String mode, String text) {
        URI address = URI.create(server.url() + "/admin/realms/" + realm.name() + "/entitlements/import?mode=" + mode);
        return Http.send(HttpRequest.newBuilder(address)
                        .header("Authorization", "Bearer " + master.token())
                        .header("Content-Type", "text/csv")
                        .POST(HttpRequest.BodyPublishers.ofString(text)))
                .ok()
                .tree();
    }

    /** The project API, with the caller's last token: their roles may have changed since. */
    Http.Reply projects(Person caller, String method, String path, Object body) {
        String token =
                lastTokens(caller, RandomRealm.PLAIN_CLIENT).orElseThrow().accessToken();
        return Http.json(method, realm.issuer() + "/fabric/projects" + path, token, body);
    }

    Optional<Tokens> lastTokens(Person person, String client) {
        return Optional.ofNullable(sessions.get(List.of(person.name(), client)));
    }

    Tokens newTokens(Person person, String client, boolean byRefresh) {
        Tokens tokens = lastTokens(person, client)
                .filter(last -> byRefresh)
                .map(Tokens::refresh)
                .orElseGet(() -> new TestClient(realm, "", client).signIn(person.name()));
        sessions.put(List.of(person.name(), client), tokens);
        return tokens;
    }

    /** A running Keycloak exports no users and masks secrets, so those are given anew. */
    void exportAndImport(Realm model) {
        ObjectNode export =
                (ObjectNode) admin("POST", "/partial-export?exportGroupsAndRoles=true&exportClients=true", null)
                        .tree();
        export.remove("components");
        export.get("clients").forEach(client -> {
            if (client.has("secret")) {
                ((ObjectNode) client).put("secret", TestClient.SECRET);
            }
        });
        close();
        create(plain(export), model);
    }

    @Override
    public void close() {
        if (realm != null) {
            realm.close();
            realm = null;
        }
        sessions.clear();
    }

    private void create(Map<String, Object> representation, Realm model) {
        representation.put("users", model.people.stream().map(LiveRealm::user).toList());
        realm = new TestRealm(server, representation);
        letUsersEditAttributes(model.usersEditAttributes);
        for (Person person : model.people) {
            person.memberships()
                    .forEach(group -> admin("PUT", "/users/" + person.id() + "/groups/" + group.id(), null));
        }
    }

    private static Map<String, Object> plain(ObjectNode node) {
        return JSON.convertValue(
                node, JSON.getTypeFactory().constructMapType(HashMap.class, String.class, Object.class));
    }

    private static Map<String, Object> group(Group group) {
        Map<String, List<String>> attributes = new HashMap<>();
        group.attributes().forEach((key, values) -> attributes.put(key, Value.texts(values)));
        List<?> children = group.children().stream().map(LiveRealm::group).toList();
        return Map.of("id", group.id(), "name", group.name(), "attributes", attributes, "subGroups", children);
    }

    /** Under fine-grained permissions, Keycloak hides groups from a user who has {@code query-groups}. All but one have it. */
    private static Map<String, Object> user(Person person) {
        Map<String, Object> user = new HashMap<>();
        user.putAll(Map.of("id", person.id(), "username", person.name(), "enabled", true));
        user.putAll(Map.of("firstName", person.name(), "lastName", "Example"));
        user.putAll(Map.of("email", person.email(), "emailVerified", person.emailVerified()));
        user.put("credentials", List.of(Map.of("type", "password", "value", person.name())));
        user.put(
                "attributes",
                person.attributes().entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, attribute -> List.of(attribute.getValue()))));
        if (!person.name().equals(Vocabulary.PEOPLE.get(1))) {
            user.put("clientRoles", Map.of("realm-management", List.of("query-groups")));
        }
        return user;
    }

    private static Map<String, Object> client(String name, List<Settings> mappers) {
        Stream<Mapper> stock = Stream.of(
                Mapper.of("oidc-sub-mapper"),
                Mapper.of("oidc-audience-mapper").with("included.custom.audience", name),
                Mapper.of("oidc-audience-mapper").with("included.custom.audience", "fabric-projects"));
        List<?> all = Stream.concat(stock, mappers.stream().map(LiveRealm::mapper))
                .map(Mapper::representation)
                .toList();
        return Map.of(
                "clientId",
                name,
                "secret",
                TestClient.SECRET,
                "directAccessGrantsEnabled",
                true,
                "protocolMappers",
                all);
    }

    private static Mapper mapper(Settings settings) {
        Map<String, String> config =
                new HashMap<>(Mapper.of(settings.language().provider()).config());
        config.putAll(settings.config());
        return new Mapper(settings.language().provider(), config);
    }
}
