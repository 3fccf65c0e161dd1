package io.github.keycloakentitlements.benchmarks.internal.decide;

import io.github.keycloakentitlements.benchmarks.internal.Comparison;
import io.github.keycloakentitlements.benchmarks.internal.Figure;
import io.github.keycloakentitlements.benchmarks.internal.Suite;
import io.github.keycloakentitlements.benchmarks.internal.Target;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.util.ListStatistics;

/**
 * A decision in each language with 10,000 grants, beside the same with 10. The two take short turns in one JVM, so that
 * they run the same compiled code and only their data differs. JMH would give each a JVM of its own.
 */
public final class ScaleSuite implements Suite {
    private static final int WARM_UP_TURNS = 20;
    private static final int TURNS = 21;

    @Override
    public List<Comparison> run() {
        return Stream.of(Workload.values())
                .flatMap(workload -> Stream.of(compare(workload, true), compare(workload, false)))
                .toList();
    }

    private static Comparison compare(Workload workload, boolean permitted) {
        String work = (permitted ? "A permit" : "A denial") + " with 10,000 " + workload.inWords;
        System.err.println(work + "...");
        RequestBatch few = new RequestBatch(workload, 10, permitted);
        RequestBatch many = new RequestBatch(workload, 10_000, permitted);
        ListStatistics withFew = new ListStatistics();
        ListStatistics withMany = new ListStatistics();
        for (int turn = 0; turn < WARM_UP_TURNS; turn++) {
            few.microsecondsEach();
            many.microsecondsEach();
        }
        for (int turn = 0; turn < TURNS; turn++) {
            withFew.addValue(few.microsecondsEach());
            withMany.addValue(many.microsecondsEach());
        }
        return new Comparison(
                work,
                new Figure("10,000", withMany.getPercentile(50), "µs"),
                new Figure("with 10", withFew.getPercentile(50), "µs"),
                new Target.TimesTheCost(2));
    }
}
