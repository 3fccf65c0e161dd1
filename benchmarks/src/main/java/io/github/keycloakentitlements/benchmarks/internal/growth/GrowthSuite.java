package io.github.keycloakentitlements.benchmarks.internal.growth;

import io.github.keycloakentitlements.benchmarks.internal.Comparison;
import io.github.keycloakentitlements.benchmarks.internal.Figure;
import io.github.keycloakentitlements.benchmarks.internal.Suite;
import io.github.keycloakentitlements.benchmarks.internal.Target;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Times each parser on an input and on ten times as much. A figure is the least CPU time of the thread over rounds that
 * take the two in turn, so it leaves out the compiler's warm-up, the garbage collector's threads and other programs.
 */
public final class GrowthSuite implements Suite {
    /** Ten, and room for a larger input that misses the processor's caches. A quadratic parser gives a hundred. */
    private static final Target IN_STEP = new Target.TimesTheCost(15);

    private static final long NANOS_A_LOAD = 1_500_000_000;
    private static final long LEAST_NANOS_A_SAMPLE = 2_000_000;
    private static final int LEAST_ROUNDS = 3;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    @Override
    public List<Comparison> run() {
        return Stream.of(TextLoads.all(), TokenLoads.all(), CommandLoads.all())
                .flatMap(List::stream)
                .map(GrowthSuite::measure)
                .toList();
    }

    private static Comparison measure(Load load) {
        String work = load.parser() + ", " + amount(load.most(), load);
        System.err.println("growth: " + work);
        Supplier<?> small = load.prepare().apply(load.most() / 10);
        Supplier<?> large = load.prepare().apply(load.most());
        double leastSmall = Double.MAX_VALUE;
        double leastLarge = Double.MAX_VALUE;
        long end = THREADS.getCurrentThreadCpuTime() + NANOS_A_LOAD;
        for (int round = 0; round < LEAST_ROUNDS || THREADS.getCurrentThreadCpuTime() < end; round++) {
            leastSmall = Math.min(leastSmall, millis(small));
            leastLarge = Math.min(leastLarge, millis(large));
        }
        return new Comparison(
                work,
                new Figure("ours", leastLarge, "ms"),
                new Figure(amount(load.most() / 10, load), leastSmall, "ms"),
                IN_STEP);
    }

    private static double millis(Supplier<?> work) {
        long start = THREADS.getCurrentThreadCpuTime();
        long nanos;
        int calls = 0;
        do {
            Objects.requireNonNull(work.get());
            calls++;
            nanos = THREADS.getCurrentThreadCpuTime() - start;
        } while (nanos < LEAST_NANOS_A_SAMPLE);
        return nanos / 1e6 / calls;
    }

    private static String amount(int count, Load load) {
        return String.format(Locale.ROOT, "%,d %s", count, load.unit());
    }
}
