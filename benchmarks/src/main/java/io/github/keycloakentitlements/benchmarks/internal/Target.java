package io.github.keycloakentitlements.benchmarks.internal;

/** What the ratio of our cost to a peer's should be. */
public sealed interface Target {
    boolean isMet(double ours, double peer);

    String ratio(double ours, double peer);

    String wording();

    record TimesAsFast(double factor) implements Target {
        @Override
        public boolean isMet(double ours, double peer) {
            return peer >= ours * factor;
        }

        @Override
        public String ratio(double ours, double peer) {
            return Figure.rounded(peer / ours) + " times as fast";
        }

        @Override
        public String wording() {
            return "at least " + Figure.rounded(factor);
        }
    }

    record TimesTheCost(double factor) implements Target {
        @Override
        public boolean isMet(double ours, double peer) {
            return ours <= peer * factor;
        }

        @Override
        public String ratio(double ours, double peer) {
            return Figure.rounded(ours / peer) + " times the cost";
        }

        @Override
        public String wording() {
            return "at most " + Figure.rounded(factor);
        }
    }
}
