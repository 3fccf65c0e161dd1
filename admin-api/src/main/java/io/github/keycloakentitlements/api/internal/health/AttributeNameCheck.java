package io.github.keycloakentitlements.api.internal.health;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.api.internal.grants.GrantAttributes;
import io.github.keycloakentitlements.mapper.internal.groups.Group;
import io.github.keycloakentitlements.mapper.internal.groups.Subtrees;
import io.github.keycloakentitlements.policy.arpa2.internal.StoredRule;
import io.github.keycloakentitlements.policy.hub.internal.StoredSpecification;
import io.github.keycloakentitlements.policy.internal.Expiry;
import io.github.keycloakentitlements.policy.internal.Spelling;
import io.github.keycloakentitlements.policy.internal.Text;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds group attributes whose names look like ours, and are not. */
record AttributeNameCheck(Inspection inspection) {
    static void run(Inspection inspection) {
        AttributeNameCheck check = new AttributeNameCheck(inspection);
        for (Group group : inspection.groups()) {
            group.model().getAttributes().keySet().stream()
                    .filter(name -> !GrantAttributes.names().contains(name))
                    .sorted()
                    .forEach(name -> check.checkName(name, group));
        }
    }

    private void checkName(String attribute, Group group) {
        Optional<String> meant = Stream.of(
                        Expiry.ATTRIBUTE, Subtrees.DELETED, StoredSpecification.ATTRIBUTE, StoredRule.ATTRIBUTE)
                .filter(ours -> !ours.equals(Subtrees.DELETED) || group.path().isWithin(Subtrees.FABRIC))
                .filter(ours -> Spelling.isSlipFor(ours, attribute))
                .findFirst();
        if (meant.isPresent()) {
            inspection.report(Finding.inGroup(
                    "unknownAttribute",
                    Finding.ERROR,
                    group,
                    quote(attribute) + " looks like " + meant.get() + ", so " + resultOfSlipFor(meant.get())));
        } else if (Text.asciiLowerCase(attribute.strip()).startsWith("entitlement")) {
            inspection.report(Finding.inGroup("unknownAttribute", Finding.WARNING, group, quote(attribute)));
        }
    }

    private static String resultOfSlipFor(String attribute) {
        return attribute.equals(Expiry.ATTRIBUTE) || attribute.equals(Subtrees.DELETED)
                ? "the group counts as expired"
                : "that whole claim is withheld from the group's members";
    }
}
