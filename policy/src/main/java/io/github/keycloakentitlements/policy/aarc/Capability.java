package io.github.keycloakentitlements.policy.aarc;

import java.util.List;
import java.util.Objects;

/**
 * An AARC-G027 capability.
 *
 * @param actions unencoded and in their written order, which services that compare whole strings depend on
 */
public record Capability(Resource resource, List<String> actions) implements Entitlement {
    public Capability {
        Objects.requireNonNull(resource);
        actions = Names.requireEach(actions, "action");
    }

    @Override
    public String toString() {
        return actions.isEmpty() ? resource.toString() : resource + ":act:" + Names.encode(actions, ",");
    }
}
