package io.github.keycloakentitlements.it.restrictions;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The work of matching for one token is bounded, and what was left unmatched may have been a denial. */
@OnKeycloak
class CostlyGlobsIT {
    private static final String NEAR_MISS = "*" + "a".repeat(150) + "b";

    private final TestRealm realm;

    CostlyGlobsIT(TestRealm realm) {
        this.realm = realm;
        new EveryLanguage(realm).grant("/staff", "photos");
        realm.user("alice", "/staff", "/costly");
        realm.updateUser("alice", Map.of("attributes", Map.of("did", List.of("did:example:" + "a".repeat(2000)))));
    }

    @Test
    void globsOverDids() {
        assertWithheldOnlyWithMany(
                realm.client(EveryLanguage.HUB),
                n -> "{\"did\": \"" + NEAR_MISS + n + "\", \"path\": \"a\", \"deny\": \"R\"}");
    }

    @Test
    void globsOverReleasedPaths() {
        List<String> paths =
                IntStream.range(0, 10).mapToObj(n -> "a".repeat(2000) + n).toList();
        assertWithheldOnlyWithMany(
                realm.client(EveryLanguage.HUB.with("release", "collections##" + String.join("##", paths))),
                n -> "{\"path\": \"" + NEAR_MISS + n + "\", \"deny\": \"R\"}");
    }

    private void assertWithheldOnlyWithMany(TestClient client, IntFunction<String> specification) {
        realm.set("/costly", "entitlements.hub", specification.apply(0));
        assertThat(client.signIn("alice").userinfo().value("hub_capabilities")).isPresent();

        realm.set(
                "/costly",
                "entitlements.hub",
                IntStream.range(0, 60).mapToObj(specification).toArray(String[]::new));

        assertThat(client.signIn("alice").userinfo().value("hub_capabilities")).isEmpty();
        assertThat(realm.logged("steps")).anyMatch(line -> line.contains("withheld"));
    }
}
