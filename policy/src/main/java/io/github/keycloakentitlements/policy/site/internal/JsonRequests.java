package io.github.keycloakentitlements.policy.site.internal;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.cas.internal.FileMembers;
import io.github.keycloakentitlements.policy.fabric.internal.FabricMembers;
import io.github.keycloakentitlements.policy.hub.internal.HubMembers;
import io.github.keycloakentitlements.policy.internal.Members;
import io.github.keycloakentitlements.policy.internal.NearMisses;
import java.util.Map;
import java.util.Set;

/** Reads the question in a request of OpenID AuthZEN 1.0. */
public final class JsonRequests {

    private static final Set<String> OF_A_REQUEST = Set.of("subject", "action", "resource", "context");
    private static final Set<String> OF_AN_ACTION = Set.of("name", "properties");
    private static final Set<String> OF_AN_ENTITY = Set.of("type", "id", "properties");

    /** What people call the objects in which restrictions are read. */
    private static final Set<String> HOLDERS = Set.of("properties", "property", "props", "attributes", "context");

    private JsonRequests() {}

    /** @throws InvalidInputException if it lacks the standard's shape, or has a restriction where none is read */
    public static Request read(Members json, Members action, Map<String, Object> context) {
        Members resource = json.object("resource");
        Request request = new Request(
                action.string("name"),
                action.objectOrEmpty("properties").values(),
                resource.string("type"),
                resource.string("id"),
                resource.objectOrEmpty("properties").values(),
                context);
        refuseStrays(json, OF_A_REQUEST, request);
        refuseStrays(action, OF_AN_ACTION, request);
        refuseStrays(resource, OF_AN_ENTITY, request);
        if (json.values().get("subject") instanceof Map) {
            refuseStraysOfSubject(json.object("subject"), request);
        }
        return request;
    }

    /** In an entry of a batch, a part with a misspelt name would leave the batch's default in its place. */
    public static void refuseMisspeltParts(Members entry) {
        entry.values().forEach((name, value) -> {
            if (value instanceof Map && !OF_A_REQUEST.contains(name)) {
                for (String part : OF_A_REQUEST) {
                    if (!entry.has(part) && NearMisses.resembles(part, name)) {
                        throw NearMisses.error(entry, name, part);
                    }
                }
            }
        });
    }

    /** The properties of a subject that is no token are its claims, which may have any name. */
    private static void refuseStraysOfSubject(Members subject, Request request) {
        refuseStrays(subject, OF_AN_ENTITY, request);
        if (subject.values().get("properties") instanceof Map
                && "token".equals(subject.values().get("type"))) {
            nearMissesOf(request).refuseStrays(subject.object("properties"), request);
        }
    }

    /** Looks beside the standard's members, and inside what was meant as the properties or the context. */
    private static void refuseStrays(Members object, Set<String> standard, Request request) {
        if (standard.containsAll(object.values().keySet())) {
            return;
        }
        NearMisses nearMisses = nearMissesOf(request);
        nearMisses.refuseStrays(object, request);
        object.values().forEach((name, value) -> {
            if (value instanceof Map
                    && !standard.contains(name)
                    && HOLDERS.stream().anyMatch(holder -> NearMisses.resembles(holder, name))) {
                nearMisses.refuseStrays(object.object(name), request);
            }
        });
    }

    private static NearMisses nearMissesOf(Request request) {
        return switch (request.resourceType()) {
            case "project", "slice", "sliver" -> FabricMembers.of(request);
            case "file" -> FileMembers.of(request);
            case "hub" -> HubMembers.OF_ANY;
            default -> NearMisses.NONE;
        };
    }
}
