package io.github.keycloakentitlements.policy.hub.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.internal.InputLimit;
import io.github.keycloakentitlements.policy.internal.Members;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keys with the single values that an asset's metadata, or a request's arguments, must have. */
public record Filters(Map<String, Object> wanted) {
    static Filters read(Members specification, String name) {
        Members filters = specification.limiting(name, InputLimit.HUB_ENTRIES).objectOrEmpty(name);
        filters.values().forEach((key, value) -> {
            if (!isScalar(value) && value != null) {
                throw specification.invalid(name, "must be flat, but " + quote(key) + " is not a single value");
            }
        });
        return new Filters(filters.values());
    }

    static boolean isScalar(@Nullable Object value) {
        return value instanceof String || value instanceof Boolean || isFinite(value);
    }

    /** For an allow: every key is there, with its value. */
    public boolean areMetBy(Map<String, Object> given, Steps steps) {
        for (Map.Entry<String, Object> filter : wanted.entrySet()) {
            Object value = given.get(filter.getKey());
            steps.take(costOf(filter.getValue()) + costOf(value));
            if (!given.containsKey(filter.getKey())
                    || !equal(filter.getValue(), value)
                    || inDoubt(filter.getValue(), value)) {
                return false;
            }
        }
        return true;
    }

    /** For a deny: no key is there with another value. */
    public boolean mayBeMetBy(Map<String, Object> given, Steps steps) {
        for (Map.Entry<String, Object> filter : wanted.entrySet()) {
            Object value = given.get(filter.getKey());
            steps.take(costOf(filter.getValue()) + costOf(value));
            if (given.containsKey(filter.getKey())
                    && !equal(filter.getValue(), value)
                    && !inDoubt(filter.getValue(), value)) {
                return false;
            }
        }
        return true;
    }

    /**
     * A large double stands for many whole numbers, and NaN for any value. A long fraction may be another way to print
     * the filter's double, as 0.10000000000000001 is for 0.1.
     */
    private static boolean inDoubt(@Nullable Object filter, @Nullable Object value) {
        if (!(value instanceof Number number)) {
            return false;
        }
        if (!(filter instanceof Number other) || Double.compare(other.doubleValue(), number.doubleValue()) != 0) {
            return Double.isNaN(number.doubleValue());
        }
        return ((other instanceof Double) != (number instanceof Double) && Math.ulp(number.doubleValue()) > 1)
                || ((other instanceof BigDecimal || number instanceof BigDecimal) && !equal(other, number));
    }

    /** Numbers are compared through their decimal digits, of which there may be a thousand. */
    private static int costOf(@Nullable Object value) {
        if (value instanceof BigDecimal number) {
            return Steps.VISIT * number.precision();
        }
        return value instanceof BigInteger number ? 3 * number.bitLength() : Steps.VISIT;
    }

    private static boolean equal(@Nullable Object one, @Nullable Object other) {
        if (one != null && other != null && isFinite(one) && isFinite(other)) {
            return new BigDecimal(one.toString()).compareTo(new BigDecimal(other.toString())) == 0;
        }
        return Objects.equals(one, other);
    }

    private static boolean isFinite(@Nullable Object value) {
        return value instanceof Number number && Double.isFinite(number.doubleValue());
    }
}
