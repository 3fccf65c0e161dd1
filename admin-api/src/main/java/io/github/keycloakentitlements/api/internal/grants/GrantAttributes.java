package io.github.keycloakentitlements.api.internal.grants;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.mapper.internal.groups.Group;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.aarc.internal.StoredRole;
import io.github.keycloakentitlements.policy.hub.internal.StoredSpecification;
import io.github.keycloakentitlements.policy.internal.Expiry;
import io.github.keycloakentitlements.policy.internal.StoredValues;
import io.github.keycloakentitlements.policy.internal.Text;
import io.github.keycloakentitlements.policy.site.internal.StoredGrants;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.keycloak.models.GroupModel;

/** The group attributes that the API writes. */
public final class GrantAttributes {

    private static final SortedMap<String, GrantSyntax> BY_NAME = all();

    private GrantAttributes() {}

    /** @throws InvalidInputException for any other attribute */
    public static GrantSyntax syntaxOf(String attribute) {
        GrantSyntax syntax = BY_NAME.get(attribute);
        if (syntax == null) {
            throw new InvalidInputException(quote(attribute) + " is not one of: " + String.join(", ", names()));
        }
        return syntax;
    }

    public static Set<String> names() {
        return Collections.unmodifiableSet(BY_NAME.keySet());
    }

    /** The whole values, sorted, as the API gives them. */
    public static List<String> shown(GroupModel group, String attribute) {
        GrantSyntax syntax = syntaxOf(attribute);
        return Group.stored(group, attribute).whole().stream()
                .map(value -> syntax.toShow(value, group.getId()))
                .sorted()
                .toList();
    }

    private static SortedMap<String, GrantSyntax> all() {
        SortedMap<String, GrantSyntax> all = new TreeMap<>();
        StoredGrants.PARSERS.forEach((attribute, parser) -> all.put(attribute, line(parser)));
        all.put(StoredSpecification.ATTRIBUTE, new HubSyntax());
        all.put(Expiry.ATTRIBUTE, new ExpirySyntax());
        all.put(StoredRole.ATTRIBUTE, line(GrantAttributes::checkRole));
        return all;
    }

    static String checkRole(String stored) {
        String subgroup = StoredRole.subgroup(stored);
        if (subgroup.isEmpty() || subgroup.length() > StoredValues.LONGEST) {
            throw new InvalidInputException(
                    "a role is a subgroup's name, of 1 to " + StoredValues.LONGEST + " characters");
        }
        return subgroup;
    }

    /** One line of text, stored as it was written. */
    private static GrantSyntax line(Consumer<String> parser) {
        return value -> {
            String text = Text.trim(value);
            if (text.chars().anyMatch(letter -> letter != '\t' && Character.isISOControl(letter))) {
                throw new InvalidInputException("a grant must not hold a line break or another control character");
            }
            parser.accept(text);
            return text;
        };
    }
}
