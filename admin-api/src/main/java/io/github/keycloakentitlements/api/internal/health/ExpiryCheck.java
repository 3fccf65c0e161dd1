package io.github.keycloakentitlements.api.internal.health;

import io.github.keycloakentitlements.api.internal.grants.Grant;
import io.github.keycloakentitlements.api.internal.realm.Administrator;
import io.github.keycloakentitlements.api.internal.realm.Expiries;
import io.github.keycloakentitlements.mapper.internal.groups.Group;
import io.github.keycloakentitlements.policy.internal.Expiry;
import java.time.Duration;

/** Finds expiries that cannot be read, and those that are about to come. */
record ExpiryCheck(Inspection inspection, Administrator admin) {
    private static final Duration SOON = Duration.ofDays(30);

    static void run(Inspection inspection) {
        inspection.groups().forEach(new ExpiryCheck(inspection, inspection.admin())::checkGroup);
    }

    private void checkGroup(Group group) {
        for (String until : group.values(Expiry.ATTRIBUTE)) {
            String problem = Grant.of(Expiry.ATTRIBUTE, until).problem();
            if (problem != null) {
                inspection.report(Finding.inGroup("badExpiry", Finding.ERROR, group, problem));
            }
        }
        Expiry expiry = group.expiry();
        boolean own = group.parent() == null || group.parent().expiry().isAfter(expiry);
        if (own
                && !expiry.hasPassed(admin.now())
                && expiry.hasPassed(admin.now().plus(SOON))) {
            inspection.report(new Finding(
                    "expiresSoon",
                    Finding.INFO,
                    group.path().toString(),
                    group.model().getId(),
                    null,
                    Expiries.endsAt(expiry)));
        }
    }
}
