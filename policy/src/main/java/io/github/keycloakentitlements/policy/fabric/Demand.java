package io.github.keycloakentitlements.policy.fabric;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.InputLimit;
import io.github.keycloakentitlements.policy.internal.Text;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that a sliver is to hold, with where and when. It is granted whole or not at all. A limit that needs something
 * that was left out denies. Immutable: each method returns a changed copy.
 */
public final class Demand {
    private static final Instant YEAR_1 = Instant.parse("0001-01-01T00:00:00Z");
    private static final Instant YEAR_10000 = Instant.parse("+10000-01-01T00:00:00Z");

    private final List<Units> units;
    private final @Nullable String aggregate;
    private final @Nullable Instant time;
    private final Map<String, Long> available;
    private final Map<String, Long> capacity;

    private Demand(
            List<Units> units,
            @Nullable String aggregate,
            @Nullable Instant time,
            Map<String, Long> available,
            Map<String, Long> capacity) {
        this.units = units;
        this.aggregate = aggregate;
        this.time = time;
        this.available = available;
        this.capacity = capacity;
    }

    public static Demand of(Units... units) {
        return of(List.of(units));
    }

    /** Units of the same category and size are added up. */
    public static Demand of(List<Units> units) {
        if (units.isEmpty()) {
            throw new InvalidInputException("a demand for no units");
        }
        Map<Units, Units> byKind = new LinkedHashMap<>();
        for (Units some : units) {
            byKind.merge(new Units(some.category(), some.size(), 1), some, Demand::sum);
            InputLimit.UNIT_KINDS.require(byKind.size(), "the demand");
        }
        return new Demand(List.copyOf(byKind.values()), null, null, Map.of(), Map.of());
    }

    public Demand at(String aggregateName) {
        if (aggregateName.isEmpty() || !aggregateName.equals(Text.trim(aggregateName))) {
            throw new InvalidInputException(
                    "the aggregate " + quote(aggregateName) + " is empty or has a blank at one end");
        }
        return new Demand(units, aggregateName, time, available, capacity);
    }

    /** The moment that the site's calendar is read at: usually the present. */
    public Demand on(Instant moment) {
        if (moment.isBefore(YEAR_1) || !moment.isBefore(YEAR_10000)) {
            throw new InvalidInputException("the time " + moment + " is not in the years 1 to 9999");
        }
        return new Demand(units, aggregate, moment, available, capacity);
    }

    /** How many units of a category are free at the aggregate, by the service's own count. */
    public Demand withAvailable(String category, long count) {
        return new Demand(units, aggregate, time, plus(available, category, count), capacity);
    }

    /**
     * How many units of a category the aggregate has in all. The ledger then works out what is free in the step that
     * reserves, so that thresholds hold under concurrent requests and nobody gets more than there is.
     */
    public Demand withCapacity(String category, long count) {
        return new Demand(units, aggregate, time, available, plus(capacity, category, count));
    }

    public List<Units> units() {
        return units;
    }

    public Optional<String> aggregate() {
        return Optional.ofNullable(aggregate);
    }

    public Optional<Instant> time() {
        return Optional.ofNullable(time);
    }

    public Optional<Long> available(String category) {
        return Optional.ofNullable(available.get(category));
    }

    public Optional<Long> capacity(String category) {
        return Optional.ofNullable(capacity.get(category));
    }

    private static Units sum(Units some, Units more) {
        if (some.count() > Integer.MAX_VALUE - more.count()) {
            throw new InvalidInputException("more than " + Integer.MAX_VALUE + " units of " + quote(some.category()));
        }
        return new Units(some.category(), some.size(), some.count() + more.count());
    }

    private static Map<String, Long> plus(Map<String, Long> counts, String category, long count) {
        if (count < 0) {
            throw new InvalidInputException("a negative number of " + quote(category) + ": " + count);
        }
        Map<String, Long> more = new HashMap<>(counts);
        more.put(category, count);
        return more;
    }
}
