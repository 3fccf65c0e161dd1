package io.github.keycloakentitlements.benchmarks.internal;

import io.github.keycloakentitlements.benchmarks.internal.cluster.ClusterSuite;
import io.github.keycloakentitlements.benchmarks.internal.decide.FabricSuite;
import io.github.keycloakentitlements.benchmarks.internal.decide.ScaleSuite;
import io.github.keycloakentitlements.benchmarks.internal.growth.GrowthSuite;
import io.github.keycloakentitlements.benchmarks.internal.load.LoadSuite;
import io.github.keycloakentitlements.benchmarks.internal.verify.VerifySuite;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the suites that are named, or all. Progress goes to standard error, and the report to standard output. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws Exception {
        Map<String, Suite> suites = new LinkedHashMap<>();
        suites.put("verify", new VerifySuite());
        suites.put("fabric", new FabricSuite());
        suites.put("scale", new ScaleSuite());
        suites.put("growth", new GrowthSuite());
        suites.put("load", new LoadSuite());
        suites.put("cluster", new ClusterSuite());

        List<String> chosen = arguments.length == 0 ? List.copyOf(suites.keySet()) : List.of(arguments);
        if (!suites.keySet().containsAll(chosen)) {
            System.err.println("usage: benchmarks/run [" + String.join("] [", suites.keySet()) + "]");
            System.exit(2);
        }
        List<Comparison> report = new ArrayList<>();
        for (Map.Entry<String, Suite> suite : suites.entrySet()) {
            if (chosen.contains(suite.getKey())) {
                report.addAll(suite.getValue().run());
            }
        }
        System.out.printf(
                "%s %s, %d cores, Java %s%n%n",
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors(),
                Runtime.version());
        System.out.println(Comparison.HEADING);
        report.forEach(comparison -> System.out.println(comparison.row()));
    }
}
