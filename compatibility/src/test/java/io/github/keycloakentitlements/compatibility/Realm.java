package io.github.keycloakentitlements.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.keycloakentitlements.demo.internal.KeycloakProcess;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A realm with the people, groups and clients of {@code realm.json}. A password is its user's name. */
final class Realm {
    static final List<String> PEOPLE = List.of("alice", "bob", "carol", "olga");
    static final List<String> CLIENTS = List.of("service", "limited", "small");
    /** The audience of every token, and the client that may introspect them. */
    static final String SERVICE = "service";

    static final String SECRET = "secret";

    private static final Map<String, String> SCOPES =
            Map.of(SERVICE, "openid entitlements cas wlcg arpa2 hub", "small", "openid cas arpa2 hub");

    private final String server;
    private final String name;
    private final Map<String, String> tokens = new HashMap<>();
    private String adminToken = "";
    private Instant renewAt = Instant.MIN;

    private Realm(String server, String name) {
        this.server = server;
        this.name = name;
    }

    static Realm create(String server, String name) {
        Realm realm = new Realm(server, name);
        ObjectNode export = (ObjectNode) Reply.parse(Script.resource("realm.json"));
        String body = export.put("realm", name).toString();
        Reply.to("POST", server + "/admin/realms", Optional.of(realm.adminToken()), "application/json", body)
                .ok();
        return realm;
    }

    String issuer() {
        return server + "/realms/" + name;
    }

    String adminUrl() {
        return server + "/admin/realms/" + name;
    }

    JsonNode serverInfo() {
        return Reply.toGet(server + "/admin/serverinfo", adminToken()).ok();
    }

    JsonNode admin(String path) {
        return Reply.toGet(adminUrl() + path, adminToken()).ok();
    }

    String adminToken() {
        if (Instant.now().isAfter(renewAt)) {
            renewAt = Instant.now().plusSeconds(20);
            Map<String, String> form = Map.of(
                    "grant_type",
                    "password",
                    "client_id",
                    "admin-cli",
                    "username",
                    KeycloakProcess.ADMIN,
                    "password",
                    KeycloakProcess.ADMIN_PASSWORD);
            adminToken = Reply.toForm(server + "/realms/master/protocol/openid-connect/token", form)
                    .ok()
                    .get("access_token")
                    .asText();
        }
        return adminToken;
    }

    /** The person's first token for the client {@code service}. */
    String token(String person) {
        return tokens.computeIfAbsent(person, key -> signIn(person, SERVICE, "").accessToken());
    }

    Session signIn(String person, String client, String moreScope) {
        String scope = (SCOPES.getOrDefault(client, "openid") + " " + moreScope).strip();
        Map<String, String> grant =
                Map.of("grant_type", "password", "username", person, "password", person, "scope", scope);
        return new Session(this, client, post(client, "/token", grant));
    }

    Session signInAsService() {
        Map<String, String> grant = Map.of("grant_type", "client_credentials", "scope", SCOPES.get(SERVICE));
        return new Session(this, SERVICE, post(SERVICE, "/token", grant));
    }

    JsonNode post(String client, String endpoint, Map<String, String> fields) {
        Map<String, String> form = new HashMap<>(fields);
        form.putAll(Map.of("client_id", client, "client_secret", SECRET));
        return Reply.toForm(issuer() + "/protocol/openid-connect" + endpoint, form)
                .ok();
    }
}
