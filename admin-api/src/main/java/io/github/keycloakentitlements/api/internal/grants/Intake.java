package io.github.keycloakentitlements.api.internal.grants;

import io.github.keycloakentitlements.policy.InvalidInputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * The values that one attribute of a group is to have. Every route that takes grants gets them here, so a new value is
 * stored only if it can be read, can be issued and is clearly meant.
 *
 * @param values in the form in which they are stored, each once; without those that have a fault
 */
public record Intake(List<String> values, List<Fault> faults) {
    /** @param index among the given values */
    public record Fault(int index, String message) {}

    /**
     * @param standing values that pass unchecked and unchanged, as those that the group holds do: a bad one among them
     *     must neither block other changes nor be lost unnoticed
     */
    public static Intake of(String attribute, List<String> given, Collection<String> standing, Surroundings around) {
        GrantSyntax syntax = GrantAttributes.syntaxOf(attribute);
        Set<String> stands = Set.copyOf(standing);
        UnaryOperator<String> join =
                syntax.beside(given.stream().filter(stands::contains).toList(), standing);
        Set<String> values = new LinkedHashSet<>();
        List<Fault> faults = new ArrayList<>();
        for (int index = 0; index < given.size(); index++) {
            String value = given.get(index);
            try {
                if (stands.contains(value) || around.namesASubgroup(attribute, value)) {
                    values.add(value);
                    continue;
                }
                Optional<String> exact = Exact.read(value);
                String stored = join.apply(syntax.toStore(exact.orElse(value)));
                if (!stands.contains(stored)) {
                    refuse(around.obstacleTo(attribute, stored));
                    if (exact.isEmpty()) {
                        refuse(around.slipIn(attribute, value).map(Intake::withWayOut));
                    }
                }
                values.add(stored);
            } catch (InvalidInputException e) {
                faults.add(new Fault(index, String.valueOf(e.getMessage())));
            }
        }
        return new Intake(List.copyOf(values), faults);
    }

    /** @throws InvalidInputException that names the first bad value by its index */
    List<String> valuesOrFail() {
        refuse(faults.stream().findFirst().map(fault -> "values[" + fault.index() + "]: " + fault.message()));
        return values;
    }

    static String withWayOut(String slip) {
        return slip + ". If it is meant as it stands, put " + Exact.MARK + " before the value";
    }

    private static void refuse(Optional<String> cause) {
        if (cause.isPresent()) {
            throw new InvalidInputException(cause.get());
        }
    }
}
