package io.github.keycloakentitlements.api.internal.grants;

import io.github.keycloakentitlements.policy.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** How the values of one group attribute are checked, shown and logged. */
public interface GrantSyntax {
    /**
     * The values in the form in which they are stored.
     *
     * @param present the group's values as they are shown
     * @throws InvalidInputException that names the first bad value by its index
     */
    List<String> toStore(List<String> values, List<String> present);

    /** One value in the form in which it is stored. The error names no index. */
    default String checkOne(String value) {
        try {
            return toStore(List.of(value), List.of()).get(0);
        } catch (InvalidInputException e) {
            throw e.getCause() instanceof InvalidInputException cause ? cause : e;
        }
    }

    static <T> List<T> checkEach(List<String> values, Function<String, T> check) {
        List<T> checked = new ArrayList<>();
        for (String value : values) {
            try {
                checked.add(check.apply(value));
            } catch (InvalidInputException e) {
                throw new InvalidInputException("values[" + checked.size() + "]: " + e.getMessage(), e);
            }
        }
        return checked;
    }

    /** A stored value, which may be a bad one, as the API gives it. */
    default String toShow(String stored, String groupId) {
        return stored;
    }

    /** A checked value without its secrets. */
    default String toLog(String checked) {
        return checked;
    }
}
