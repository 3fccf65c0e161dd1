package io.github.keycloakentitlements.benchmarks.internal;

/** One row of the report. Both figures are costs in one unit, such as the time of a request: less is better. */
public record Comparison(String work, Figure ours, Figure peer, Target target) {
    static final String HEADING = """
            | Work | Ours | Beside | Ratio | Target |
            |---|---|---|---|---|""";

    String row() {
        return "| %s | %s | %s: %s | %s | %s: %s |"
                .formatted(
                        work,
                        ours.amount(),
                        peer.contender(),
                        peer.amount(),
                        target.ratio(ours.value(), peer.value()),
                        target.wording(),
                        target.isMet(ours.value(), peer.value()) ? "met" : "**missed**");
    }
}
