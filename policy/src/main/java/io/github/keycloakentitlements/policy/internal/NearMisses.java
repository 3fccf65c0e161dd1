package io.github.keycloakentitlements.policy.internal;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.internal.RestrictingMember.Home;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a request in which a restricting member is misspelt or misplaced. Other unknown members are passed over.
 *
 * @param ordinary the names of the members that restrict nothing, which are spared the comparison
 */
public record NearMisses(List<RestrictingMember> restricting, Set<String> ordinary) {

    public static final NearMisses NONE = of();

    public static NearMisses of(RestrictingMember... restricting) {
        return new NearMisses(List.of(restricting), Set.of());
    }

    /** Whether the text is the name but for case, punctuation, blanks, or a slip of a letter. */
    public static boolean resembles(String name, String text) {
        return GivenName.of(text).resembles(name);
    }

    public static InvalidInputException error(Members object, String given, String meant) {
        return object.invalid(given, "is not read, and looks like " + meant + ": write that, or give it another name");
    }

    /** @throws InvalidInputException for a near miss among the properties or in the context */
    public void refuseIn(Request request) {
        if (!restricting.isEmpty()) {
            refuse(Members.ofResource(request), Home.RESOURCE, request);
            refuse(Members.ofContext(request), Home.CONTEXT, request);
            refuseStrays(new Members("action.properties", request.actionProperties()), request);
        }
    }

    /** The same, for an object that came with the request and in which no restricting member is read. */
    public void refuseStrays(Members object, Request request) {
        refuse(object, null, request);
    }

    private void refuse(Members object, @Nullable Home here, Request request) {
        if (object.values().isEmpty()) {
            return;
        }
        for (Map.Entry<String, Object> given : object.values().entrySet()) {
            String name = given.getKey();
            Object value = given.getValue();
            if (value == null || ordinary.contains(name) || isRead(name, here)) {
                continue;
            }
            GivenName typed = GivenName.of(name);
            for (RestrictingMember member : restricting) {
                // A copy of what stands in the right place loses nothing.
                if (member.mayBeMeantBy(typed, value, member.home() == here)
                        && !value.equals(member.home().in(request).get(member.name()))) {
                    throw error(object, name, member.home() + "." + member.name());
                }
            }
        }
    }

    private boolean isRead(String name, @Nullable Home here) {
        for (RestrictingMember member : restricting) {
            if (member.home() == here && member.name().equals(name)) {
                return true;
            }
        }
        return false;
    }
}
