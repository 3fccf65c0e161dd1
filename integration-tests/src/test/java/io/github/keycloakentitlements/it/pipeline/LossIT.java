package io.github.keycloakentitlements.it.pipeline;

import static io.github.keycloakentitlements.it.fixture.Mapper.urns;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Tokens;
import io.github.keycloakentitlements.policy.Claims;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A grant ends with its membership, its group or its time. */
@OnKeycloak
@Tag("operated")
class LossIT {
    private static final String CLAIM = "eduperson_entitlement";
    private static final String UNTIL = "entitlements.until";
    private static final String PROJECT = "/fabric/projects/p1";

    private final TestRealm realm;
    private final TestClient client;

    LossIT(TestRealm realm) {
        this.realm = realm;
        realm.set("/vo", "entitlements.capability", "wiki");
        realm.set("/vo/guests/2027", "entitlements.capability", "vm");
        realm.user("alice", "/vo/guests/2027", PROJECT + "/members");
        client = realm.client(Mapper.aarc(), Mapper.fabric());
    }

    @Test
    void withTheMembership() {
        assertLostAfter(
                () -> List.of("/vo/guests/2027", PROJECT + "/members").forEach(group -> realm.leave("alice", group)));
    }

    @Test
    void withTheGroup() {
        assertLostAfter(() -> List.of("/vo/guests", PROJECT).forEach(realm::deleteGroup));
    }

    @Test
    void whenAnExpiryIsSetInThePast() {
        assertLostAfter(() ->
                List.of("/vo/guests", PROJECT).forEach(group -> realm.set(group, UNTIL, "2999-01-01", "2020-01-01")));
    }

    @Test
    void whenAnExpiryCannotBeRead() {
        assertLostAfter(() -> List.of("/vo", "/fabric").forEach(group -> realm.set(group, UNTIL, "31/12/2999")));

        assertThat(realm.logged("the group counts as expired")).hasSize(2);
    }

    @Test
    void whenTheExpirysKeyIsMisspelt() {
        assertLostAfter(() -> {
            realm.set("/vo", "entitlement.until", "2999-01-01");
            realm.set(PROJECT, "Entitlements.Until", "2999-01-01");
        });

        assertThat(realm.logged("looks like a misspelling")).hasSize(2);
    }

    @Test
    void withADeletedProjectInEveryLanguage() {
        realm.set(PROJECT, "entitlements.capability", "testbed");
        Tokens before = realm.client(Mapper.aarc().with("groups", "/fabric")).signIn("alice");
        assertThat(before.everywhere(CLAIM)).isEqualTo(urns("res:testbed"));

        realm.set(PROJECT, "fabric.deleted", "true");

        assertThat(before.refresh().everywhere(CLAIM)).isNull();
    }

    @Test
    void whenItsTimeRunsOut() throws Exception {
        Tokens before = client.signIn("alice");
        assertThat(before.everywhere(CLAIM)).isNotNull();
        Instant end = Instant.now().plusSeconds(3);
        realm.set("/vo/guests", UNTIL, end.toString());

        Thread.sleep(Math.max(0, Duration.between(Instant.now(), end).toMillis()) + 100);

        assertThat(before.introspection().asMap()).containsEntry("active", true).doesNotContainKey(CLAIM);
        assertThat(before.refresh().everywhere(CLAIM)).isNull();
    }

    @Test
    void aTokenEndsWithItsEarliestGrant() {
        Instant end = Instant.now().plusSeconds(120).truncatedTo(ChronoUnit.SECONDS);
        realm.set("/vo/guests", UNTIL, end.toString());
        realm.set(PROJECT, UNTIL, end.plusSeconds(60).toString());

        Tokens tokens = client.signIn("alice");
        Tokens lightweight = realm.client(Map.of("client.use.lightweight.access.token.enabled", "true"), Mapper.aarc())
                .signIn("alice");

        assertThat(Stream.of(
                                tokens.access(),
                                tokens.id(),
                                tokens.introspection(),
                                tokens.refresh().access(),
                                lightweight.access())
                        .map(Tokens::expiry))
                .containsOnly(end);
        assertThat((Integer) tokens.response().value("expires_in").orElseThrow())
                .isLessThanOrEqualTo(120);
        assertThat(Tokens.expiry(realm.client(Mapper.fabric()).signIn("alice").access()))
                .isEqualTo(end.plusSeconds(60));
    }

    @Test
    void aGrantThatIsAlsoHeldForGoodDoesNotShortenTheToken() {
        Instant end = Instant.now().plusSeconds(120);
        realm.set("/vo/guests", UNTIL, end.toString());
        realm.user("alice", "/vo/staff");

        Tokens tokens = realm.client(Mapper.aarc().with("release", "wiki")).signIn("alice");

        assertThat(tokens.everywhere(CLAIM)).isEqualTo(urns("res:wiki"));
        assertThat(Tokens.expiry(tokens.access())).isAfter(end);
    }

    @Test
    void anExpiryAboveTheGroupsThatAreReadStillCounts() {
        TestClient narrow = realm.client(Mapper.aarc().with("groups", "/vo/guests"));
        assertThat(narrow.signIn("alice").everywhere(CLAIM)).isEqualTo(urns("res:vm"));

        realm.set("/vo", UNTIL, "2020-01-01");

        assertThat(narrow.signIn("alice").everywhere(CLAIM)).isNull();
    }

    private void assertLostAfter(Runnable change) {
        Tokens before = client.signIn("alice");
        assertThat(before.everywhere(CLAIM)).isEqualTo(urns("res:vm", "res:wiki"));
        assertThat(before.everywhere("fabric_role")).isEqualTo(List.of("projectMember:p1"));

        change.run();

        assertThat(before.introspection().asMap()).containsEntry("active", true);
        for (Claims claims : List.of(
                before.introspection(),
                before.userinfo(),
                before.refresh().access(),
                before.refresh().id())) {
            assertThat(claims.asMap()).doesNotContainKeys(CLAIM, "fabric_role", "fabric_project");
        }
    }
}
