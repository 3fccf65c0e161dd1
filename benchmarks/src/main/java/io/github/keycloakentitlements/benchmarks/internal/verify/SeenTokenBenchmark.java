package io.github.keycloakentitlements.benchmarks.internal.verify;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** A hundred people take turns, each with a token that the verifier has seen. */
@State(Scope.Benchmark)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 4, time = 1)
@OperationsPerInvocation(SeenTokenBenchmark.TOKENS)
@SuppressWarnings("NullAway.Init")
public class SeenTokenBenchmark {
    static final int TOKENS = 100;

    private Workload workload;
    private Contender contender;

    @Setup
    public void start() throws JOSEException {
        workload = new Workload(JWSAlgorithm.RS256, TOKENS);
        contender = workload.ours();
        workload.sendEachToken(contender);
    }

    @TearDown
    public void stop() {
        workload.close();
    }

    @Benchmark
    public void verify() {
        workload.sendEachToken(contender);
    }
}
