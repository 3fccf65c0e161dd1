package io.github.keycloakentitlements.policy.aarc;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Memberships by group, with those that they imply. */
final class HeldMemberships {
    private final Map<Namespace, NameTree> byNamespace = new HashMap<>();

    void add(Membership membership, String value) {
        NameTree group = byNamespace.computeIfAbsent(membership.namespace(), namespace -> new NameTree());
        for (String name : membership.path()) {
            group = group.grow(name);
            if (group.grantOf(null) == null) {
                group.grantPlainly(value);
            }
        }
        if (membership.role().isPresent()) {
            group.grant(membership.role().get(), value);
        } else {
            group.grantPlainly(value);
        }
    }

    /** The held value that is this membership, or implies it. */
    @Nullable
    String grantOf(Membership required) {
        return byNamespace
                .getOrDefault(required.namespace(), NameTree.EMPTY)
                .at(required.path())
                .grantOf(required.role().orElse(null));
    }
}
