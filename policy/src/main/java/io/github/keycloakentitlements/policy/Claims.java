package io.github.keycloakentitlements.policy;

import io.github.keycloakentitlements.policy.internal.Json;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The claims of a token, as immutable JSON values. Having this object does not mean that they were verified. */
public final class Claims {
    private final Map<String, Object> values;

    private Claims(Map<String, Object> values) {
        this.values = values;
    }

    /**
     * Copies a JSON object made of maps, lists, strings, numbers and booleans.
     *
     * @throws InvalidInputException if it is nested more than 200 levels deep
     */
    public static Claims of(Map<String, ?> values) {
        return new Claims(Json.immutableCopy(values));
    }

    public Optional<Object> value(String name) {
        return Optional.ofNullable(values.get(name));
    }

    /** The claim, if it is a string. */
    public Optional<String> string(String name) {
        return values.get(name) instanceof String text ? Optional.of(text) : Optional.empty();
    }

    /** The strings of a claim that is an array or a single string. Values of other types are left out. */
    public List<String> strings(String name) {
        return Json.strings(values.get(name));
    }

    public Map<String, Object> asMap() {
        return values;
    }
}
