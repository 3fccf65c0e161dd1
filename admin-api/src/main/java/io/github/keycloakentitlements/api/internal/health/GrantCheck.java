package io.github.keycloakentitlements.api.internal.health;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.api.internal.grants.Grant;
import io.github.keycloakentitlements.api.internal.realm.InstalledMapper;
import io.github.keycloakentitlements.mapper.internal.groups.Group;
import io.github.keycloakentitlements.policy.aarc.Namespace;
import io.github.keycloakentitlements.policy.aarc.internal.StoredCapability;
import io.github.keycloakentitlements.policy.internal.Text;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Finds grants that cannot be read, and those that no mapper issues. */
final class GrantCheck {
    private final Inspection inspection;
    private final List<Namespace> namespaces;
    private final Set<String> attributesInUse = new TreeSet<>();

    private GrantCheck(Inspection inspection) {
        this.inspection = inspection;
        this.namespaces = inspection.working().stream()
                .filter(mapper ->
                        Set.of(InstalledMapper.AARC, InstalledMapper.AARC_SAML).contains(mapper.provider()))
                .flatMap(mapper -> mapper.setting("namespace").stream())
                .map(Namespace::parse)
                .distinct()
                .toList();
    }

    static void run(Inspection inspection) {
        GrantCheck check = new GrantCheck(inspection);
        inspection.groups().forEach(check::checkGroup);
        check.checkReaders();
    }

    private void checkGroup(Group group) {
        for (Grant grant : Grant.ownOf(group.model())) {
            attributesInUse.add(grant.attribute());
            Optional.ofNullable(grant.problem())
                    .or(() -> foreignNamespace(grant))
                    .ifPresent(cause -> inspection.report(
                            Finding.inGroup("badGrant", Finding.ERROR, group, grant.attribute() + ": " + cause)));
        }
    }

    private Optional<String> foreignNamespace(Grant grant) {
        String value = grant.value();
        if (value == null
                || namespaces.isEmpty()
                || !grant.attribute().equals(StoredCapability.ATTRIBUTE)
                || !Text.asciiLowerCase(value.strip()).startsWith("urn:")) {
            return Optional.empty();
        }
        return namespaces.contains(StoredCapability.parse(value, namespaces.get(0))
                        .resource()
                        .namespace())
                ? Optional.empty()
                : Optional.of(quote(value) + " is in no mapper's namespace");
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
