package io.github.keycloakentitlements.mapper.internal.groups;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import java.util.Optional;

/**
 * Something in a realm that was skipped, and that an administrator should mend.
 *
 * @param place the group's attribute or the mapper
 * @param cause what is wrong, and what follows from it
 */
public record Problem(String place, String cause, Optional<GroupPath> group) {
    public Problem(String place, String cause) {
        this(place, cause, Optional.empty());
    }

    public static Problem ofGroup(GroupPath group, String cause) {
        return new Problem("group " + quote(group), cause, Optional.of(group));
    }

    public static Problem inGroup(GroupPath group, String attribute, String cause) {
        return new Problem("group " + quote(group) + ", attribute " + attribute, cause, Optional.of(group));
    }
}
