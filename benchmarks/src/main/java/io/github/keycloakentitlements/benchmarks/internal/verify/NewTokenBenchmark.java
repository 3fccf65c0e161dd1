package io.github.keycloakentitlements.benchmarks.internal.verify;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import io.github.keycloakentitlements.verifier.internal.NativeCrypto;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * No verifier gets a token twice. Each gets more than its cache holds in the suite's heap, so the time includes weighing,
 * keeping and evicting them. The native provider must be at work for ES256, and absent for RS256.
 */
@State(Scope.Benchmark)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 4, time = 1)
@OperationsPerInvocation(NewTokenBenchmark.TOKENS)
@SuppressWarnings("NullAway.Init")
public class NewTokenBenchmark {
    static final int TOKENS = 2000;

    private Workload workload;
    private Contender contender;

    @Setup
    public void start() throws JOSEException {
        boolean wantsNative = Boolean.getBoolean("native");
        if (NativeCrypto.provider().isPresent() != wantsNative) {
            throw new IllegalStateException(
                    wantsNative
                            ? "the native provider does not load here"
                            : "the native provider is on the class path");
        }
        workload = new Workload(wantsNative ? JWSAlgorithm.ES256 : JWSAlgorithm.RS256, TOKENS);
    }

    @Setup(Level.Invocation)
    public void forgetTheTokens() throws JOSEException {
        contender = workload.ours();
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
