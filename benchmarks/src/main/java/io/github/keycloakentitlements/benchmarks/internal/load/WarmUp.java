package io.github.keycloakentitlements.benchmarks.internal.load;

import java.time.Duration;
import java.util.regex.Pattern;

/** Keeps a server at work until its JIT compilers have next to nothing left to do. */
record WarmUp(String server, ProcessHandle jvm, Duration longest) {
    private static final double RESTING_SHARE = 0.03;
    private static final Pattern COMPILE_SECONDS = Pattern.compile("\\d+ +\\d+ +\\d+ +(\\d+[.,]\\d+)");

    /** Repeats the work, and reports how far the compilers got, since a slow machine may run out of time. */
    void by(Runnable work) {
        System.err.println("Warming up " + server);
        Deadline end = Deadline.in(longest);
        double share;
        do {
            double before = compileSeconds();
            long start = System.nanoTime();
            work.run();
            double seconds = (System.nanoTime() - start) / 1e9;
            share = (compileSeconds() - before) / seconds;
        } while (share > RESTING_SHARE && !end.hasPassed());
        System.out.printf("Once warmed up, %s compiled for %.0f%% of the time.%n", server, 100 * share);
    }

    private double compileSeconds() {
        String pid = String.valueOf(jvm.pid());
        return Double.parseDouble(Programs.find(COMPILE_SECONDS, Programs.ofThisJdk("jstat"), "-compiler", pid)
                .group(1)
                .replace(',', '.'));
    }
}
