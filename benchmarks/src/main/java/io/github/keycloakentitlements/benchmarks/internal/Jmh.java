package io.github.keycloakentitlements.benchmarks.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.ListStatistics;

/** The median times of a class's benchmarks. They take turns, in fresh JVMs, so a busy spell hits all alike. */
public record Jmh(Map<String, ListStatistics> microseconds) {
    private static final int ROUNDS = Integer.getInteger("rounds", 2);

    public static Jmh run(Class<?> benchmarks, String... jvmOptions) throws RunnerException {
        Options options = new OptionsBuilder()
                .include(Pattern.quote(benchmarks.getName() + "."))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .forks(1)
                .jvmArgsAppend(jvmOptions)
                .shouldFailOnError(true)
                .build();
        Map<String, ListStatistics> times = new HashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            Runner runner =
                    new Runner(options, OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL));
            for (RunResult result : runner.run()) {
                ListStatistics all = times.computeIfAbsent(name(result.getParams()), name -> new ListStatistics());
                result.getAggregatedResult()
                        .getIterationResults()
                        .forEach(iteration ->
                                all.addValue(iteration.getPrimaryResult().getScore()));
            }
        }
        return new Jmh(times);
    }

    /** As {@link #run}, with one more jar on the class path. JMH gives its JVMs the one in this JVM's property. */
    public static Jmh runWith(Path jar, Class<?> benchmarks, String... jvmOptions) throws RunnerException {
        String classPath = System.getProperty("java.class.path");
        System.setProperty("java.class.path", classPath + File.pathSeparator + jar);
        try {
            return run(benchmarks, jvmOptions);
        } finally {
            System.setProperty("java.class.path", classPath);
        }
    }

    /** The benchmark is a method's name, then the values of its parameters in the order of their names: "decide 10". */
    public Figure figure(String contender, String benchmark) {
        ListStatistics times = Objects.requireNonNull(microseconds.get(benchmark), benchmark + " was not run");
        return new Figure(contender, times.getPercentile(50), "µs");
    }

    private static String name(BenchmarkParams benchmark) {
        List<String> words = new ArrayList<>(List.of(benchmark.getBenchmark().replaceFirst(".*\\.", "")));
        words.addAll(benchmark.getParamsKeys().stream()
                .sorted()
                .map(benchmark::getParam)
                .toList());
        return String.join(" ", words);
    }
}
