package io.github.keycloakentitlements.it.model;

import java.util.Map;
import java.util.Set;

/** A user of the model, with the groups that they are directly in. */
record Person(String id, String name, boolean emailVerified, Map<String, String> attributes, Set<Group> memberships) {
    String email() {
        return name + "@" + Vocabulary.DOMAIN;
    }

    @Override
    public String toString() {
        return name;
    }
}
