package io.github.keycloakentitlements.benchmarks.internal.decide;

import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.Grants;
import io.github.keycloakentitlements.policy.Request;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Random;

/**
 * Requests that came as data, spread at random over all of a person's grants, and as many for few grants as for many.
 * All are permitted, or all denied: then half ask for an action that is not held, and half for something else.
 */
final class RequestBatch {
    private static final int REQUESTS = 20_000;
    private static final int PASSES = 3;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private final Request[] requests = new Request[REQUESTS];
    private final Grants grants;
    private final boolean permitted;

    RequestBatch(Workload workload, int size, boolean permitted) {
        this.grants = workload.language().read(workload.claims(size));
        this.permitted = permitted;
        Random random = new Random(1);
        for (int i = 0; i < REQUESTS; i++) {
            boolean held = permitted || random.nextBoolean();
            requests[i] = workload.request(random.nextInt(size) + (held ? 0 : size), permitted || !held);
            Decision decision = grants.decide(requests[i]);
            if (decision.details().containsKey("error")) {
                throw new IllegalStateException(requests[i] + " is not understood: " + decision);
            }
        }
    }

    /** Decides them all, and gives this thread's processor time for one. */
    double microsecondsEach() {
        long start = THREADS.getCurrentThreadCpuTime();
        for (int pass = 0; pass < PASSES; pass++) {
            decideAll();
        }
        return (THREADS.getCurrentThreadCpuTime() - start) / 1000.0 / (PASSES * REQUESTS);
    }

    private void decideAll() {
        for (Request request : requests) {
            Decision decision = grants.decide(request);
            if (decision.permitted() != permitted) {
                throw new IllegalStateException(request + " is wrongly answered with " + decision);
            }
        }
    }
}
