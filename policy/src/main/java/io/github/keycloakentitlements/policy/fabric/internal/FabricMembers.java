package io.github.keycloakentitlements.policy.fabric.internal;

import static io.github.keycloakentitlements.policy.internal.RestrictingMember.Home.CONTEXT;
import static io.github.keycloakentitlements.policy.internal.RestrictingMember.Home.RESOURCE;

import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.internal.Members;
import io.github.keycloakentitlements.policy.internal.NearMisses;
import io.github.keycloakentitlements.policy.internal.RestrictingMember;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The members of FABRIC's requests whose absence widens access. */
public final class FabricMembers {

    private static final Set<String> ORDINARY = Set.of(
            "project",
            "projectCreator",
            "creator",
            "sliverCreators",
            "creatorIsMember",
            "category",
            "size",
            "count",
            "held",
            "available");
    private static final Set<String> OF_A_HOLDING = Set.of(
            "id",
            "principal",
            "institution",
            "affiliation",
            "idp",
            "project",
            "aggregate",
            "category",
            "size",
            "count");
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    private static final RestrictingMember PROJECT_VALID = RestrictingMember.distinctive(
            RESOURCE,
            "projectValid",
            RestrictingMember::isSwitch,
            "projectIsValid",
            "isProjectValid",
            "projectValidity",
            "projectInvalid");
    private static final RestrictingMember SLICE_VALID = RestrictingMember.distinctive(
            RESOURCE,
            "sliceValid",
            RestrictingMember::isSwitch,
            "sliceIsValid",
            "isSliceValid",
            "sliceValidity",
            "sliceInvalid");
    private static final RestrictingMember TAGS =
            RestrictingMember.distinctive(RESOURCE, "projectTags", List.class::isInstance);
    private static final RestrictingMember UNITS =
            RestrictingMember.of(RESOURCE, "units", value -> value instanceof List || value instanceof Map);
    private static final RestrictingMember TIME = RestrictingMember.of(
            CONTEXT,
            "time",
            value -> value instanceof String text && DATE.matcher(text).lookingAt());

    /** A site's XACML policy may deny any action by these, and does not apply where they are absent. */
    public static final NearMisses FOR_POLICIES = new NearMisses(
            List.of(TAGS, TIME, RestrictingMember.of(CONTEXT, "aggregate", String.class::isInstance)), ORDINARY);

    private static final NearMisses OF_ANY = new NearMisses(List.of(PROJECT_VALID, SLICE_VALID), ORDINARY);
    private static final NearMisses OF_A_DEMAND =
            new NearMisses(List.of(PROJECT_VALID, SLICE_VALID, TAGS, UNITS, TIME), ORDINARY);

    private FabricMembers() {}

    public static NearMisses of(Request request) {
        return takesUnits(request) ? OF_A_DEMAND : OF_ANY;
    }

    public static boolean takesUnits(Request request) {
        return request.resourceType().equals("sliver")
                && (request.action().equals("create") || request.action().equals("modify"));
    }

    /** A holding with no institution does not count towards its institution's limit. */
    static void refuseNearMissesInHolding(Members holding) {
        for (String name : holding.values().keySet()) {
            if (!OF_A_HOLDING.contains(name)
                    && !holding.has("institution")
                    && holding.has(name)
                    && NearMisses.resembles("institution", name)) {
                throw NearMisses.error(holding, name, "institution");
            }
        }
    }
}
