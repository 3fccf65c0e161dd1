package io.github.keycloakentitlements.benchmarks.internal.decide;

import io.github.keycloakentitlements.benchmarks.internal.Comparison;
import io.github.keycloakentitlements.benchmarks.internal.Jmh;
import io.github.keycloakentitlements.benchmarks.internal.Suite;
import io.github.keycloakentitlements.benchmarks.internal.Target;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** A decision in each language with 10,000 grants, beside the same with 10. */
public final class ScaleSuite implements Suite {
    @Override
    public List<Comparison> run() throws RunnerException {
        Jmh times = Jmh.run(ScaleBenchmark.class);
        return Stream.of(Workload.values())
                .map(workload -> new Comparison(
                        "A decision with 10,000 " + workload.inWords,
                        times.figure("10,000", "decide " + workload + " 10000"),
                        times.figure("with 10", "decide " + workload + " 10"),
                        new Target.TimesTheCost(2)))
                .toList();
    }
}
