package io.github.keycloakentitlements.benchmarks.internal.verify;

import io.github.keycloakentitlements.benchmarks.internal.Comparison;
import io.github.keycloakentitlements.benchmarks.internal.Figure;
import io.github.keycloakentitlements.benchmarks.internal.Jmh;
import io.github.keycloakentitlements.benchmarks.internal.Suite;
import io.github.keycloakentitlements.benchmarks.internal.Target.TimesAsFast;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** Verifying a token and deciding on it, beside Spring Security. Every answer is checked while it is timed. */
public final class VerifySuite implements Suite {
    private static final String HEAP = "-Xmx256m";
    private static final Path NATIVE_PROVIDER = Path.of("benchmarks", "target", "native-provider.jar");

    @Override
    public List<Comparison> run() throws RunnerException {
        Jmh seen = Jmh.run(SeenTokenBenchmark.class, HEAP);
        Jmh newRsa = Jmh.run(NewTokenBenchmark.class, HEAP);
        Jmh spring = Jmh.run(SpringBenchmark.class, HEAP);
        Jmh newEc = Jmh.runWith(NATIVE_PROVIDER, NewTokenBenchmark.class, HEAP, "-Dnative=true");
        Figure springRsa = spring.figure("Spring Security", "verify RS256");
        return List.of(
                new Comparison(
                        "Verify and decide, a token seen before",
                        seen.figure("ours", "verify"),
                        springRsa,
                        new TimesAsFast(100)),
                new Comparison(
                        "The same, a new RS256 token with 20 grants",
                        newRsa.figure("ours", "verify"),
                        springRsa,
                        new TimesAsFast(1)),
                new Comparison(
                        "The same, a new ES256 token, with the native provider",
                        newEc.figure("ours", "verify"),
                        spring.figure("Spring Security on the JDK's provider", "verify ES256"),
                        new TimesAsFast(8)));
    }
}
