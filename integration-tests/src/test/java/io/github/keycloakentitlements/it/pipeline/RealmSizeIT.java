package io.github.keycloakentitlements.it.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Work and size follow the person, not the realm. */
@OnKeycloak
@Tag("once")
class RealmSizeIT {
    /** Keycloak logs no reads, but we log each bad value that we read: so every other group holds one. */
    @Test
    void amongTenThousandGroupsOnlyThePersonsOwnAreRead(TestRealm realm) {
        // Within one transaction, each new group costs Keycloak as much as all before it.
        IntStream.range(0, 500).parallel().forEach(top -> {
            List<Object> teams = IntStream.range(0, 19)
                    .mapToObj(child -> team(child, top < 3 && child == 0))
                    .toList();
            Object group = Map.of("name", "vo" + top, "path", "/vo" + top, "subGroups", teams);
            realm.admin("POST", "/partialImport", Map.of("groups", List.of(group)))
                    .ok();
        });
        assertThat(realm.admin("GET", "/groups/count", null).object().value("count"))
                .contains(10_000);
        IntStream.range(0, 3).forEach(top -> realm.user("alice", realm.existingGroup("/vo" + top + "/team0")));

        assertThat(realm.client(Mapper.aarc(), Mapper.fabric()).signIn("alice").everywhere("eduperson_entitlement"))
                .isEqualTo(Mapper.urns("res:vm"));
        assertThat(realm.logged("attribute entitlements."))
                .hasSize(3)
                .allMatch(line -> line.contains("/team0\", attribute entitlements.capability"));
    }

    @Test
    void aTokenForOneProjectDoesNotGrowWithTheOthers(TestRealm realm) {
        TestClient client = realm.client(Mapper.fabric().with("release", "p0"));
        realm.user("alice", "/fabric/projects/p0/members");
        int alone = client.signIn("alice").accessToken().length();

        IntStream.range(1, 200).forEach(project -> realm.user("alice", "/fabric/projects/p" + project + "/members"));

        assertThat(client.signIn("alice").accessToken()).hasSize(alone);
        assertThat(realm.client(Mapper.fabric()).signIn("alice").userinfo().strings("fabric_project"))
                .hasSize(200);
    }

    private static Object team(int number, boolean joined) {
        return Map.of(
                "name",
                "team" + number,
                "attributes",
                joined
                        ? Map.of("entitlements.capability", List.of("vm", "%zz"))
                        : Map.of("entitlements.until", List.of("unreadable")));
    }
}
