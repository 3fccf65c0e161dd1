package io.github.keycloakentitlements.policy.hub.internal;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.hub.Did;
import io.github.keycloakentitlements.policy.internal.InputLimit;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.policy.internal.Members;
import io.github.keycloakentitlements.policy.internal.Sha256;
import io.github.keycloakentitlements.policy.internal.Text;
import io.github.keycloakentitlements.policy.internal.TitleLine;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The syntax of the group attribute {@code entitlements.hub}: a specification as JSON, whose path may be relative and
 * whose {@code did} and {@code cap_id} may be left out. An error never quotes the whole, which may hold secrets.
 */
public final class StoredSpecification {
    public static final String ATTRIBUTE = "entitlements.hub";

    private static final Did ANYONE = new Did("did:example:anyone");

    private final Map<String, Object> json;
    private final Optional<UUID> capId;
    private final boolean denies;

    /** Nearly always there is one owner, so each member's token is spared the parsing. */
    private volatile @Nullable InHub last;

    private record InHub(Did owner, Specification forAnyone) {}

    private StoredSpecification(Map<String, Object> members, Optional<UUID> capId, boolean denies) {
        this.json = Specification.inOrder(members);
        this.capId = capId;
        this.denies = denies;
    }

    private static StoredSpecification of(Map<String, Object> written) {
        Issuable.require(written);
        PathLimits.require(new Members("", written).string("path"));
        Specification checked = forAnyone(written, ANYONE);
        // Keycloak drops null members as it writes a token, and the filter would be gone.
        if (checked.objectFilters().wanted().containsValue(null)
                || checked.argumentFilters().wanted().containsValue(null)) {
            throw new InvalidInputException("a filter's value must not be null");
        }
        return new StoredSpecification(written, checked.capId(), !checked.deny().isEmpty());
    }

    public static StoredSpecification parse(String stored) {
        return of(Json.parseObject(Text.trim(stored)));
    }

    /** The text of a file: a JSON array of specifications, or a single one. */
    public static List<StoredSpecification> parseFile(String file) {
        String text = TitleLine.ABOVE_DATA.removeFrom(file);
        if (text.stripLeading().startsWith("{")) {
            return List.of(of(Json.parseObject(text)));
        }
        List<?> items = Json.parseArray(text);
        InputLimit.GRANTS.require(items.size(), "the array");
        return Specification.readEach(items, StoredSpecification::of);
    }

    public Optional<UUID> capId() {
        return capId;
    }

    public StoredSpecification withCapId(UUID id) {
        Map<String, Object> changed = new HashMap<>(json);
        changed.put("cap_id", id.toString());
        return new StoredSpecification(changed, Optional.of(id), denies);
    }

    /** With a {@code cap_id}. One that was typed without gets an id that lasts while it and its group stay the same. */
    public StoredSpecification identifiedIn(String groupId) {
        return capId.isPresent() ? this : withCapId(UUID.nameUUIDFromBytes(Sha256.of(groupId + " " + this)));
    }

    /** Whether it has no {@code did}, and so is for each member of its group. */
    public boolean isForMember() {
        return !json.containsKey("did");
    }

    public boolean denies() {
        return denies;
    }

    /** Its members but for {@code cap_id}, by which it can be told again. */
    public Map<String, Object> content() {
        Map<String, Object> content = new HashMap<>(json);
        content.remove("cap_id");
        return content;
    }

    public Specification resolve(Did owner, Did member) {
        InHub known = last;
        if (known == null || !known.owner().equals(owner)) {
            known = new InHub(owner, forAnyone(json, owner));
            last = known;
        }
        return isForMember() ? known.forAnyone().grantedTo(member) : known.forAnyone();
    }

    private static Specification forAnyone(Map<String, Object> written, Did owner) {
        Map<String, Object> resolved = new LinkedHashMap<>(written);
        String path = new Members("", written).string("path");
        resolved.put("path", PathPattern.parse(path, Optional.of(owner)).toString());
        if (!written.containsKey("did")) {
            resolved.put("did", ANYONE.text());
        }
        return new Specification(resolved);
    }

    /** The text that is safe to log. */
    public String withoutCallbacks() {
        return Json.print(Specification.withoutCallbacks(json));
    }

    /** The text to store. */
    @Override
    public String toString() {
        return Json.print(json);
    }
}
