package io.github.keycloakentitlements.policy.hub.internal;

import org.jspecify.annotations.Nullable;

/**
 * Adds up the steps of all the tasks that one thread starts while it is open. It stops none of them, since what a task
 * works out may be kept for other callers: its owner looks at the sum between tasks.
 */
public final class StepMeter implements AutoCloseable {

    private static final ThreadLocal<@Nullable StepMeter> OPEN = new ThreadLocal<>();

    private long taken;

    private StepMeter() {}

    /** A thread has one at a time. */
    public static StepMeter open() {
        StepMeter meter = new StepMeter();
        OPEN.set(meter);
        return meter;
    }

    static @Nullable StepMeter ofThisThread() {
        return OPEN.get();
    }

    void add(long steps) {
        taken += steps;
    }

    public long taken() {
        return taken;
    }

    @Override
    public void close() {
        OPEN.remove();
    }
}
