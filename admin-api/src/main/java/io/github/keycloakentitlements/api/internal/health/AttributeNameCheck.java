package io.github.keycloakentitlements.api.internal.health;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.api.internal.grants.GrantAttributes;
import io.github.keycloakentitlements.mapper.internal.groups.Group;
import io.github.keycloakentitlements.policy.internal.Expiry;
import io.github.keycloakentitlements.policy.internal.Spelling;
import io.github.keycloakentitlements.policy.internal.Text;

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
        if (Spelling.isSlipFor(Expiry.ATTRIBUTE, attribute)) {
            inspection.report(Finding.inGroup(
                    "unknownAttribute",
                    Finding.ERROR,
                    group,
                    quote(attribute) + " looks like " + Expiry.ATTRIBUTE + ", so the group counts as expired"));
        } else if (Text.asciiLowerCase(attribute.strip()).startsWith("entitlement")) {
            inspection.report(Finding.inGroup("unknownAttribute", Finding.WARNING, group, quote(attribute)));
        }
    }
}
