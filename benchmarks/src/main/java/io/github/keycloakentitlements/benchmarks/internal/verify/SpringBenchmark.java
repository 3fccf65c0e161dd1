package io.github.keycloakentitlements.benchmarks.internal.verify;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Spring keeps no tokens, so one that it has seen costs as much as a new one. */
@State(Scope.Benchmark)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 4, time = 1)
@OperationsPerInvocation(SpringBenchmark.TOKENS)
@SuppressWarnings("NullAway.Init")
public class SpringBenchmark {
    static final int TOKENS = 100;

    private Workload workload;
    private Contender contender;

    @Param({"RS256", "ES256"})
    public String algorithm;

    @Setup
    public void start() throws JOSEException {
        workload = new Workload(JWSAlgorithm.parse(algorithm), TOKENS);
        contender = workload.spring();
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
