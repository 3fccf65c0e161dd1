package io.github.keycloakentitlements.it.restrictions;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What an operator does to a whole realm, and what Health then tells them. */
public record Administration(TestRealm realm) {
    /** Turns fine-grained permissions on. Keycloak then hides every group from these users, who may only search. */
    public void limit(String... userIds) {
        realm.admin("PUT", "", Map.of("adminPermissionsEnabled", true)).ok();
        String management = realm.admin("GET", "/clients?clientId=realm-management", null)
                .ok()
                .tree()
                .at("/0/id")
                .asText();
        List<?> roles = Stream.of("query-groups", "query-users")
                .map(role -> realm.admin("GET", "/clients/" + management + "/roles/" + role, null)
                        .ok()
                        .object()
                        .asMap())
                .toList();
        for (String id : userIds) {
            realm.admin("POST", "/users/" + id + "/role-mappings/clients/" + management, roles)
                    .ok();
        }
    }

    public void clearCaches() {
        realm.admin("POST", "/clear-realm-cache", null).ok();
        realm.admin("POST", "/clear-user-cache", null).ok();
    }

    /** Lets users write every attribute that the profile does not declare. */
    public void enableUnmanagedAttributes() {
        Map<String, Object> profile = profile();
        profile.put("unmanagedAttributePolicy", "ENABLED");
        realm.admin("PUT", "/users/profile", profile).ok();
    }

    /** Declares an attribute that only administrators may edit, and that is enabled when the scope is requested. */
    void declareForScope(String attribute, String scope) {
        Map<String, Object> profile = profile();
        List<Object> attributes = new ArrayList<>((List<?>) profile.get("attributes"));
        attributes.add(Map.of(
                "name", attribute,
                "permissions", Map.of("view", List.of("admin"), "edit", List.of("admin")),
                "selector", Map.of("scopes", List.of(scope))));
        profile.put("attributes", attributes);
        realm.admin("PUT", "/users/profile", profile).ok();
    }

    /** Health's findings of one kind, as {@code severity place: detail}. */
    public List<String> findings(String kind) {
        List<String> findings = new ArrayList<>();
        for (JsonNode item :
                realm.admin("GET", "/entitlements/health", null).ok().tree().get("items")) {
            if (item.get("kind").asText().equals(kind)) {
                findings.add(
                        item.get("severity").asText() + " " + item.get("place").asText() + ": "
                                + item.path("detail").asText(""));
            }
        }
        return findings;
    }

    private Map<String, Object> profile() {
        return new HashMap<>(
                realm.admin("GET", "/users/profile", null).ok().object().asMap());
    }
}
