package io.github.keycloakentitlements.policy.aarc;

import io.github.keycloakentitlements.policy.internal.Text;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Capabilities by resource, so that a look-up costs the same however many are held. */
final class HeldCapabilities {
    private static final int MOST_ACTIONS_SHOWN = 20;

    private final Map<Namespace, NameTree> byNamespace = new HashMap<>();
    private final boolean coversChildren;
    private final boolean noActionsMeansAll;

    HeldCapabilities(AarcLanguage language) {
        coversChildren = language.has(AarcLanguage.Relaxation.CHILD_RESOURCES);
        noActionsMeansAll = language.has(AarcLanguage.Relaxation.NO_ACTIONS_MEANS_ALL);
    }

    void add(Capability capability, String value) {
        NameTree held = byNamespace.computeIfAbsent(capability.resource().namespace(), namespace -> new NameTree());
        for (String name : capability.resource().path()) {
            held = held.grow(name);
        }
        if (capability.actions().isEmpty()) {
            held.grantPlainly(value);
        }
        for (String action : capability.actions()) {
            held.grant(action, value);
        }
    }

    /** The held value that grants the action or, for a null action, the resource without actions. */
    @Nullable
    String grantOf(Resource resource, @Nullable String action) {
        NameTree held = rootOf(resource);
        if (!coversChildren) {
            return grantOnExactly(held.at(resource.path()), action);
        }
        String nearest = null;
        for (String name : resource.path()) {
            held = held.child(name);
            String grant = grantOnExactly(held, action);
            nearest = grant == null ? nearest : grant;
        }
        return nearest;
    }

    /** What is held on the resource, as the end of a denial's reason. */
    String describe(Resource resource) {
        NameTree held = rootOf(resource).at(resource.path());
        if (held.names().isEmpty()) {
            return held.grantOf(null) == null ? "nothing is held on that resource" : "it is held without actions only";
        }
        List<String> shown =
                held.names().stream().limit(MOST_ACTIONS_SHOWN).sorted().toList();
        int others = held.names().size() - shown.size();
        return "held there: " + quoted(shown) + (others > 0 ? " and " + others + " more" : "");
    }

    static String quoted(Collection<String> names) {
        return names.stream().map(Text::quote).collect(Collectors.joining(", "));
    }

    private NameTree rootOf(Resource resource) {
        return byNamespace.getOrDefault(resource.namespace(), NameTree.EMPTY);
    }

    private @Nullable String grantOnExactly(NameTree held, @Nullable String action) {
        String grant = held.grantOf(action);
        return grant == null && noActionsMeansAll ? held.grantOf(null) : grant;
    }
}
