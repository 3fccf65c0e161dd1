package io.github.keycloakentitlements.benchmarks.internal.load;

import java.time.Duration;

/** Ends a step by the clock, so that the suite takes about as long on any machine. */
record Deadline(long nanoTime) {
    static Deadline in(Duration time) {
        return new Deadline(System.nanoTime() + time.toNanos());
    }

    boolean hasPassed() {
        return System.nanoTime() - nanoTime >= 0;
    }
}
