package io.github.keycloakentitlements.policy.hub.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Specifications by the rarest of their filters, and those that share it by the next. A search passes over only those
 * with a filter that is surely not met, and leaves the rest to its test. Immutable.
 */
final class FilterIndex {
    /** Fewer are scanned sooner than looked up. */
    static final int FEWEST = 8;

    /** Each level holds its specifications twice. */
    private static final int MOST_LEVELS = 3;

    private record Key(boolean onObject, String name) {}

    private record Filter(Key key, Object value) {}

    /** The specifications that are filed under one key. */
    private record Filed(FilterIndex all, Map<Object, FilterIndex> byValue) {
        @Nullable
        FilterIndex thatMayWant(@Nullable Object given) {
            Object value = exact(given);
            return value == null ? all : byValue.get(value);
        }
    }

    private final List<Specification> unfiled;
    private final Map<String, Filed> byObjectKey;
    private final Map<String, Filed> byArgumentKey;

    private FilterIndex(List<Specification> unfiled, Map<String, Filed> byObjectKey, Map<String, Filed> byArgumentKey) {
        this.unfiled = List.copyOf(unfiled);
        this.byObjectKey = byObjectKey;
        this.byArgumentKey = byArgumentKey;
    }

    static FilterIndex of(List<Specification> specifications) {
        return of(specifications, Set.of());
    }

    /** @param ifKeyIsMissing whether a filter counts as met when the request lacks its key, as a denial's does */
    @Nullable
    Specification find(Candidates.Query query, boolean ifKeyIsMissing, Predicate<Specification> test) {
        Specification found = first(unfiled, test);
        found = found != null ? found : findIn(byObjectKey, query.object(), query, ifKeyIsMissing, test);
        return found != null ? found : findIn(byArgumentKey, query.arguments(), query, ifKeyIsMissing, test);
    }

    static @Nullable Specification first(List<Specification> specifications, Predicate<Specification> test) {
        for (Specification specification : specifications) {
            if (test.test(specification)) {
                return specification;
            }
        }
        return null;
    }

    private static @Nullable Specification findIn(
            Map<String, Filed> byKey,
            Map<String, Object> given,
            Candidates.Query query,
            boolean ifKeyIsMissing,
            Predicate<Specification> test) {
        if (byKey.isEmpty()) {
            return null;
        }
        for (String key : ifKeyIsMissing || byKey.size() < given.size() ? byKey.keySet() : given.keySet()) {
            Filed filed = ifKeyIsMissing || given.containsKey(key) ? byKey.get(key) : null;
            FilterIndex some = filed == null ? null : filed.thatMayWant(given.get(key));
            Specification found = some == null ? null : some.find(query, ifKeyIsMissing, test);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private static FilterIndex of(List<Specification> specifications, Set<Key> used) {
        if (specifications.size() < FEWEST || used.size() == MOST_LEVELS) {
            return new FilterIndex(specifications, Map.of(), Map.of());
        }
        Map<Filter, Integer> uses = new HashMap<>();
        specifications.stream()
                .flatMap(specification -> filtersOf(specification, used))
                .forEach(filter -> uses.merge(filter, 1, Integer::sum));
        List<Specification> unfiled = new ArrayList<>();
        Map<Key, Map<Object, List<Specification>>> byKey = new LinkedHashMap<>();
        for (Specification specification : specifications) {
            filtersOf(specification, used)
                    .min(Comparator.comparing(filter -> uses.getOrDefault(filter, 0)))
                    .map(rarest -> byKey.computeIfAbsent(rarest.key(), key -> new LinkedHashMap<>())
                            .computeIfAbsent(rarest.value(), value -> new ArrayList<>(1)))
                    .orElse(unfiled)
                    .add(specification);
        }
        Map<String, Filed> byObjectKey = new LinkedHashMap<>();
        Map<String, Filed> byArgumentKey = new LinkedHashMap<>();
        byKey.forEach((key, byValue) ->
                (key.onObject() ? byObjectKey : byArgumentKey).put(key.name(), filed(key, byValue, used)));
        return new FilterIndex(unfiled, byObjectKey, byArgumentKey);
    }

    private static Filed filed(Key key, Map<Object, List<Specification>> byValue, Set<Key> usedAbove) {
        Set<Key> used = new HashSet<>(usedAbove);
        used.add(key);
        Map<Object, FilterIndex> indexes = new HashMap<>();
        byValue.forEach((value, some) -> indexes.put(value, of(some, used)));
        return new Filed(of(byValue.values().stream().flatMap(List::stream).toList(), used), indexes);
    }

    private static Stream<Filter> filtersOf(Specification specification, Set<Key> except) {
        return Stream.concat(
                        filtersOf(specification.objectFilters(), true),
                        filtersOf(specification.argumentFilters(), false))
                .filter(filter -> !except.contains(filter.key()));
    }

    private static Stream<Filter> filtersOf(Filters filters, boolean onObject) {
        return filters.wanted().entrySet().stream()
                .flatMap(wanted -> Stream.ofNullable(exact(wanted.getValue()))
                        .map(value -> new Filter(new Key(onObject, wanted.getKey()), value)));
    }

    /** The value in a form that {@code equals} compares as {@link Filters} does, or null if there is none. */
    private static @Nullable Object exact(@Nullable Object value) {
        if (value instanceof Integer number) {
            return number.longValue();
        }
        return value instanceof String || value instanceof Boolean || value instanceof Long ? value : null;
    }
}
