package io.github.keycloakentitlements.it.aarc;

import static io.github.keycloakentitlements.it.fixture.Mapper.urns;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.AsOperated;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Tokens;
import io.github.keycloakentitlements.policy.aarc.Namespace;
import io.github.keycloakentitlements.verifier.Access;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@OnKeycloak
@Tag("operated")
class AarcMapperIT {
    private static final String CLAIM = "eduperson_entitlement";
    private static final String CAPABILITY = "entitlements.capability";
    private static final Mapper WITH_GROUPS = Mapper.aarc().with("include.groups", "true");

    private final TestRealm realm;

    AarcMapperIT(TestRealm realm) {
        this.realm = realm;
    }

    @Test
    void aMemberHoldsTheGrantsOfTheGroupAndItsAncestorsSortedAndWithoutRepeats() {
        realm.set("/vo", CAPABILITY, "wiki", "vm:act:stop,start");
        realm.set("/vo/team", CAPABILITY, " wiki ", "vm:act:read", "URN:Example:ri.org:res:db#elsewhere.example");
        realm.set("/vo/team/below", CAPABILITY, "below");
        realm.set("/vo/sibling", CAPABILITY, "sibling");
        realm.user("alice", "/vo/team");
        realm.user("bob");
        TestClient client = realm.client(Mapper.aarc());

        assertThat(client.signIn("alice").everywhere(CLAIM))
                .isEqualTo(urns("res:db", "res:vm:act:read", "res:vm:act:stop,start", "res:wiki"));
        assertThat(client.signIn("bob").everywhere(CLAIM)).isNull();
    }

    @Test
    void groupsAndRolesAreIssuedOnRequest() {
        realm.set("/vo", "entitlements.role", "admin");
        realm.set("/vo/guests", "entitlements.role", "guests");
        realm.user("alice", "/vo/admin/deputies");
        realm.user("bob", "/vo/guests/admin");
        TestClient client = realm.client(WITH_GROUPS);

        assertThat(client.signIn("alice").everywhere(CLAIM))
                .isEqualTo(urns("group:vo", "group:vo:admin", "group:vo:admin:deputies", "group:vo:role=admin"));
        assertThat(client.signIn("bob").everywhere(CLAIM))
                .isEqualTo(urns("group:vo", "group:vo:guests", "group:vo:guests:admin"));
        assertThat(realm.client(Mapper.aarc()).signIn("alice").everywhere(CLAIM))
                .isNull();
    }

    @Test
    void theMemberRoleIsAddedOnRequest() {
        realm.user("alice", "/vo");

        assertThat(realm.client(WITH_GROUPS.with("include.member.role", "true"))
                        .signIn("alice")
                        .everywhere(CLAIM))
                .isEqualTo(urns("group:vo", "group:vo:role=member"));
    }

    @Test
    void aGroupsNameNeverBecomesSyntax() throws Exception {
        // MariaDB has no room for siblings that differ only in case.
        String small = AsOperated.ON ? "c" : "b";
        realm.user("alice", "/escape/xfers", "/escape~/xfers", "/a:role=admin#ä b", "/group", "/B", "/" + small);
        TestClient client = realm.client(WITH_GROUPS);
        Tokens tokens = client.signIn("alice");

        assertThat(tokens.everywhere(CLAIM))
                .isEqualTo(urns(
                        "group:%67roup",
                        "group:B",
                        "group:a%3Arole%3Dadmin%23%C3%A4%20b",
                        "group:" + small,
                        "group:escape",
                        "group:escape%2Fxfers",
                        "group:escape:xfers"));
        Access access = client.verifier().build().verify(tokens.accessToken());
        Namespace ri = Namespace.parse(Mapper.NAMESPACE);
        assertThat(access.holds(ri.group("a:role=admin#ä b")).permitted()).isTrue();
        assertThat(access.holds(ri.group("a").withRole("admin")).permitted()).isFalse();
        assertThat(realm.client(WITH_GROUPS.with("groups", "/escape~/xfers"))
                        .signIn("alice")
                        .everywhere(CLAIM))
                .isEqualTo(urns("group:escape%2Fxfers"));
    }

    @Test
    void releaseAndGroupsMatchWholeSegments() {
        realm.set("/vo", CAPABILITY, "vm:disks:above-the-subtree");
        realm.set("/vo/a", CAPABILITY, "vm", "vm:disks:act:read", "vm:disks:ssd", "vm:disks2", "db");
        realm.set("/vo/ab", CAPABILITY, "vm:disks:from-ab");
        realm.user("alice", "/vo/a", "/vo/ab");

        assertThat(realm.client(Mapper.aarc().with("groups", "/vo/a##").with("release", "vm:disks##db"))
                        .signIn("alice")
                        .everywhere(CLAIM))
                .isEqualTo(urns("res:db", "res:vm:disks:act:read", "res:vm:disks:ssd"));
    }

    @Test
    void aManagerCannotGrantBeyondTheirGroup() {
        realm.set("/a", CAPABILITY, "a:act:read", "b:act:write", Mapper.NAMESPACE + ":res:b:act:delete");
        realm.set("/b", CAPABILITY, "b:act:read");
        realm.user("alice", "/a", "/b");
        TestClient client = realm.client(
                Mapper.aarc().with("groups", "/a").with("release", "a"),
                Mapper.aarc().with("groups", "/b").with("release", "b"));

        assertThat(client.signIn("alice").everywhere(CLAIM)).isEqualTo(urns("res:a:act:read", "res:b:act:read"));
    }

    @Test
    void fabricsSubtreeIsReadOnlyWhenNamed() {
        realm.set("/fabric", CAPABILITY, "testbed");
        realm.set("/fabric/projects/p1", CAPABILITY, "p1");
        realm.user("alice", "/fabric/projects/p1/members");

        assertThat(realm.client(WITH_GROUPS, WITH_GROUPS.with("groups", "/"))
                        .signIn("alice")
                        .everywhere(CLAIM))
                .isNull();
        assertThat(realm.client(Mapper.aarc().with("groups", "/##/fabric/projects"))
                        .signIn("alice")
                        .everywhere(CLAIM))
                .isEqualTo(urns("res:p1"));
    }

    @Test
    void aBadGrantIsSkippedAndLoggedOnceOnOneLine() {
        realm.set(
                "/vo",
                CAPABILITY,
                "good",
                "bad%zz\nERROR forged",
                "urn:other:x:res:foreign",
                Mapper.NAMESPACE + ":group:vo:role=admin",
                "");
        realm.user("alice", "/vo");
        TestClient client = realm.client(Mapper.aarc());

        assertThat(client.signIn("alice").refresh().everywhere(CLAIM)).isEqualTo(urns("res:good"));
        assertThat(realm.logged("the grant is skipped")).hasSize(4);
        assertThat(realm.logged("a bad escape"))
                .singleElement()
                .asString()
                .contains("group \"/vo\", attribute " + CAPABILITY, "\\u000AERROR forged");
    }

    @Test
    void aUsersOwnAttributeGrantsNothing() {
        realm.declareUserAttribute(CAPABILITY, "admin", "user");
        realm.updateUser("alice", Map.of("attributes", Map.of(CAPABILITY, List.of("everything"))));
        Mapper witness = Mapper.of("oidc-usermodel-attribute-mapper")
                .with("user.attribute", CAPABILITY)
                .with("claim.name", "witness");

        Tokens tokens = realm.client(Mapper.aarc(), witness).signIn("alice");

        assertThat(tokens.everywhere("witness")).isEqualTo("everything");
        assertThat(tokens.everywhere(CLAIM)).isNull();
    }
}
