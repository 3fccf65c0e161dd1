package io.github.keycloakentitlements.verifier.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.verifier.IssuerUnavailableException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnswerCacheTest {
    private static final Duration LIFETIME = Duration.ofHours(1);

    private final AtomicReference<Instant> now = new AtomicReference<>(Instant.EPOCH);
    private final Clock clock = ((InstantSource) now::get).withZone(ZoneOffset.UTC);
    private final AtomicInteger calls = new AtomicInteger();

    @Test
    void anAnswersAgeCountsFromTheQuestion() throws Exception {
        AnswerCache cache = new AnswerCache(LIFETIME, clock, 1 << 20);
        cache.about(BearerToken.of("t"), () -> {
            now.set(Instant.EPOCH.plus(LIFETIME).minusMillis(1));
            return answer();
        });

        cache.about(BearerToken.of("t"), this::answer);
        assertThat(calls).hasValue(1);
        now.set(Instant.EPOCH.plus(LIFETIME));
        assertThat(cache.about(BearerToken.of("t"), this::answer).value("call")).contains(2);
        assertThat(cache.about(BearerToken.of("other"), this::answer).value("call"))
                .contains(3);
    }

    @Test
    void aClockThatGoesBackOrALifetimeOfZeroKeepsNothing() throws Exception {
        AnswerCache cache = new AnswerCache(LIFETIME, clock, 1 << 20);
        AnswerCache none = new AnswerCache(Duration.ZERO, clock, 1 << 20);

        for (AnswerCache each : List.of(cache, none, none, cache)) {
            each.about(BearerToken.of("t"), this::answer);
            now.updateAndGet(time -> time.minusSeconds(1));
        }

        assertThat(calls).hasValue(4);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void thoseWhoMissTogetherShareOneCallAndItsFate(boolean succeeds) throws Exception {
        AnswerCache cache = new AnswerCache(LIFETIME, clock, 1 << 20);
        List<FutureTask<Throwable>> others = new ArrayList<>();
        BearerToken token = BearerToken.of("t");

        catchThrowableOfType(
                IssuerUnavailableException.class,
                () -> cache.about(token, () -> {
                    for (int i = 0; i < 8; i++) {
                        others.add(new FutureTask<>(() -> catchThrowableOfType(
                                IssuerUnavailableException.class, () -> cache.about(token, this::answer))));
                        runUntilItWaits(others.get(i));
                    }
                    if (!succeeds) {
                        throw new IssuerUnavailableException("down");
                    }
                    return Claims.of(Map.of());
                }));

        for (FutureTask<Throwable> other : others) {
            assertThat(other.get() == null).isEqualTo(succeeds);
        }
        assertThat(others).hasSize(8);
        assertThat(calls).hasValue(0);
    }

    @Test
    void keepsNoMoreThanItsBound() throws Exception {
        AnswerCache cache = new AnswerCache(LIFETIME, clock, 10_000);

        for (int i = 0; i < 200; i++) {
            cache.about(BearerToken.of("t" + i % 100), this::answer);
        }

        assertThat(calls).hasValueGreaterThan(180);
    }

    @Test
    void aFullRecordOfProofsForgetsNone() {
        RecentProofs proofs = new RecentProofs(2);

        assertThat(Stream.of("a", "a", "b").map(id -> proofs.add(id, LIFETIME))).containsExactly(true, false, true);
        assertThatThrownBy(() -> proofs.add("c", LIFETIME)).isInstanceOf(IllegalStateException.class);
    }

    private Claims answer() {
        return Claims.of(Map.of("call", calls.incrementAndGet(), "padding", "x".repeat(1000)));
    }

    private static void runUntilItWaits(Runnable task) {
        Thread thread = new Thread(task);
        thread.start();
        while (thread.isAlive()
                && Stream.of(thread.getStackTrace())
                        .noneMatch(frame -> frame.getMethodName().equals("await"))) {
            Thread.yield();
        }
    }
}
