package io.github.keycloakentitlements.policy.aarc.internal;

import io.github.keycloakentitlements.policy.internal.Text;

/** The group attribute whose values name the subgroups that are roles in the group. */
public final class StoredRole {
    public static final String ATTRIBUTE = "entitlements.role";

    private StoredRole() {}

    public static String subgroup(String stored) {
        return Text.trim(stored);
    }
}
