package io.github.keycloakentitlements.api.internal.health;

import io.github.keycloakentitlements.api.internal.grants.Grant;
import io.github.keycloakentitlements.api.internal.grants.MapperReach;
import io.github.keycloakentitlements.api.internal.grants.Surroundings;
import io.github.keycloakentitlements.api.internal.realm.InstalledMapper;
import io.github.keycloakentitlements.mapper.internal.groups.Group;
import io.github.keycloakentitlements.policy.fabric.internal.TagSlips;
import io.github.keycloakentitlements.policy.internal.Expiry;
import io.github.keycloakentitlements.policy.site.internal.Slips;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Finds grants that cannot be read, those that no mapper issues, and those that look like slips. */
final class GrantCheck {
    private final Inspection inspection;
    private final MapperReach reach;
    private final Set<String> attributesInUse = new TreeSet<>();

    private GrantCheck(Inspection inspection) {
        this.inspection = inspection;
        this.reach = new MapperReach(inspection.admin());
    }

    static void run(Inspection inspection) {
        GrantCheck check = new GrantCheck(inspection);
        inspection.groups().forEach(check::checkGroup);
        check.checkReaders();
    }

    private void checkGroup(Group group) {
        Surroundings around = Surroundings.of(inspection.admin(), reach, Optional.of(group));
        for (Grant grant : Grant.ownOf(group.model())) {
            String attribute = grant.attribute();
            String value = Objects.requireNonNullElse(grant.value(), "");
            attributesInUse.add(attribute);
            Optional.ofNullable(grant.problem())
                    .or(() -> around.obstacleTo(attribute, value))
                    .ifPresentOrElse(
                            cause -> inspection.report(
                                    Finding.inGroup("badGrant", Finding.ERROR, group, attribute + ": " + cause)),
                            () -> around.slipIn(attribute, value).ifPresent(slip -> suspect(group, attribute, slip)));
        }
        group.values(TagSlips.ATTRIBUTE).stream()
                .flatMap(tag -> around.slipIn(TagSlips.ATTRIBUTE, tag).stream())
                .forEach(slip -> suspect(group, TagSlips.ATTRIBUTE, slip));
        List<String> expiries = group.values(Expiry.ATTRIBUTE);
        if (Set.copyOf(expiries).size() > 1) {
            suspect(group, Expiry.ATTRIBUTE, Slips.SEVERAL_EXPIRIES);
        }
        expiries.stream()
                .filter(value -> Grant.of(Expiry.ATTRIBUTE, value).problem() == null)
                .flatMap(value -> around.slipIn(Expiry.ATTRIBUTE, value).stream())
                .forEach(slip -> suspect(group, Expiry.ATTRIBUTE, slip));
    }

    private void suspect(Group group, String attribute, String slip) {
        inspection.report(Finding.inGroup("suspectGrant", Finding.WARNING, group, attribute + ": " + slip));
    }

    private void checkReaders() {
        for (String attribute : attributesInUse) {
            Set<String> readers = InstalledMapper.READERS.get(attribute);
            if (readers != null
                    && inspection.working().stream()
                            .map(InstalledMapper::provider)
                            .noneMatch(readers::contains)) {
                inspection.report(Finding.inSettings("noMapper", Finding.WARNING, attribute, null));
            }
        }
    }
}
