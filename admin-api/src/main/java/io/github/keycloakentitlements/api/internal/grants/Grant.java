package io.github.keycloakentitlements.api.internal.grants;

import io.github.keycloakentitlements.api.internal.realm.Expiries;
import io.github.keycloakentitlements.mapper.internal.groups.Group;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.aarc.Capability;
import io.github.keycloakentitlements.policy.aarc.internal.StoredCapability;
import io.github.keycloakentitlements.policy.aarc.internal.StoredRole;
import io.github.keycloakentitlements.policy.arpa2.Identity;
import io.github.keycloakentitlements.policy.arpa2.Right;
import io.github.keycloakentitlements.policy.arpa2.Rights;
import io.github.keycloakentitlements.policy.arpa2.internal.Clause;
import io.github.keycloakentitlements.policy.arpa2.internal.Selector;
import io.github.keycloakentitlements.policy.arpa2.internal.StoredRule;
import io.github.keycloakentitlements.policy.cas.FileGrant;
import io.github.keycloakentitlements.policy.cas.internal.StoredFileRight;
import io.github.keycloakentitlements.policy.hub.Did;
import io.github.keycloakentitlements.policy.hub.Operation;
import io.github.keycloakentitlements.policy.hub.internal.Specification;
import io.github.keycloakentitlements.policy.hub.internal.StoredSpecification;
import io.github.keycloakentitlements.policy.internal.Expiry;
import io.github.keycloakentitlements.policy.internal.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keycloak.models.GroupModel;

/**
 * One value of a group attribute, taken apart for people to read.
 *
 * @param value null where parts of a long value are lost
 * @param conditional whether it is for particular people only, or has filters or limits
 * @param problem why it cannot be read, if so
 */
public record Grant(
        String attribute,
        @Nullable String value,
        @Nullable String resource,
        List<String> allows,
        List<String> denies,
        boolean conditional,
        @Nullable String problem) {
    private static final Identity ANY_IDENTITY = Identity.parse("member@any.example");
    private static final Did ANY_DID = new Did("did:example:any");

    /** All that the group has of its own, but for its expiry. */
    public static List<Grant> ownOf(GroupModel group) {
        List<Grant> grants = new ArrayList<>();
        for (String attribute : GrantAttributes.names()) {
            if (!attribute.equals(Expiry.ATTRIBUTE) && group.getAttributes().containsKey(attribute)) {
                GrantAttributes.shown(group, attribute).forEach(value -> grants.add(of(attribute, value)));
                Group.stored(group, attribute)
                        .damaged()
                        .forEach(cause -> grants.add(unreadable(attribute, null, cause)));
            }
        }
        return grants;
    }

    public static Grant of(String attribute, String value) {
        try {
            return switch (attribute) {
                case StoredCapability.ATTRIBUTE -> capability(value);
                case StoredFileRight.ATTRIBUTE -> fileRight(value);
                case StoredRule.ATTRIBUTE -> rule(value);
                case StoredSpecification.ATTRIBUTE -> specification(value);
                case Expiry.ATTRIBUTE -> plain(attribute, value, Expiries.endsAt(Expiry.parse(value)), List.of());
                case StoredRole.ATTRIBUTE -> plain(attribute, value, GrantAttributes.checkRole(value), List.of());
                default -> unreadable(attribute, value, "the attribute holds no grants");
            };
        } catch (InvalidInputException e) {
            return unreadable(attribute, value, String.valueOf(e.getMessage()));
        }
    }

    /** The same grant, with another spelling of its value. */
    Grant written(String text) {
        return new Grant(attribute, text, resource, allows, denies, conditional, problem);
    }

    /** For its holder, who may not see the stored text: that can name other people and hold a callback's secrets. */
    public Grant withoutValue(boolean narrowed) {
        List<String> held = attribute.equals(StoredRule.ATTRIBUTE) && value != null && problem == null
                ? rightsOfEverySelector(value)
                : allows;
        return new Grant(attribute, null, resource, held, denies, conditional || narrowed, null);
    }

    /** A rule may give different people different rights, and its holder is not to be told another's. */
    private static List<String> rightsOfEverySelector(String value) {
        Collection<Rights> each = StoredRule.parse(value).clausesOf(ANY_IDENTITY).stream()
                .collect(Collectors.toMap(Clause::selector, Clause::rights, Rights::plus))
                .values();
        return words(
                Stream.of(Right.values()).filter(right -> each.stream().allMatch(rights -> rights.contains(right))));
    }

    private static Grant plain(String attribute, String value, @Nullable String resource, List<String> allows) {
        return new Grant(attribute, value, resource, allows, List.of(), false, null);
    }

    private static Grant unreadable(String attribute, @Nullable String value, String problem) {
        return new Grant(attribute, value, null, List.of(), List.of(), false, problem);
    }

    private static Grant capability(String value) {
        Capability capability = StoredCapability.parse(value, StoredCapability.ANY_NAMESPACE);
        return plain(
                StoredCapability.ATTRIBUTE,
                value,
                String.join(" › ", capability.resource().path()),
                capability.actions());
    }

    private static Grant fileRight(String value) {
        FileGrant grant = StoredFileRight.parse(value);
        return plain(StoredFileRight.ATTRIBUTE, value, grant.name().toString(), words(grant.rights().stream()));
    }

    private static Grant rule(String value) {
        StoredRule rule = StoredRule.parse(value);
        List<Clause> clauses = rule.clausesOf(ANY_IDENTITY);
        Rights rights = clauses.stream().map(Clause::rights).reduce(Rights.NONE, Rights::plus);
        boolean selects = clauses.stream().anyMatch(clause -> !clause.selector().equals(Selector.only(ANY_IDENTITY)));
        return new Grant(
                StoredRule.ATTRIBUTE,
                value,
                rule.name().text(),
                words(Stream.of(Right.values()).filter(rights::contains)),
                List.of(),
                selects,
                null);
    }

    private static Grant specification(String value) {
        StoredSpecification stored = StoredSpecification.parse(value);
        Specification read = stored.resolve(ANY_DID, ANY_DID);
        boolean conditional = !stored.isForMember()
                || read.sizes().isPresent()
                || !read.objectFilters().wanted().isEmpty()
                || !read.argumentFilters().wanted().isEmpty();
        return new Grant(
                StoredSpecification.ATTRIBUTE,
                value,
                String.valueOf(stored.content().get("path")),
                words(Stream.of(Operation.values()).filter(read.allow()::contains)),
                words(Stream.of(Operation.values()).filter(read.deny()::contains)),
                conditional,
                null);
    }

    private static List<String> words(Stream<? extends Enum<?>> actions) {
        return actions.map(action -> Text.asciiLowerCase(action.name())).toList();
    }
}
