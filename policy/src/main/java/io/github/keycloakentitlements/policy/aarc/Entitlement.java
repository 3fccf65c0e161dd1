package io.github.keycloakentitlements.policy.aarc;

import io.github.keycloakentitlements.policy.InvalidInputException;

/**
 * One value of {@code eduperson_entitlement}. The authority after {@code #} never counts in a comparison, so it is no
 * part of the value. {@code toString()} prints the canonical form, which parses to an equal value.
 */
public sealed interface Entitlement permits Capability, Membership, Literal {
    /**
     * Reads a capability, a membership, or else a literal.
     *
     * @throws InvalidInputException if the value is empty or beyond the limits, or is a malformed capability or
     *     membership, as is one with a role, a name or an action after its {@code #}
     */
    static Entitlement parse(String value) {
        return new Urns().parseRequired(value);
    }
}
