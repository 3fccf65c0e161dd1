package io.github.keycloakentitlements.api.internal.health;

import io.github.keycloakentitlements.api.internal.grants.Grant;
import io.github.keycloakentitlements.api.internal.realm.Administrator;
import io.github.keycloakentitlements.api.internal.realm.Expiries;
import io.github.keycloakentitlements.mapper.internal.fabric.FabricGroups;
import io.github.keycloakentitlements.mapper.internal.groups.Group;
import io.github.keycloakentitlements.policy.internal.Expiry;
import java.time.Duration;
import java.util.List;

/** Finds expiries that cannot be read, those that are about to come, and what outlives those that have come. */
record ExpiryCheck(Inspection inspection, Administrator admin, KeycloakRights rights) {
    private static final Duration SOON = Duration.ofDays(30);

    static void run(Inspection inspection) {
        Administrator admin = inspection.admin();
        KeycloakRights rights = new KeycloakRights(admin.session(), admin.realm());
        inspection.groups().forEach(new ExpiryCheck(inspection, admin, rights)::checkGroup);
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
        if (expiry.hasPassed(admin.now())) {
            List<String> kept = rights.of(group, own && !FabricGroups.isDeleted(group));
            if (!kept.isEmpty()) {
                inspection.report(
                        Finding.inGroup("expiredGroupRights", Finding.WARNING, group, String.join("; ", kept)));
            }
        }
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
