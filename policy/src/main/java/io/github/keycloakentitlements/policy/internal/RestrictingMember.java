package io.github.keycloakentitlements.policy.internal;

import io.github.keycloakentitlements.policy.Request;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A member of a request whose absence widens access, so that a slip in its name or place must not pass for absence.
 *
 * @param couldBeItsValue tells a slip from an unrelated member with a similar name, as {@code mime} is to {@code time}
 * @param distinctive whether a name with one slip is taken for it whatever its value
 * @param otherWordings what people write for it, beyond slips of a letter
 */
public record RestrictingMember(
        Home home, String name, Predicate<Object> couldBeItsValue, boolean distinctive, List<String> otherWordings) {

    private static final Set<String> SWITCHES = Set.of("true", "false", "yes", "no", "1", "0");

    /** The part of a request in which it is read. */
    public enum Home {
        RESOURCE("resource.properties"),
        CONTEXT("context");

        private final String place;

        Home(String place) {
            this.place = place;
        }

        Map<String, Object> in(Request request) {
            return this == RESOURCE ? request.resourceProperties() : request.context();
        }

        @Override
        public String toString() {
            return place;
        }
    }

    public static RestrictingMember of(
            Home home, String name, Predicate<Object> couldBeItsValue, String... otherWordings) {
        return new RestrictingMember(home, name, couldBeItsValue, false, List.of(otherWordings));
    }

    /** For a name that is two slips or more from any other, as {@code sliceValid} is from {@code sliceAlias}. */
    public static RestrictingMember distinctive(
            Home home, String name, Predicate<Object> couldBeItsValue, String... otherWordings) {
        return new RestrictingMember(home, name, couldBeItsValue, true, List.of(otherWordings));
    }

    /** Whether someone may have written this for true or false. */
    public static boolean isSwitch(Object value) {
        return !(value instanceof Map || value instanceof List)
                && SWITCHES.contains(Text.asciiLowerCase(value.toString()));
    }

    boolean mayBeMeantBy(GivenName given, Object value, boolean atHome) {
        if (couldBeItsValue.test(value)) {
            return anyWording(given::resembles);
        }
        return distinctive
                ? anyWording(wording -> given.isWithin(1, wording))
                : atHome && given.text().equalsIgnoreCase(name);
    }

    private boolean anyWording(Predicate<String> fits) {
        return fits.test(name) || otherWordings.stream().anyMatch(fits);
    }
}
