package io.github.keycloakentitlements.benchmarks.internal.load;

import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the running Keycloak and its PostgreSQL have used so far, as the system and the JDK's tools tell it. */
record Servers(ProcessHandle keycloak, ProcessHandle postgres) {
    private static final Pattern LIVE_BYTES = Pattern.compile("Total +\\d+ +(\\d+)");
    private static final Pattern COMPILE_SECONDS = Pattern.compile("\\d+ +\\d+ +\\d+ +(\\d+[.,]\\d+)");

    /** The one JVM and the one PostgreSQL that this process has started. */
    static Servers startedBy(ProcessHandle parent) {
        List<ProcessHandle> started = parent.descendants().toList();
        return new Servers(
                started.stream().filter(each -> runs(each, "java")).findFirst().orElseThrow(),
                started.stream()
                        .filter(each -> runs(each, "postgres")
                                && !runs(each.parent().orElse(parent), "postgres"))
                        .findFirst()
                        .orElseThrow());
    }

    Duration keycloakProcessorTime() {
        return processorTime(keycloak);
    }

    Duration postgresProcessorTime() {
        return Stream.concat(Stream.of(postgres), postgres.children())
                .map(Servers::processorTime)
                .reduce(Duration.ZERO, Duration::plus);
    }

    /** Keycloak's heap after a full collection. */
    long liveBytes() {
        return Long.parseLong(Programs.find(LIVE_BYTES, Programs.ofThisJdk("jcmd"), pid(), "GC.class_histogram")
                .group(1));
    }

    /** Does the work, and returns the time that Keycloak's JIT compilers took meanwhile, as a share of the work's. */
    double shareOfCompiling(Runnable work) {
        double before = compileSeconds();
        long start = System.nanoTime();
        work.run();
        double seconds = (System.nanoTime() - start) / 1e9;
        return (compileSeconds() - before) / seconds;
    }

    private double compileSeconds() {
        return Double.parseDouble(Programs.find(COMPILE_SECONDS, Programs.ofThisJdk("jstat"), "-compiler", pid())
                .group(1)
                .replace(',', '.'));
    }

    private String pid() {
        return String.valueOf(keycloak.pid());
    }

    private static Duration processorTime(ProcessHandle process) {
        return process.info().totalCpuDuration().orElse(Duration.ZERO);
    }

    /** A process of another user shows its command line alone. */
    private static boolean runs(ProcessHandle process, String program) {
        return process.info()
                .commandLine()
                .filter(line -> line.split(" ", 2)[0].endsWith("/" + program))
                .isPresent();
    }
}
