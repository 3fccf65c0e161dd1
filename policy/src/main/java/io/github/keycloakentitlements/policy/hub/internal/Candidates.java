package io.github.keycloakentitlements.policy.hub.internal;

import io.github.keycloakentitlements.policy.hub.Crudx;
import io.github.keycloakentitlements.policy.hub.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Specifications whose path matches a request's. A search may pass over those that cannot apply to the request, but it
 * is the test that decides. Immutable.
 */
public sealed interface Candidates {
    /** What a search may go by. */
    record Query(
            Operation operation,
            Map<String, Object> object,
            Map<String, Object> arguments,
            @Nullable UUID envelope) {}

    static Candidates of(List<Specification> specifications) {
        return specifications.size() < FilterIndex.FEWEST ? new Scanned(specifications) : new Indexed(specifications);
    }

    List<Specification> all();

    @Nullable
    Specification findAllow(Query query, Predicate<Specification> test);

    @Nullable
    Specification findDeny(Query query, Predicate<Specification> test);

    record Scanned(List<Specification> all) implements Candidates {
        public Scanned {
            all = List.copyOf(all);
        }

        @Override
        public @Nullable Specification findAllow(Query query, Predicate<Specification> test) {
            return FilterIndex.first(all, test);
        }

        @Override
        public @Nullable Specification findDeny(Query query, Predicate<Specification> test) {
            return FilterIndex.first(all, test);
        }
    }

    /** Many on one path, which differ in their operations, filters or ids. */
    final class Indexed implements Candidates {
        /** Those that allow, or deny, the same operations. */
        private record Alike(Crudx letters, FilterIndex index) {}

        private final List<Specification> all;
        private final List<Alike> allows;
        private final List<Alike> denies;
        private final Map<UUID, List<Specification>> byId = new HashMap<>();

        private Indexed(List<Specification> specifications) {
            all = List.copyOf(specifications);
            allows = by(Specification::allow, all);
            denies = by(Specification::deny, all);
            for (Specification specification : all) {
                specification
                        .capId()
                        .ifPresent(id -> byId.computeIfAbsent(id, absent -> new ArrayList<>(1))
                                .add(specification));
            }
        }

        @Override
        public List<Specification> all() {
            return all;
        }

        @Override
        public @Nullable Specification findAllow(Query query, Predicate<Specification> test) {
            if (query.envelope() != null) {
                return FilterIndex.first(byId.getOrDefault(query.envelope(), List.of()), test);
            }
            return find(allows, query, false, test);
        }

        @Override
        public @Nullable Specification findDeny(Query query, Predicate<Specification> test) {
            return find(denies, query, true, test);
        }

        private static @Nullable Specification find(
                List<Alike> groups, Query query, boolean ifKeyIsMissing, Predicate<Specification> test) {
            for (Alike group : groups) {
                Specification found = group.letters().contains(query.operation())
                        ? group.index().find(query, ifKeyIsMissing, test)
                        : null;
                if (found != null) {
                    return found;
                }
            }
            return null;
        }

        private static List<Alike> by(Function<Specification, Crudx> letters, List<Specification> all) {
            return all.stream()
                    .filter(specification -> !letters.apply(specification).isEmpty())
                    .collect(Collectors.groupingBy(letters, LinkedHashMap::new, Collectors.toList()))
                    .entrySet()
                    .stream()
                    .map(group -> new Alike(group.getKey(), FilterIndex.of(group.getValue())))
                    .toList();
        }
    }
}
