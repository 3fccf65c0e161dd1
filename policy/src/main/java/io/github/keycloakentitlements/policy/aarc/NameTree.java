package io.github.keycloakentitlements.policy.aarc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A resource or a group with those below it, and the values that grant something there. A look-up costs the depth of the
 * path, however much is held. Fill it before it is shared.
 */
final class NameTree {
    static final NameTree EMPTY = new NameTree();

    private Map<String, NameTree> children = Map.of();
    private Map<String, String> byName = Map.of();
    private @Nullable String plain;

    NameTree child(String name) {
        return children.getOrDefault(name, EMPTY);
    }

    NameTree at(List<String> path) {
        NameTree node = this;
        for (int i = 0; i < path.size(); i++) {
            node = node.child(path.get(i));
        }
        return node;
    }

    /** The value that grants this action or role here or, for null, the resource or group alone. */
    @Nullable
    String grantOf(@Nullable String name) {
        return name == null ? plain : byName.get(name);
    }

    /** The actions or roles that are granted here. */
    Set<String> names() {
        return byName.keySet();
    }

    NameTree grow(String name) {
        NameTree child = children.get(name);
        if (child == null) {
            child = new NameTree();
            children = plus(children, name, child);
        }
        return child;
    }

    void grantPlainly(String value) {
        plain = value;
    }

    void grant(String name, String value) {
        if (!byName.containsKey(name)) {
            byName = plus(byName, name, value);
        }
    }

    /** Most nodes have one entry or two, which take a fraction of a hash table's memory this way. */
    private static <V> Map<String, V> plus(Map<String, V> entries, String name, V value) {
        if (entries.isEmpty()) {
            return Map.of(name, value);
        }
        if (entries.size() == 1) {
            Map.Entry<String, V> first = entries.entrySet().iterator().next();
            return Map.of(first.getKey(), first.getValue(), name, value);
        }
        Map<String, V> more = entries instanceof HashMap ? entries : new HashMap<>(entries);
        more.put(name, value);
        return more;
    }
}
