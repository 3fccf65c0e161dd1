package io.github.keycloakentitlements.policy.hub.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.hub.Callback;
import io.github.keycloakentitlements.policy.hub.Crudx;
import io.github.keycloakentitlements.policy.hub.Did;
import io.github.keycloakentitlements.policy.hub.HubPath;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.policy.internal.Members;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A capability specification with its {@code did} and an absolute path. It keeps its members as they were written. */
public final class Specification {
    public static final String CLAIM = "hub_capabilities";
    public static final String DID_CLAIM = "did";

    static final List<String> MEMBERS =
            List.of("cap_id", "did", "path", "object_filters", "argument_filters", "allow", "deny", "ext");

    private final Map<String, Object> json;
    private final Optional<UUID> capId;
    private final Grantee grantee;
    private final PathPattern path;
    private final Filters objectFilters;
    private final Filters argumentFilters;
    private final Crudx allow;
    private final Crudx deny;
    private final Optional<SizeRange> sizes;
    private final List<Callback> callbacks;

    Specification(Map<String, Object> written) {
        Members members = new Members("", written);
        requireOnly(MEMBERS, members);
        json = inOrder(written);
        capId = members.optionalString("cap_id").map(CapIds::parse);
        grantee = at("did", () -> Grantee.of(written.get("did")));
        path = PathPattern.parse(members.string("path"), Optional.empty());
        objectFilters = Filters.read(members, "object_filters");
        argumentFilters = Filters.read(members, "argument_filters");
        allow = crudx(members, "allow");
        deny = crudx(members, "deny");
        Members ext = members.objectOrEmpty("ext");
        sizes = SizeRange.read(ext);
        callbacks = CallbackParser.read(ext);
        if (path.field().isPresent() && (!allow.isEmpty() || !callbacks.isEmpty())) {
            throw members.invalid("path", "names a field, which is for deny only");
        }
        if (!deny.isEmpty() && grantee instanceof Grantee.Keys keys && !keys.allRead()) {
            throw members.invalid("did", "has a key that cannot be read, so the denial would be lost");
        }
    }

    private Specification(Specification other, Did did) {
        Map<String, Object> members = new LinkedHashMap<>(other.json);
        members.put("did", did.text());
        json = Collections.unmodifiableMap(members);
        grantee = new Grantee.One(did);
        capId = other.capId;
        path = other.path;
        objectFilters = other.objectFilters;
        argumentFilters = other.argumentFilters;
        allow = other.allow;
        deny = other.deny;
        sizes = other.sizes;
        callbacks = other.callbacks;
    }

    /** Reads the specifications of a token or a listing. One that is bad fails them all, since it may have been a denial. */
    public static List<Specification> readAll(@Nullable Object array) {
        if (array instanceof List<?> items) {
            PathLimits.requireInAll(items);
        }
        return readEach(array, written -> {
            if (written.get("path") instanceof String text) {
                PathLimits.require(text);
            }
            return new Specification(written);
        });
    }

    static <T> List<T> readEach(@Nullable Object array, Function<Map<String, Object>, T> reader) {
        if (!(array instanceof List<?> items)) {
            throw new InvalidInputException("expected an array of specifications");
        }
        List<T> all = new ArrayList<>();
        for (Object item : items) {
            all.add(at("specification " + (all.size() + 1), () -> {
                if (item instanceof Map<?, ?> object) {
                    return reader.apply(Json.immutableCopy(object));
                }
                throw new InvalidInputException("expected a JSON object");
            }));
        }
        return List.copyOf(all);
    }

    /** A misspelt or null restriction must not pass for an absent one. */
    static void requireOnly(List<String> known, Members object) {
        object.values().forEach((name, value) -> {
            if (!known.contains(name)) {
                throw object.invalid(quote(name), "is unknown; the members here are " + String.join(", ", known));
            }
            if (value == null) {
                throw object.invalid(name, "must not be null");
            }
        });
    }

    static Map<String, Object> inOrder(Map<String, Object> members) {
        Map<String, Object> ordered = new LinkedHashMap<>();
        MEMBERS.stream().filter(members::containsKey).forEach(name -> ordered.put(name, members.get(name)));
        return Collections.unmodifiableMap(ordered);
    }

    static Map<String, Object> withoutCallbacks(Map<String, Object> members) {
        Map<String, Object> changed = new LinkedHashMap<>(members);
        Map<String, Object> ext = new LinkedHashMap<>(
                new Members("", members).objectOrEmpty("ext").values());
        if (ext.remove("callbacks") != null) {
            changed.compute("ext", (name, old) -> ext.isEmpty() ? null : ext);
        }
        return changed;
    }

    Specification grantedTo(Did did) {
        return new Specification(this, did);
    }

    public Specification withoutCallbacks() {
        return json.containsKey("ext") ? new Specification(withoutCallbacks(json)) : this;
    }

    /** What is left where the specification may restrict but not grant. */
    public Specification denialOnly() {
        Map<String, Object> changed = new HashMap<>(json);
        changed.keySet().removeAll(Set.of("allow", "ext"));
        return new Specification(changed);
    }

    /** The specification cut down to a root and what lies below it: itself, nothing, or narrower ones of the same id. */
    public List<Specification> within(HubPath root) {
        return path.within(root, Steps.uncounted()).stream()
                .map(narrower -> {
                    Map<String, Object> changed = new HashMap<>(json);
                    changed.put("path", narrower.toString());
                    return new Specification(changed);
                })
                .toList();
    }

    public boolean reaches(HubPath root, Steps steps) {
        return !path.within(root, steps).isEmpty();
    }

    public Map<String, Object> toJson() {
        return json;
    }

    public Optional<UUID> capId() {
        return capId;
    }

    public Grantee grantee() {
        return grantee;
    }

    public PathPattern path() {
        return path;
    }

    public Filters objectFilters() {
        return objectFilters;
    }

    public Filters argumentFilters() {
        return argumentFilters;
    }

    public Crudx allow() {
        return allow;
    }

    public Crudx deny() {
        return deny;
    }

    public Optional<SizeRange> sizes() {
        return sizes;
    }

    public List<Callback> callbacks() {
        return callbacks;
    }

    private static Crudx crudx(Members members, String name) {
        Object value = members.values().getOrDefault(name, 0);
        if (value instanceof String letters) {
            return at(name, () -> Crudx.parse(letters));
        }
        long bits = value instanceof Number ? members.optionalLong(name).orElse(0L) : -1;
        if (bits < 0 || bits > 31) {
            throw members.invalid(name, "must be CRUDX letters, or a number from 0 to 31");
        }
        return new Crudx((int) bits);
    }

    private static <T> T at(String place, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(place + ": " + e.getMessage(), e);
        }
    }

    /** Names it in a reason. */
    @Override
    public String toString() {
        return "the specification " + capId.map(id -> id + " ").orElse("") + "on " + quote(path);
    }
}
