package io.github.keycloakentitlements.policy.aarc;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import java.util.List;
import java.util.Objects;

/**
 * What a capability is for.
 *
 * @param path the resource and its child resources, unencoded
 */
public record Resource(Namespace namespace, List<String> path) {
    public Resource {
        Objects.requireNonNull(namespace);
        path = Names.requirePath(path, "resource");
    }

    /**
     * Reads a capability URN without actions.
     *
     * @throws InvalidInputException if it is anything else
     */
    public static Resource parse(String urn) {
        if (Entitlement.parse(urn) instanceof Capability capability
                && capability.actions().isEmpty()) {
            return capability.resource();
        }
        throw new InvalidInputException(
                quote(urn) + " is not a resource: expected NAMESPACE:res:NAME, without actions");
    }

    /** Whether this is the other resource or lies below it, by whole segments. */
    public boolean isWithin(Resource other) {
        return namespace.equals(other.namespace)
                && path.size() >= other.path.size()
                && path.subList(0, other.path.size()).equals(other.path);
    }

    @Override
    public String toString() {
        return namespace + ":res:" + Names.encode(path, ":");
    }
}
