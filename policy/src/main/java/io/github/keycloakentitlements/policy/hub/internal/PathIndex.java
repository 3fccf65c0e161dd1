package io.github.keycloakentitlements.policy.hub.internal;

import io.github.keycloakentitlements.policy.hub.Did;
import io.github.keycloakentitlements.policy.hub.HubPath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Specifications in a tree of their paths' segments, so that a look-up visits only those that could match. Immutable. */
public final class PathIndex {
    private final Map<Did, Node> hubs = new HashMap<>();

    public PathIndex(List<Specification> specifications) {
        Map<Node, List<Specification>> endings = new LinkedHashMap<>();
        for (Specification specification : specifications) {
            HubPath globs = specification.path().globs();
            Node node = hubs.computeIfAbsent(globs.owner(), owner -> new Node(false));
            for (String segment : globs.segments()) {
                node = node.child(segment);
            }
            endings.computeIfAbsent(node, end -> new ArrayList<>(1)).add(specification);
        }
        endings.forEach((node, ending) -> node.ending = Candidates.of(ending));
    }

    /** The specifications whose path matches, with or without a field. */
    public List<Specification> matching(HubPath path) {
        return candidates(path, Steps.forDecision()).stream()
                .flatMap(some -> some.all().stream())
                .toList();
    }

    /** The same, by pattern. */
    public List<Candidates> candidates(HubPath path, Steps steps) {
        Set<Node> reached = new LinkedHashSet<>();
        reach(reached, hubs.get(path.owner()));
        for (String segment : path.segments()) {
            Set<Node> next = new LinkedHashSet<>();
            reached.forEach(node -> node.step(segment, next, steps));
            reached = next;
        }
        List<Candidates> found = new ArrayList<>();
        for (Node node : reached) {
            if (node.ending != null) {
                found.add(node.ending);
            }
        }
        return found;
    }

    private static void reach(Set<Node> reached, @Nullable Node first) {
        Node node = first;
        while (node != null && reached.add(node)) {
            node = node.anySegments;
        }
    }

    /** How many literal characters a glob has at its start and at its end. */
    private record Ends(int prefix, int suffix) {
        String of(String text) {
            return text.substring(0, prefix) + text.substring(text.length() - suffix);
        }
    }

    private static final class Node {
        private final boolean repeats;
        private final Map<String, Node> literals = new HashMap<>();
        private final Map<Ends, Map<String, Map<Glob, Node>>> globsByEnds = new LinkedHashMap<>();
        private @Nullable Node anySegments;
        private @Nullable Candidates ending;

        Node(boolean repeats) {
            this.repeats = repeats;
        }

        Node child(String segment) {
            if (segment.equals(PathPattern.ANY_SEGMENTS)) {
                if (anySegments == null) {
                    anySegments = new Node(true);
                }
                return anySegments;
            }
            if (!Glob.hasWildcard(segment)) {
                return literals.computeIfAbsent(segment, key -> new Node(false));
            }
            Glob glob = new Glob(segment);
            Ends ends = new Ends(glob.prefix().length(), glob.suffix().length());
            return globsByEnds
                    .computeIfAbsent(ends, key -> new HashMap<>())
                    .computeIfAbsent(ends.of(segment), key -> new LinkedHashMap<>())
                    .computeIfAbsent(glob, key -> new Node(false));
        }

        void step(String segment, Set<Node> next, Steps steps) {
            steps.take(2 * Steps.VISIT);
            if (repeats) {
                reach(next, this);
            }
            reach(next, literals.get(segment));
            globsByEnds.forEach((ends, globs) -> {
                steps.take(Steps.VISIT + ends.prefix() + ends.suffix());
                if (ends.prefix() + ends.suffix() <= segment.length()) {
                    globs.getOrDefault(ends.of(segment), Map.of()).forEach((glob, node) -> {
                        if (glob.matches(segment, steps)) {
                            reach(next, node);
                        }
                    });
                }
            });
        }
    }
}
