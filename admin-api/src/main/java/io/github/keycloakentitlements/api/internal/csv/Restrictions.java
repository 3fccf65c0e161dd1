package io.github.keycloakentitlements.api.internal.csv;

import io.github.keycloakentitlements.mapper.internal.groups.Group;
import io.github.keycloakentitlements.mapper.internal.groups.ReadLimits;
import io.github.keycloakentitlements.mapper.internal.groups.Subtrees;
import io.github.keycloakentitlements.policy.arpa2.internal.StoredRule;
import io.github.keycloakentitlements.policy.hub.internal.StoredSpecification;
import io.github.keycloakentitlements.policy.internal.Expiry;
import io.github.keycloakentitlements.policy.internal.Spelling;
import io.github.keycloakentitlements.policy.internal.StoredValues;
import io.github.keycloakentitlements.policy.internal.Text;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What ends a group or withholds a claim, and is in none of the attributes that the API writes. A file must carry it. */
final class Restrictions {
    private static final List<String> RESTRICTING =
            List.of(Expiry.ATTRIBUTE, StoredSpecification.ATTRIBUTE, StoredRule.ATTRIBUTE, Subtrees.DELETED);

    private Restrictions() {}

    /** Whether an attribute of this name restricts by being there. */
    static boolean isKey(String attribute) {
        return attribute.equals(Subtrees.DELETED)
                || (attribute.length() <= StoredValues.LONGEST
                        && RESTRICTING.stream().anyMatch(key -> Spelling.isSlipFor(key, attribute)));
    }

    /** The group's attributes of that kind, each with a value at least. */
    static Map<String, List<String>> of(Group group) {
        Map<String, List<String>> found = new TreeMap<>();
        for (String attribute : group.model().getAttributes().keySet()) {
            if (isKey(attribute)) {
                List<String> values = group.values(attribute);
                found.put(
                        attribute,
                        values.isEmpty()
                                ? List.of("")
                                : values.stream().sorted().toList());
            }
        }
        return found;
    }

    /** Why the group is past what the mappers read, which ends it. No import can make another group so. */
    static Stream<String> excessOf(Group group) {
        return group.model().getAttributes().entrySet().stream()
                .filter(attribute -> attribute.getValue().size() > ReadLimits.VALUES_OF_GROUP)
                .map(Map.Entry::getKey)
                .filter(name -> name.startsWith("entitlements.") || name.startsWith("fabric."))
                .sorted()
                .map(name -> "the group has ended, since " + Text.quote(name) + " has too many values");
    }
}
