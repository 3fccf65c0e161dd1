package io.github.keycloakentitlements.benchmarks.internal.decide;

import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One decision of the mix, which is gone through over and over. */
@State(Scope.Thread)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class FabricBenchmark {
    @Param({"ours", "AuthzForce", "jCasbin"})
    public String contender = "";

    private BooleanSupplier[] prepared = {};
    private int next;

    @Setup
    public void prepare() throws Exception {
        prepared = Question.mix().stream().map(Contender.named(contender)::prepare).toArray(BooleanSupplier[]::new);
    }

    @Benchmark
    public boolean decide() {
        next = next + 1 == prepared.length ? 0 : next + 1;
        return prepared[next].getAsBoolean();
    }
}
