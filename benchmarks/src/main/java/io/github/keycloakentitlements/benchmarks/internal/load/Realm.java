package io.github.keycloakentitlements.benchmarks.internal.load;

import io.github.keycloakentitlements.demo.internal.KeycloakProcess;
import io.github.keycloakentitlements.policy.internal.Json;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The benchmark's realm on a running server. */
record Realm(URI server) {
    private static final String NAME = "benchmark";

    /** What to import: these people, their groups, and every {@link Client}. */
    static String export(List<Member> members) {
        List<Team> teams = members.stream()
                .flatMap(member -> member.teams().stream())
                .distinct()
                .toList();
        return Json.print(Map.of(
                "realm",
                NAME,
                "enabled",
                true,
                "accessTokenLifespan",
                3600,
                "ssoSessionIdleTimeout",
                3600,
                "passwordPolicy",
                "hashAlgorithm(pbkdf2-sha256) and hashIterations(1)",
                "groups",
                groups(teams),
                "users",
                members.stream().map(Member::representation).toList(),
                "clients",
                Stream.of(Client.values()).map(Client::representation).toList()));
    }

    String issuer() {
        return server + "/realms/" + NAME;
    }

    /** A request of this client to an endpoint of OpenID Connect. */
    Post post(Client client, String endpoint, Map<String, String> fields) {
        Map<String, String> form = new HashMap<>(fields);
        form.put("client_id", client.id());
        form.put("client_secret", Client.SECRET);
        return Post.form(URI.create(issuer() + "/protocol/openid-connect/" + endpoint), form);
    }

    Post introspection(Client client, String token) {
        return post(client, "token/introspect", Map.of("token", token));
    }

    /** Has Keycloak forget the people that it has cached. It works for a minute, as its token does. */
    Post clearingOfUserCache() {
        Map<String, String> form = Map.of(
                "grant_type", "password",
                "client_id", "admin-cli",
                "username", KeycloakProcess.ADMIN,
                "password", KeycloakProcess.ADMIN_PASSWORD);
        String token = Post.form(server.resolve("/realms/master/protocol/openid-connect/token"), form)
                .json()
                .string("access_token")
                .orElseThrow();
        return new Post(
                server.resolve("/admin/realms/" + NAME + "/clear-user-cache"),
                Map.of("Authorization", "Bearer " + token),
                "");
    }

    private static List<Object> groups(List<Team> teams) {
        Map<String, List<Object>> byParent = new TreeMap<>();
        List<Object> projects = new ArrayList<>();
        projects.add(group(
                Member.OWN_PROJECT,
                Map.of("fabric.creator", List.of(Member.lead().id())),
                List.of()));
        for (Team team : teams) {
            if (team.kind() == Team.Kind.PROJECT) {
                projects.add(group(team.name(), Map.of(), List.of(group("members", team.attributes(), List.of()))));
            } else {
                byParent.computeIfAbsent(team.parent(), parent -> new ArrayList<>())
                        .add(group(team.name(), team.attributes(), List.of()));
            }
        }
        byParent.put(
                "fabric", List.of(group("projects", Map.of(), projects), group("project-leads", Map.of(), List.of())));
        return byParent.entrySet().stream()
                .map(parent -> group(parent.getKey(), Map.of(), parent.getValue()))
                .toList();
    }

    private static Object group(String name, Map<String, List<String>> attributes, List<Object> below) {
        return Map.of("name", name, "attributes", attributes, "subGroups", below);
    }
}
