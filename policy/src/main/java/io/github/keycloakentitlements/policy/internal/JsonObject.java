package io.github.keycloakentitlements.policy.internal;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A JSON object that is immutable all the way down, and so can be shared where another map would be copied. */
final class JsonObject extends AbstractMap<String, Object> {
    private final Map<String, Object> members;

    /** Nobody else may keep the map, and its values must be immutable. */
    JsonObject(Map<String, Object> members) {
        this.members = Collections.unmodifiableMap(members);
    }

    @Override
    public @Nullable Object get(@Nullable Object name) {
        return members.get(name);
    }

    @Override
    public boolean containsKey(@Nullable Object name) {
        return members.containsKey(name);
    }

    @Override
    public int size() {
        return members.size();
    }

    @Override
    public Set<Map.Entry<String, Object>> entrySet() {
        return members.entrySet();
    }
}
