package io.github.keycloakentitlements.benchmarks.internal.decide;

import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.Grants;
import io.github.keycloakentitlements.policy.Request;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * One decision on a request that came as data. There are as many requests for few grants as for many, in a random
 * order: half are permitted, a quarter ask for an action that is not held, and a quarter for something else altogether.
 */
@State(Scope.Thread)
@Warmup(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 250, timeUnit = TimeUnit.MILLISECONDS)
public class ScaleBenchmark {
    private static final int REQUESTS = 20_000;

    @Param
    public Workload workload = Workload.CAPABILITIES;

    /** JMH varies the last parameter fastest, so the two sizes of a workload run one after the other. */
    @Param({"10", "10000"})
    public int workloadSize;

    private final Request[] requests = new Request[REQUESTS];
    private Grants grants = workload.language().read(workload.claims(0));
    private int next;

    @Setup
    public void prepare() {
        grants = workload.language().read(workload.claims(workloadSize));
        Random random = new Random(1);
        for (int i = 0; i < REQUESTS; i++) {
            boolean permitted = random.nextBoolean();
            boolean held = permitted || random.nextBoolean();
            requests[i] = workload.request(random.nextInt(workloadSize) + (held ? 0 : workloadSize), permitted || !held);
            Decision decision = grants.decide(requests[i]);
            if (decision.permitted() != permitted || decision.details().containsKey("error")) {
                throw new IllegalStateException(requests[i] + " is wrongly answered with " + decision);
            }
        }
    }

    @Benchmark
    public Decision decide() {
        next = next + 1 == REQUESTS ? 0 : next + 1;
        return grants.decide(requests[next]);
    }
}
