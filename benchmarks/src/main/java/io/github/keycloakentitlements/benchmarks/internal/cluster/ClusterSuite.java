package io.github.keycloakentitlements.benchmarks.internal.cluster;

import io.github.keycloakentitlements.benchmarks.internal.Comparison;
import io.github.keycloakentitlements.benchmarks.internal.Figure;
import io.github.keycloakentitlements.benchmarks.internal.Suite;
import io.github.keycloakentitlements.benchmarks.internal.Target;
import io.github.keycloakentitlements.demo.internal.Checkout;
import io.github.keycloakentitlements.demo.internal.KeycloakCluster;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The time from one node's acknowledgement of a change until a token of the other node that shows it has arrived. */
public final class ClusterSuite implements Suite {
    private static final String REALM = "cluster-realm.json";
    private static final int WARM_UP_ROUNDS = 10;
    private static final int ROUNDS = 50;
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private record Delay(double milliseconds, int staleTokens) {}

    @Override
    public List<Comparison> run() throws IOException, InterruptedException {
        Checkout checkout = new Checkout(Path.of("").toAbsolutePath());
        Path folder = Files.createDirectories(checkout.root().resolve("benchmarks/target/cluster"));
        try (InputStream realm = Objects.requireNonNull(ClusterSuite.class.getResourceAsStream(REALM))) {
            Files.write(folder.resolve(REALM), realm.readAllBytes());
        }
        System.err.println("Building Keycloak and starting two nodes; their logs are in " + folder);
        try (KeycloakCluster cluster = new KeycloakCluster(checkout, folder, List.of(folder.resolve(REALM)))) {
            List<Node> nodes = List.of(
                    new Node(cluster.first().url()), new Node(cluster.second().url()));
            List<Comparison> rows = new ArrayList<>();
            for (Change change : Change.values()) {
                rows.add(measure(change, nodes));
            }
            return rows;
        }
    }

    private static Comparison measure(Change change, List<Node> nodes) throws IOException, InterruptedException {
        List<Delay> delays = new ArrayList<>();
        for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
            Node writer = nodes.get(round % 2);
            Node reader = nodes.get(1 - round % 2);
            List<Delay> both =
                    List.of(delay(change, round, true, writer, reader), delay(change, round, false, writer, reader));
            if (round >= WARM_UP_ROUNDS) {
                delays.addAll(both);
            }
        }
        delays.sort(Comparator.comparingDouble(Delay::milliseconds));
        return new Comparison(
                String.format(
                        Locale.ROOT,
                        "%s shows on the other node: the slowest of %d changes (median %.0f ms; %d stale tokens)",
                        change.subject(),
                        delays.size(),
                        delays.get(delays.size() / 2).milliseconds(),
                        delays.stream().mapToInt(Delay::staleTokens).sum()),
                new Figure("ours", delays.get(delays.size() - 1).milliseconds(), "ms"),
                new Figure("one second", 1_000, "ms"),
                new Target.TimesTheCost(1));
    }

    private static Delay delay(Change change, int round, boolean given, Node writer, Node reader)
            throws IOException, InterruptedException {
        // This refresh also fills the reader's caches with what is about to be stale.
        if (change.isIn(reader.refresh(), round) == given) {
            throw new IllegalStateException(change.subject() + " shows a change that has not been made");
        }
        change.make(writer, round, given);
        long start = System.nanoTime();
        int staleTokens = 0;
        while (change.isIn(reader.refresh(), round) != given) {
            staleTokens++;
            if (System.nanoTime() - start > PATIENCE.toNanos()) {
                throw new IllegalStateException(change.subject() + " has not reached the other node");
            }
        }
        return new Delay((System.nanoTime() - start) / 1e6, staleTokens);
    }
}
