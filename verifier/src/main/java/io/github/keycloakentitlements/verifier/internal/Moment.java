package io.github.keycloakentitlements.verifier.internal;

import java.time.Clock;

/** A point in time by two clocks, so that neither a clock that is set back nor a machine that sleeps stops its aging. */
record Moment(long clockMillis, long nanoTime) {
    static Moment now(Clock clock) {
        return new Moment(clock.millis(), System.nanoTime());
    }

    long millisUntil(Moment later) {
        return Math.max(later.clockMillis - clockMillis, (later.nanoTime - nanoTime) / 1_000_000);
    }
}
