package io.github.keycloakentitlements.it.fabric;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.Http;
import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each limit of the project API, from both sides. */
@OnKeycloak
class ProjectLimitsIT {
    @Test
    void aRequestHasLimits(TestRealm realm) {
        Portal portal = new Portal(realm);
        realm.user("operator", Portal.OPERATORS);
        String name = "n".repeat(64);
        String body = "{\"name\": \"" + name + "\"}";

        assertRefusal(create(portal, body + " ".repeat(65_537 - body.length())), "larger than 65536 bytes");
        assertRefusal(create(portal, "{\"name\": " + "[".repeat(30_000) + "]".repeat(30_000) + "}"), "nest");
        assertRefusal(create(portal, "{\"name\": " + "1".repeat(60_000) + "}"), "bad JSON");
        assertRefusal(portal.create("operator", name + "n"), "1 to 64");
        assertRefusal(portal.create("operator", "n".repeat(60_000)), "1 to 64");
        create(portal, body + " ".repeat(65_536 - body.length())).ok();

        String project = "/" + name;
        portal.call("operator", "PUT", project + "/tags", tags(100, 255)).ok();
        assertRefusal(portal.call("operator", "PUT", project + "/tags", tags(101, 3)), "more than 100");
        assertRefusal(portal.call("operator", "PUT", project + "/tags", tags(1, 256)), "1 to 255");
        assertThat(portal.call("operator", "GET", project, null).object().strings("tags"))
                .hasSize(100);

        portal.call("operator", "PUT", project + "/expiry", Map.of("until", "9999-12-31"))
                .ok();
        assertRefusal(
                portal.call("operator", "PUT", project + "/expiry", Map.of("until", "9".repeat(60_000))), "until");
        assertThat(Portal.outcome(portal.add("operator", project + "/members", "u".repeat(60_000))))
                .isEqualTo("404 unknown_user");

        assertThat(portal.list("operator", "?max=200", "name")).containsExactly(name);
        assertThat(portal.list("operator", "?first=999999999", "name")).isEmpty();
        assertRefusal(portal.call("operator", "GET", "?max=201", null), "from 1 to 200");
        assertRefusal(portal.call("operator", "GET", "?first=1000000000", null), "from 0 to 999999999");
    }

    @Test
    void aLeadCreatesAThousandProjectsAndAPersonIsPutOnAThousandLists(KeycloakServer server) {
        String id = UUID.randomUUID().toString();
        List<String> names =
                IntStream.range(0, 999).mapToObj(number -> "p" + number).toList();
        List<?> projects = names.stream()
                .map(name -> Map.of("name", name, "attributes", Map.of("fabric.creator", List.of(id))))
                .toList();
        Map<String, ?> fabric = Map.of(
                "name",
                "fabric",
                "subGroups",
                List.of(
                        Map.of("name", "projects", "subGroups", projects),
                        Map.of("name", "project-leads"),
                        Map.of("name", "facility-operators")));
        Map<String, ?> lead = Map.of(
                "id",
                id,
                "username",
                "lead",
                "enabled",
                true,
                "firstName",
                "Lead",
                "lastName",
                "Example",
                "email",
                "lead@example.org",
                "credentials",
                List.of(Map.of("type", "password", "value", "lead")),
                "groups",
                List.of(Portal.LEADS));
        Map<String, ?> busy = Map.of(
                "username",
                "busy",
                "groups",
                names.stream().map(name -> "/fabric/projects/" + name).toList());

        try (TestRealm realm = new TestRealm(server, Map.of("groups", List.of(fabric), "users", List.of(lead, busy)))) {
            Portal portal = new Portal(realm);
            portal.create("lead", "last").ok();
            assertOverQuota(portal.create("lead", "more"));

            String busyId = portal.add("lead", "/last/members", "busy")
                    .ok()
                    .tree()
                    .get("id")
                    .asText();
            portal.add("lead", "/last/members", "busy").ok();
            assertOverQuota(portal.add("lead", "/last/owners", "busy"));
            portal.call("lead", "DELETE", "/last/members/" + busyId, null).ok();
            portal.add("lead", "/last/owners", "busy").ok();

            realm.join(id, realm.existingGroup(Portal.OPERATORS));
            portal.create("lead", "more").ok();
            portal.add("lead", "/more/members", "busy").ok();
        }
    }

    private static Map<String, ?> tags(int count, int length) {
        return Map.of(
                "tags",
                IntStream.range(100, 100 + count)
                        .mapToObj(number -> number + "t".repeat(length - 3))
                        .toList());
    }

    private static Http.Reply create(Portal portal, String body) {
        return Http.send(HttpRequest.newBuilder(URI.create(portal.url("/projects")))
                .headers("Authorization", "Bearer " + portal.token("operator"), "Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    private static void assertOverQuota(Http.Reply reply) {
        assertThat(Portal.outcome(reply)).isEqualTo("409 limit_reached");
        assertThat(reply.body()).contains("1000");
    }

    private static void assertRefusal(Http.Reply reply, String cause) {
        assertThat(Portal.outcome(reply)).isEqualTo("400 invalid_request");
        assertThat(reply.body()).contains(cause).hasSizeLessThan(1_000);
    }
}
