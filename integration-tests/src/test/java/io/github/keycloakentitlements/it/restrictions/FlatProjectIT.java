package io.github.keycloakentitlements.it.restrictions;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Tokens;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A flat project's end stands on another group than its members, so that group must be found. */
@OnKeycloak
class FlatProjectIT {
    private static final String PROJECT = "aaaaaaaa-0000-4000-8000-000000000000";
    private static final String CREATORS = "/fabric/flat/" + PROJECT + "-pc";
    private static final String MEMBERS = "/fabric/flat/" + PROJECT + "-pm";
    private static final List<String> ROLE = List.of("projectMember:" + PROJECT);

    private final TestRealm realm;
    private final Administration administration;
    private final TestClient client;

    FlatProjectIT(TestRealm realm) {
        this.realm = realm;
        administration = new Administration(realm);
        realm.user("alice", MEMBERS);
        realm.set(CREATORS, "entitlements.until", "2020-01-01");
        client =
                realm.client(Mapper.fabric().with("flat.parent", "/fabric/flat").with("include.deployed", "true"));
    }

    @Test
    void itsExpiryHoldsForAMemberWhoMayNotViewItsGroups() {
        administration.limit(realm.user("alice"));
        administration.clearCaches();
        assertThat(client.signIn("alice").everywhere("fabric_role")).isNull();

        realm.set(CREATORS, "entitlements.until", "2999-01-01");
        administration.clearCaches();
        assertThat(client.signIn("alice").everywhere("fabric_role")).isEqualTo(ROLE);
    }

    @Test
    void withoutItsCreatorsGroupItGivesNothingAndHealthSaysSo() {
        realm.deleteGroup(CREATORS);

        Tokens tokens = client.signIn("alice");
        assertThat(tokens.everywhere("fabric_role")).isNull();
        assertThat(tokens.everywhere("projects")).isNull();
        assertThat(administration.findings("badExpiry"))
                .singleElement()
                .asString()
                .contains(MEMBERS, PROJECT + "-pc");

        realm.group(CREATORS);
        assertThat(tokens.refresh().everywhere("fabric_role")).isEqualTo(ROLE);
        assertThat(administration.findings("badExpiry")).isEmpty();
    }
}
