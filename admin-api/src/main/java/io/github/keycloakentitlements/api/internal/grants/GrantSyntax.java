package io.github.keycloakentitlements.api.internal.grants;

import io.github.keycloakentitlements.policy.InvalidInputException;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;

/** How the values of one group attribute are read, shown and logged. {@link Intake} says which of them may be stored. */
public interface GrantSyntax {
    /**
     * A value in the form in which it is stored.
     *
     * @throws InvalidInputException if the mappers could not read it
     */
    String toStore(String value);

    /**
     * Takes new values into a group, one by one, and gives each in its final form. It throws {@link
     * InvalidInputException} for one that cannot stand beside the others.
     *
     * @param staying the values that the group keeps
     * @param present all that it has now, as they are shown
     */
    default UnaryOperator<String> beside(List<String> staying, Collection<String> present) {
        return UnaryOperator.identity();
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
