package io.github.keycloakentitlements.verifier;

import static io.github.keycloakentitlements.verifier.Outcome.ACCEPTED;
import static io.github.keycloakentitlements.verifier.Outcome.UNAVAILABLE;
import static java.time.Duration.ofDays;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.nimbusds.jose.jwk.RSAKey;
import com.sun.net.httpserver.HttpExchange;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.site.Site;
import io.github.keycloakentitlements.verifier.InvalidTokenException.Reason;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Which keys count while the issuer fails or changes them. The verifier's time-out is longer than the tests' own. */
@Timeout(120)
class KeyOutageTest {
    private static final RSAKey SECOND = MockIssuer.newKey("second");
    private static final Duration LIFETIME = ofMinutes(5);

    @AutoClose
    private final MockIssuer issuer = new MockIssuer();

    @AutoClose("shutdownNow")
    private final ExecutorService threads = Executors.newCachedThreadPool();

    private final SettableClock clock = new SettableClock();
    private final Verifier.Builder builder = issuer.verifier().clock(clock).timeout(ofHours(1));
    private final AtomicInteger issued = new AtomicInteger();
    private final String seen = newToken(MockIssuer.KEY);

    @ParameterizedTest
    @EnumSource(names = {"HANGS_UP", "ERROR", "HTML", "HALF_THE_BODY", "HUGE"})
    void knownKeysLastAnHourLongerAndThenNothingPasses(Fault fault) throws Exception {
        Verifier verifier = warm(builder);
        issuer.handle("/keys", fault.handler);

        clock.move(LIFETIME);
        assertThat(seenAndNew(verifier)).containsOnly(ACCEPTED);
        clock.move(ofMinutes(60).minusMillis(1));
        assertThat(seenAndNew(verifier)).containsOnly(ACCEPTED);
        assertThat(Outcome.of(verifier, newToken(SECOND))).isEqualTo(UNAVAILABLE);
        clock.move(ofMillis(1));
        assertThat(seenAndNew(verifier)).containsOnly(UNAVAILABLE);
        assertThatThrownBy(() -> verifier.verify(seen)).hasMessageContaining(fault.cause);

        issuer.publish(MockIssuer.KEY);
        clock.move(ofSeconds(2));
        assertThat(seenAndNew(verifier)).containsOnly(ACCEPTED);
    }

    @Test
    void aToleranceOfZeroAllowsNoOutage() throws Exception {
        Verifier verifier = warm(builder.keyOutageTolerance(Duration.ZERO));
        clock.move(LIFETIME);
        assertThat(seenAndNew(verifier)).containsOnly(ACCEPTED);
        issuer.close();

        clock.move(LIFETIME.minusMillis(1));
        assertThat(seenAndNew(verifier)).containsOnly(ACCEPTED);
        clock.move(ofMillis(1));
        assertThat(seenAndNew(verifier)).containsOnly(UNAVAILABLE);
    }

    @Test
    void aSiteFileSetsBothTimes() throws Exception {
        String yaml = "{issuer: '%s', audience: %s, keys: {lifetimeSeconds: 60, outageToleranceSeconds: 30}}"
                .formatted(issuer.url(), MockIssuer.AUDIENCE);
        Verifier verifier = warm(Verifier.forSite(Site.parse(yaml, "site.yaml")).clock(clock));
        issuer.close();

        clock.move(ofSeconds(89));
        assertThat(seenAndNew(verifier)).containsOnly(ACCEPTED);
        clock.move(ofSeconds(1));
        assertThat(seenAndNew(verifier)).containsOnly(UNAVAILABLE);
    }

    @Test
    void onlyAWholeKnownTokenWithAFreshKeyIsAnsweredAtOnce() throws Exception {
        Verifier verifier = warm(builder);
        String partial = issuer.token("scope", "openid", "_claim_names", Map.of("entitlements", "src"));
        issuer.answer("/userinfo", Map.of("sub", "alice"));
        verifier.verify(partial);

        assertThat(Stream.of(seen, partial, newToken(MockIssuer.KEY)).map(verifier::answersAtOnce))
                .containsExactly(true, false, false);
        clock.move(ofMinutes(4));
        assertThat(verifier.answersAtOnce(seen)).isFalse();
        issuer.publish(SECOND);
        verifier.verify(newToken(SECOND));
        assertThat(verifier.answersAtOnce(seen)).isFalse();
    }

    @Test
    void theTimesHaveBounds() {
        for (Duration time : List.of(ofMillis(-1), ofDays(31))) {
            assertThatThrownBy(() -> builder.keyOutageTolerance(time)).isInstanceOf(InvalidInputException.class);
            assertThatThrownBy(() -> builder.keyLifetime(time)).isInstanceOf(InvalidInputException.class);
        }
    }

    @Test
    void onceAnOutageIsKnownNobodyWaitsForTheNextAttempt() throws Exception {
        Verifier verifier = inAnOutage();
        BlockingQueue<HttpExchange> held = holdKeyRequests();

        for (int minute = 0; minute < 20; minute++) {
            clock.move(ofMinutes(1));
            assertThat(seenAndNew(verifier)).containsOnly(ACCEPTED);
        }

        held.take();
        assertThat(held).isEmpty();
    }

    @Test
    void anIssuerThatIsBackIsBelieved() throws Exception {
        Verifier verifier = inAnOutage();
        issuer.publish(SECOND);
        clock.move(ofMinutes(1));

        assertThat(Outcome.of(verifier, newToken(SECOND))).isEqualTo(ACCEPTED);
        assertThat(seenAndNew(verifier)).containsOnly(Reason.UNKNOWN_KEY);
    }

    /** The request waits only briefly for the issuer, so a busy machine gets several tries. */
    @Test
    void theFirstRequestAfterAnOutageLooksForAWithdrawnKey() throws Exception {
        Object outcome = ACCEPTED;
        for (int tries = 0; tries < 5 && outcome == ACCEPTED; tries++) {
            issuer.publish(MockIssuer.KEY);
            Verifier verifier = inAnOutage();
            issuer.publish(SECOND);
            clock.move(ofSeconds(2));
            outcome = Outcome.of(verifier, seen);
        }

        assertThat(outcome).isEqualTo(Reason.UNKNOWN_KEY);
    }

    @Test
    void keysAreRenewedAheadAndAwaitedOnlyAtTheEndOfTheirLifetime() throws Exception {
        Verifier verifier = warm(builder);
        BlockingQueue<HttpExchange> held = holdKeyRequests();

        clock.move(ofMinutes(4));
        assertThat(seenAndNew(verifier)).containsOnly(ACCEPTED);
        HttpExchange renewal = held.take();
        issuer.publish();
        clock.move(ofMinutes(1));
        Future<Object> late = threads.submit(() -> Outcome.of(verifier, seen));
        Thread.sleep(200);
        MockIssuer.reply(renewal, 200, "{\"keys\":[]}");

        assertThat(late.get()).isEqualTo(Reason.UNKNOWN_KEY);
    }

    static Stream<List<?>> setsWithoutTheKey() {
        Object second = SECOND.toPublicJWK().toJSONObject();
        return Stream.of(
                List.of(),
                List.of(second),
                List.of(Map.of("kty", "RSA", "kid", "first"), Map.of("kty", "new"), "text", second),
                Collections.nCopies(100, second));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("setsWithoutTheKey")
    void anyListOfKeysIsAnAnswerAndALaterOutageBringsNoKeyBack(List<?> keys) throws Exception {
        Verifier verifier = warm(builder);
        issuer.answer("/keys", Map.of("keys", keys));

        clock.move(LIFETIME);
        assertThat(seenAndNew(verifier)).containsOnly(Reason.UNKNOWN_KEY);
        assertThat(Outcome.of(verifier, newToken(SECOND))).isEqualTo(keys.isEmpty() ? Reason.UNKNOWN_KEY : ACCEPTED);
        issuer.close();
        clock.move(LIFETIME);
        assertThat(seenAndNew(verifier)).containsOnly(UNAVAILABLE);
    }

    @Test
    void tooManyKeysAreRefusedAndKeepNoOldOne() throws Exception {
        Verifier verifier = warm(builder);
        issuer.publish(Collections.nCopies(101, SECOND).toArray(RSAKey[]::new));
        clock.move(LIFETIME);

        assertThatThrownBy(() -> verifier.verify(seen))
                .isInstanceOf(IssuerUnavailableException.class)
                .hasMessageContaining("101 keys, and at most 100");
    }

    @Test
    @Tag("slow")
    void aClockThatIsSetBackLengthensNoKeysLife() throws Exception {
        Verifier verifier = warm(builder.keyLifetime(ofMillis(2100)));
        issuer.publish(SECOND);

        clock.move(ofHours(-1));
        Thread.sleep(2200);

        assertThat(seenAndNew(verifier)).containsOnly(Reason.UNKNOWN_KEY);
    }

    @Test
    void anInterruptedRequestIsNoOutage() throws Exception {
        Verifier verifier = warm(builder);
        issuer.publish(SECOND);
        clock.move(LIFETIME);

        Thread.currentThread().interrupt();
        assertThat(Outcome.of(verifier, seen)).isNotEqualTo(ACCEPTED);
        assertThat(Thread.interrupted()).isTrue();

        assertThat(Outcome.of(verifier, seen)).isEqualTo(Reason.UNKNOWN_KEY);
    }

    @Test
    @Tag("slow")
    void aFloodOfUnknownKeyIdsHoldsFewThreadsAndNoKnownKey() throws Exception {
        Verifier verifier = warm(builder);
        BlockingQueue<HttpExchange> held = holdKeyRequests();
        CompletionService<Object> flood = new ExecutorCompletionService<>(threads);

        for (int i = 0; i < 100; i++) {
            String token =
                    newToken(new RSAKey.Builder(SECOND).keyID("unknown" + i).build());
            flood.submit(() -> Outcome.of(verifier, token));
        }

        assertThat(next(100 - 32, flood)).containsOnly(UNAVAILABLE);
        assertThat(seenAndNew(verifier)).containsOnly(ACCEPTED);
        MockIssuer.reply(held.take(), 200, "{\"keys\":[]}");
        assertThat(next(32, flood)).containsOnly(Reason.UNKNOWN_KEY);
        assertThat(issuer.callsTo("/keys")).isEqualTo(2);
    }

    @Test
    @Tag("slow")
    void underLoadAKeyThatStaysNeverFailsAndAWithdrawnOneNeverPasses() throws Exception {
        issuer.publish(MockIssuer.KEY, SECOND);
        Verifier verifier = warm(builder);
        CompletionService<Object> requests = new ExecutorCompletionService<>(threads);
        List<String> withdrawn = new ArrayList<>();

        for (int round = 0; round < 10; round++) {
            RSAKey key = new RSAKey.Builder(SECOND).keyID("round" + round).build();
            String token = newToken(key);
            issuer.publish(MockIssuer.KEY, key);
            clock.move(round % 2 == 0 ? LIFETIME : ofSeconds(2));
            IntStream.range(0, 16)
                    .forEach(thread -> requests.submit(() -> IntStream.range(0, 20)
                            .allMatch(i -> Outcome.of(verifier, seen) == ACCEPTED
                                    && Outcome.of(verifier, token) == ACCEPTED
                                    && withdrawn.stream()
                                            .allMatch(old -> Outcome.of(verifier, old) == Reason.UNKNOWN_KEY))));

            assertThat(next(16, requests)).as("round %d", round).containsOnly(true);
            withdrawn.add(token);
        }
    }

    private Verifier warm(Verifier.Builder settings) throws VerificationException {
        Verifier verifier = settings.build();
        verifier.verify(seen);
        return verifier;
    }

    private Verifier inAnOutage() throws VerificationException {
        Verifier verifier = warm(builder);
        issuer.handle("/keys", Fault.ERROR.handler);
        clock.move(LIFETIME);
        verifier.verify(seen);
        return verifier;
    }

    private BlockingQueue<HttpExchange> holdKeyRequests() {
        BlockingQueue<HttpExchange> held = new LinkedBlockingQueue<>();
        issuer.handle("/keys", held::add);
        return held;
    }

    private List<Object> seenAndNew(Verifier verifier) {
        return List.of(Outcome.of(verifier, seen), Outcome.of(verifier, newToken(MockIssuer.KEY)));
    }

    private String newToken(RSAKey key) {
        return issuer.tokenSignedBy(key, "jti", "t" + issued.incrementAndGet(), "exp", clock.secondsIn(ofDays(1)));
    }

    private static List<Object> next(int count, CompletionService<Object> tasks) throws Exception {
        List<Object> results = new ArrayList<>();
        while (results.size() < count) {
            results.add(tasks.take().get());
        }
        return results;
    }
}
