package io.github.keycloakentitlements.policy.hub.internal;

import io.github.keycloakentitlements.policy.hub.Crudx;
import io.github.keycloakentitlements.policy.hub.Operation;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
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
        return specifications.size() < Indexed.FEWEST ? new Scanned(specifications) : new Indexed(specifications);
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
        private static final int FEWEST = 8;

        private final List<Specification> all;
        private final Map<Operation, FilterIndex> allows;
        private final Map<Operation, FilterIndex> denies;
        private final Map<UUID, List<Specification>> byId = new HashMap<>();

        private Indexed(List<Specification> specifications) {
            all = List.copyOf(specifications);
            allows = byOperation(all, Specification::allow);
            denies = byOperation(all, Specification::deny);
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
            FilterIndex index = allows.get(query.operation());
            return index == null ? null : index.find(query.object(), query.arguments(), false, test);
        }

        @Override
        public @Nullable Specification findDeny(Query query, Predicate<Specification> test) {
            FilterIndex index = denies.get(query.operation());
            return index == null ? null : index.find(query.object(), query.arguments(), true, test);
        }

        private static Map<Operation, FilterIndex> byOperation(
                List<Specification> all, Function<Specification, Crudx> letters) {
            Map<Operation, FilterIndex> indexes = new EnumMap<>(Operation.class);
            for (Operation operation : Operation.values()) {
                List<Specification> some = all.stream()
                        .filter(specification -> letters.apply(specification).contains(operation))
                        .toList();
                if (!some.isEmpty()) {
                    indexes.put(operation, new FilterIndex(some));
                }
            }
            return indexes;
        }
    }
}
