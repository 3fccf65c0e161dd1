package io.github.keycloakentitlements.policy.hub;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.hub.internal.HubMembers;
import io.github.keycloakentitlements.policy.hub.internal.PathLimits;
import io.github.keycloakentitlements.policy.internal.InputLimit;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.policy.internal.Members;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An operation on an asset, with what the hub knows of it. Immutable: each method returns a changed copy. */
public final class HubRequest {
    private static final List<Class<?>> JSON_TYPES =
            List.of(String.class, Boolean.class, Number.class, Map.class, List.class);

    final Operation operation;
    final HubPath path;
    final Facts facts;
    final Caller caller;

    record Facts(Map<String, Object> object, Map<String, Object> arguments, Optional<Long> size) {}

    record Caller(Optional<Envelope> envelope, boolean canRedact, Optional<List<String>> fields) {}

    private HubRequest(Operation operation, HubPath path, Facts facts, Caller caller) {
        this.operation = operation;
        this.path = path;
        this.facts = facts;
        this.caller = caller;
    }

    /** @throws InvalidInputException if the path has more than 256 segments or 4,096 characters */
    public static HubRequest of(Operation operation, HubPath path) {
        return new HubRequest(
                operation,
                PathLimits.require(path),
                new Facts(Map.of(), Map.of(), Optional.empty()),
                new Caller(Optional.empty(), false, Optional.empty()));
    }

    static HubRequest from(Request request) {
        HubMembers.OF_ANY.refuseIn(request);
        Members resource = Members.ofResource(request);
        Members context = Members.ofContext(request).limiting("fields", InputLimit.WRITTEN_FIELDS);
        Optional<Long> size = resource.optionalLong("size");
        if (size.orElse(0L) < 0) {
            throw resource.invalid("size", "must not be negative");
        }
        return new HubRequest(
                Operation.parse(request.action()),
                HubPath.parse(PathLimits.require(request.resourceId())),
                new Facts(resource.objectOrEmpty("object").values(), request.actionProperties(), size),
                new Caller(
                        context.optionalString("capability").map(Envelope::parse),
                        context.optionalBoolean("canRedact").orElse(false),
                        context.optionalStrings("fields")));
    }

    /** The asset's metadata, for {@code object_filters}. */
    public HubRequest withObject(Map<String, ?> metadata) {
        return with(new Facts(jsonValues(metadata), facts.arguments(), facts.size()));
    }

    /** The request's arguments, for {@code argument_filters}. */
    public HubRequest withArguments(Map<String, ?> arguments) {
        return with(new Facts(facts.object(), jsonValues(arguments), facts.size()));
    }

    /** The store's total in bytes after the write. */
    public HubRequest withSize(long bytes) {
        if (bytes < 0) {
            throw new InvalidInputException("the size must not be negative");
        }
        return with(new Facts(facts.object(), facts.arguments(), Optional.of(bytes)));
    }

    public HubRequest withEnvelope(Envelope envelope) {
        return with(new Caller(Optional.of(envelope), caller.canRedact(), caller.fields()));
    }

    /** A promise to leave denied fields out of what is read, as {@link Redaction#apply} does. */
    public HubRequest withRedaction() {
        return with(new Caller(caller.envelope(), true, caller.fields()));
    }

    /** All the fields that a create or an update writes or removes. */
    public HubRequest withFields(Collection<String> written) {
        InputLimit.WRITTEN_FIELDS.require(written.size(), "the request");
        return with(new Caller(caller.envelope(), caller.canRedact(), Optional.of(List.copyOf(written))));
    }

    /** Reading the asset that this request touched, to tell someone of it. */
    HubRequest asRead() {
        return of(Operation.READ, path).with(facts).withRedaction();
    }

    /** A value of another class would equal no filter, and so slip past a denial. */
    private static Map<String, Object> jsonValues(Map<String, ?> members) {
        members.forEach((name, value) -> {
            if (value != null && JSON_TYPES.stream().noneMatch(type -> type.isInstance(value))) {
                throw new InvalidInputException(quote(name) + " must be a JSON value, not a "
                        + value.getClass().getName());
            }
        });
        return Json.immutableCopy(members);
    }

    private HubRequest with(Facts changed) {
        return new HubRequest(operation, path, changed, caller);
    }

    private HubRequest with(Caller changed) {
        return new HubRequest(operation, path, facts, changed);
    }

    @Override
    public String toString() {
        return operation + " on " + quote(path);
    }
}
