package io.github.keycloakentitlements.policy.internal;

import io.github.keycloakentitlements.policy.Request;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * A member of a request whose absence widens access, so that a slip in its name or place must not pass for absence.
 *
 * @param couldBeItsValue tells a slip from an unrelated member with a similar name, as {@code mime} is to {@code time}
 * @param otherWordings what people write for it, beyond slips of a letter
 */
public record RestrictingMember(Home home, String name, Predicate<Object> couldBeItsValue, List<String> otherWordings) {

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
        return new RestrictingMember(home, name, couldBeItsValue, List.of(otherWordings));
    }

    boolean mayBeMeantBy(String given, Object value, boolean atHome) {
        if (!couldBeItsValue.test(value)) {
            return atHome && given.equalsIgnoreCase(name);
        }
        return NearMisses.resembles(name, given)
                || otherWordings.stream().anyMatch(wording -> NearMisses.resembles(wording, given));
    }
}
