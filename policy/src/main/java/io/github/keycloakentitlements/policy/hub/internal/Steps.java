package io.github.keycloakentitlements.policy.hub.internal;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.InputLimit;
import org.jspecify.annotations.Nullable;

/**
 * Counts the work of one task, on one thread. The limits on each input do not bound it, since it grows with their
 * product. A task that runs out is refused whole: what it has not matched yet could be a denial.
 */
public final class Steps {

    /** What it costs to visit a node or a specification, or to compare two plain values. */
    public static final int VISIT = 10;

    private final InputLimit limit;
    private final @Nullable StepMeter meter = StepMeter.ofThisThread();
    private long left;

    private Steps(InputLimit limit, long left) {
        this.limit = limit;
        this.left = left;
    }

    public static Steps forDecision() {
        return new Steps(InputLimit.HUB_STEPS, InputLimit.HUB_STEPS.most());
    }

    public static Steps forListing() {
        return new Steps(InputLimit.LISTING_STEPS, InputLimit.LISTING_STEPS.most());
    }

    /** For work on a few specifications, which must not fail. */
    public static Steps uncounted() {
        return new Steps(InputLimit.HUB_STEPS, Long.MAX_VALUE);
    }

    /** @throws InvalidInputException if that is more than is left */
    public void take(long steps) {
        if (meter != null) {
            meter.add(steps);
        }
        left -= steps;
        if (left < 0) {
            throw new InvalidInputException(
                    limit.exceededBy("matching the hub's specifications") + ": use fewer or shorter globs and filters");
        }
    }
}
