package io.github.keycloakentitlements.policy.hub.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Specifications by the rarest of their filters. A search passes over only those whose filter is surely not met, and
 * leaves the rest to its test. Immutable.
 */
final class FilterIndex {
    private record Filter(boolean onObject, String key, Object value) {}

    /** The specifications that are filed under one key. */
    private record Filed(List<Specification> all, Map<Object, List<Specification>> byValue) {
        List<Specification> thatMayWant(@Nullable Object given) {
            Object value = exact(given);
            return value == null ? all : byValue.getOrDefault(value, List.of());
        }
    }

    private final List<Specification> unfiled = new ArrayList<>();
    private final Map<String, Filed> byObjectKey = new LinkedHashMap<>();
    private final Map<String, Filed> byArgumentKey = new LinkedHashMap<>();

    FilterIndex(List<Specification> specifications) {
        Map<Filter, Integer> uses = new HashMap<>();
        specifications.stream().flatMap(FilterIndex::filtersOf).forEach(filter -> uses.merge(filter, 1, Integer::sum));
        for (Specification specification : specifications) {
            filtersOf(specification)
                    .min(Comparator.comparing(filter -> uses.getOrDefault(filter, 0)))
                    .ifPresentOrElse(filter -> file(specification, filter), () -> unfiled.add(specification));
        }
    }

    /** @param ifKeyIsMissing whether a filter counts as met when the request lacks its key, as a denial's does */
    @Nullable
    Specification find(
            Map<String, Object> object,
            Map<String, Object> arguments,
            boolean ifKeyIsMissing,
            Predicate<Specification> test) {
        Specification found = first(unfiled, test);
        found = found != null ? found : findIn(byObjectKey, object, ifKeyIsMissing, test);
        return found != null ? found : findIn(byArgumentKey, arguments, ifKeyIsMissing, test);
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
            Map<String, Filed> byKey, Map<String, Object> given, boolean ifKeyIsMissing, Predicate<Specification> test) {
        Set<String> keys = ifKeyIsMissing ? byKey.keySet() : given.keySet();
        for (String key : keys) {
            Filed filed = byKey.get(key);
            Specification found = filed == null ? null : first(filed.thatMayWant(given.get(key)), test);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private void file(Specification specification, Filter filter) {
        Filed filed = (filter.onObject() ? byObjectKey : byArgumentKey)
                .computeIfAbsent(filter.key(), key -> new Filed(new ArrayList<>(), new HashMap<>()));
        filed.all().add(specification);
        filed.byValue()
                .computeIfAbsent(filter.value(), value -> new ArrayList<>(1))
                .add(specification);
    }

    private static Stream<Filter> filtersOf(Specification specification) {
        return Stream.concat(
                filtersOf(specification.objectFilters(), true), filtersOf(specification.argumentFilters(), false));
    }

    private static Stream<Filter> filtersOf(Filters filters, boolean onObject) {
        return filters.wanted().entrySet().stream()
                .flatMap(wanted -> Stream.ofNullable(exact(wanted.getValue()))
                        .map(value -> new Filter(onObject, wanted.getKey(), value)));
    }

    /** The value in a form that {@code equals} compares as {@link Filters} does, or null if there is none. */
    private static @Nullable Object exact(@Nullable Object value) {
        if (value instanceof Integer number) {
            return number.longValue();
        }
        return value instanceof String || value instanceof Boolean || value instanceof Long ? value : null;
    }
}
