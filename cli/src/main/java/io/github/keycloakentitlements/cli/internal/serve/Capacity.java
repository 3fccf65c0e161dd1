package io.github.keycloakentitlements.cli.internal.serve;

import java.time.Duration;

/**
 * What all callers together may take up. The standard capacity fits a heap of 256 MB.
 *
 * @param patience how long a request may take to arrive, and a connection may be idle
 */
record Capacity(int connections, Duration patience, Memory memory) {
    static Capacity standard() {
        return new Capacity(1000, Duration.ofSeconds(30), new Memory(112 << 20));
    }

    boolean hasWaitedTooLongSince(long nanoTime) {
        return System.nanoTime() - nanoTime > patience.toNanos();
    }
}
