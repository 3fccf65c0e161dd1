package io.github.keycloakentitlements.it.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import io.github.keycloakentitlements.it.faults.FaultyLink.Fault;
import io.github.keycloakentitlements.it.fixture.Eventually;
import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.Load;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Tokens;
import io.github.keycloakentitlements.policy.aarc.Resource;
import io.github.keycloakentitlements.verifier.InvalidTokenException;
import io.github.keycloakentitlements.verifier.IssuerUnavailableException;
import io.github.keycloakentitlements.verifier.Verifier;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A verifier that reaches real Keycloak through a faulty link. Its clock moves only when a test moves it. */
@OnKeycloak
@Tag("once")
class IssuerFaultsIT {
    private static final Resource VM = Resource.parse(Mapper.NAMESPACE + ":res:vm");
    private static final Duration KEY_LIFETIME = Duration.ofMinutes(5);
    private static final Duration OUTAGE_TOLERANCE = Duration.ofHours(1);
    private static final String KEY_PROVIDER = "org.keycloak.keys.KeyProvider";
    private static final String PERMIT = "permit";
    private static final String UNAVAILABLE = "unavailable: ";

    private final FaultyLink link;
    private final TestRealm realm;
    private final TestClient client;
    private final String token;
    private volatile Instant now;

    IssuerFaultsIT(KeycloakServer server) {
        link = new FaultyLink(server);
        realm = new TestRealm(
                server,
                Map.of(
                        "attributes",
                        Map.of("frontendUrl", link.url()),
                        "accessTokenLifespan",
                        Duration.ofHours(3).toSeconds()));
        realm.set("/vo", "entitlements.capability", "vm:act:read");
        realm.user("alice", "/vo");
        client = realm.client(Mapper.aarc());
        token = signIn();
        now = Instant.now();
    }

    @AfterEach
    void close() {
        link.close();
        realm.close();
    }

    @ParameterizedTest
    @EnumSource
    void knownKeysOutlastAFaultForTheStatedTimeAndNoLonger(Fault fault) {
        Verifier verifier = verifier().timeout(patienceFor(fault)).build();
        String unseen = signIn();
        link.fail(fault);
        assertThat(outcome(verifier, token)).startsWith(UNAVAILABLE).contains(fault.cause);
        link.mend();
        awaitOutcome(verifier, token, PERMIT);

        link.fail(fault);
        now = now.plus(KEY_LIFETIME);
        assertThat(outcome(verifier, token)).isEqualTo(PERMIT);
        assertThat(outcome(verifier, unseen)).isEqualTo(PERMIT);
        assertThat(outcome(verifier, withSignatureOf(unseen))).isEqualTo("SIGNATURE");
        assertThat(outcome(verifier, withUnknownKeyId())).startsWith(UNAVAILABLE);

        now = now.plus(OUTAGE_TOLERANCE);
        assertThat(outcome(verifier, token)).startsWith(UNAVAILABLE).contains(fault.cause);
        link.mend();
        awaitOutcome(verifier, token, PERMIT);
    }

    @ParameterizedTest
    @EnumSource
    void introspectionNeverFallsBackOnAnOldAnswer(Fault fault) {
        Verifier verifier = introspecting().timeout(patienceFor(fault)).build();
        awaitOutcome(verifier, token, PERMIT);

        link.fail(fault);
        realm.leave("alice", "/vo");
        now = now.plusSeconds(10);
        assertThat(outcome(verifier, token)).startsWith(UNAVAILABLE).contains(fault.cause);
        link.mend();
        awaitOutcome(verifier, token, "deny");
    }

    @Test
    void keysAreRotatedAndWithdrawnUnderLoad() {
        Verifier verifier = verifier().build();
        Map<String, String> expected = new ConcurrentHashMap<>(Map.of(token, PERMIT));
        String oldToken = token;
        try (Load load = new Load(thread -> expected.forEach(
                (each, outcome) -> assertThat(outcome(verifier, each)).matches(outcome)))) {
            load.awaitRounds(100);
            String oldKey = firstKey();
            for (int generation = 1; generation <= 2; generation++) {
                String newKey = addKey(generation);
                String newToken = signIn();
                // The load's withdrawn token has the keys fetched as often as the verifier allows.
                awaitOutcome(verifier, newToken, PERMIT);
                expected.put(newToken, PERMIT);
                load.awaitRounds(100);

                expected.put(oldToken, PERMIT + "|UNKNOWN_KEY");
                load.awaitRounds(1);
                withdraw(oldKey);
                now = now.plus(KEY_LIFETIME);
                awaitOutcome(verifier, oldToken, "UNKNOWN_KEY");
                load.awaitRounds(1);
                expected.put(oldToken, "UNKNOWN_KEY");
                load.awaitRounds(100);
                oldKey = newKey;
                oldToken = newToken;
            }
        }
    }

    @Test
    void aKeyWithdrawnDuringAnOutageEndsWithTheOutage() {
        Verifier verifier = verifier().build();
        assertThat(outcome(verifier, token)).isEqualTo(PERMIT);
        link.fail(Fault.DOWN);
        String oldKey = firstKey();
        addKey(1);
        withdraw(oldKey);
        now = now.plus(KEY_LIFETIME);
        assertThat(outcome(verifier, token)).isEqualTo(PERMIT);
        assertThat(outcome(verifier, signIn())).startsWith(UNAVAILABLE);

        link.mend();

        awaitOutcome(verifier, token, "UNKNOWN_KEY");
        assertThat(outcome(verifier, signIn())).isEqualTo(PERMIT);
    }

    @Test
    void aFloodOfUnknownKeyIdsHardlyReachesKeycloak() {
        Verifier verifier = verifier().build();
        long start = System.nanoTime();

        try (Load flood = new Load(thread -> {
            assertThat(outcome(verifier, withUnknownKeyId())).isEqualTo("UNKNOWN_KEY");
            assertThat(outcome(verifier, token)).isEqualTo(PERMIT);
        })) {
            flood.awaitRounds(1_000);
        }

        long seconds = Duration.ofNanos(System.nanoTime() - start).toSeconds();
        assertThat(link.keyRequests()).as("two in any two seconds").isBetween(2, 2 + (int) seconds);
    }

    @Test
    void aClockThatIsAheadEndsATokenEarlyBothWays() {
        Instant expiry = Tokens.expiry(Tokens.payload(token));
        for (Verifier verifier : List.of(verifier().build(), introspecting().build())) {
            now = expiry.minusSeconds(1);
            assertThat(outcome(verifier, token)).isEqualTo(PERMIT);
            now = expiry;
            assertThat(outcome(verifier, token)).isEqualTo("EXPIRED");
        }
    }

    @Test
    void aClockThatStandsStillProlongsNeitherAKeyNorAnAnswer() {
        Verifier offline = verifier().keyLifetime(Duration.ofSeconds(3)).build();
        Verifier asking =
                introspecting().introspectionCache(Duration.ofSeconds(1)).build();
        assertThat(List.of(offline, asking))
                .map(verifier -> outcome(verifier, token))
                .containsOnly(PERMIT);

        String oldKey = firstKey();
        addKey(1);
        withdraw(oldKey);

        awaitOutcome(offline, token, "UNKNOWN_KEY");
        awaitOutcome(asking, token, "INACTIVE");
    }

    @Test
    void introspectionGoesByKeycloaksClockWhenOursIsBehind() {
        TestClient brief = realm.client(
                Map.of("access.token.lifespan", "1"),
                Mapper.of("oidc-audience-mapper").with("included.custom.audience", client.clientId()));
        String expiring = brief.signIn("alice").accessToken();
        now = Tokens.expiry(Tokens.payload(expiring)).minusSeconds(20);

        awaitOutcome(introspecting().introspectionCache(Duration.ZERO).build(), expiring, "INACTIVE");
    }

    private Verifier.Builder verifier() {
        return Verifier.forIssuer(link.url() + "/realms/" + realm.name())
                .audience(client.clientId())
                .namespace(Mapper.NAMESPACE)
                .timeout(Duration.ofMinutes(1))
                .clock(((InstantSource) () -> now).withZone(ZoneOffset.UTC));
    }

    private Verifier.Builder introspecting() {
        return verifier().introspection(client.clientId(), TestClient.SECRET);
    }

    private static Duration patienceFor(Fault fault) {
        return fault == Fault.SLOW ? Duration.ofSeconds(1) : Duration.ofMinutes(1);
    }

    private String signIn() {
        return client.signIn("alice").accessToken();
    }

    private String firstKey() {
        return realm.admin("GET", "/components?name=rsa&type=" + KEY_PROVIDER, null)
                .ok()
                .tree()
                .get(0)
                .get("id")
                .asText();
    }

    private String addKey(int generation) {
        return realm.admin(
                        "POST",
                        "/components",
                        Map.of(
                                "name",
                                "generation-" + generation,
                                "providerId",
                                "rsa-generated",
                                "providerType",
                                KEY_PROVIDER,
                                "config",
                                Map.of("priority", List.of(String.valueOf(1000 * generation)))))
                .createdId();
    }

    private void withdraw(String key) {
        realm.admin("DELETE", "/components/" + key, null).ok();
    }

    private String withUnknownKeyId() {
        JWSHeader header = new JWSHeader.Builder(JWSAlgorithm.RS256)
                .keyID(UUID.randomUUID().toString())
                .build();
        return header.toBase64URL() + token.substring(token.indexOf('.'));
    }

    private String withSignatureOf(String other) {
        return token.substring(0, token.lastIndexOf('.')) + other.substring(other.lastIndexOf('.'));
    }

    private static void awaitOutcome(Verifier verifier, String token, String expected) {
        Eventually.holds(() -> assertThat(outcome(verifier, token)).isEqualTo(expected));
    }

    private static String outcome(Verifier verifier, String token) {
        try {
            return verifier.verify(token).can("read", VM).permitted() ? PERMIT : "deny";
        } catch (InvalidTokenException e) {
            return e.reason().name();
        } catch (IssuerUnavailableException e) {
            return UNAVAILABLE + e.getMessage();
        }
    }
}
