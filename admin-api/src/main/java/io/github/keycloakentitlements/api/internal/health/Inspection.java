package io.github.keycloakentitlements.api.internal.health;

import io.github.keycloakentitlements.api.internal.realm.Administrator;
import io.github.keycloakentitlements.api.internal.realm.InstalledMapper;
import io.github.keycloakentitlements.mapper.internal.groups.Group;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One run of Health: what every check needs to know of the realm, and the findings so far. */
final class Inspection {
    private final Administrator admin;
    private final List<InstalledMapper> mappers;
    private final List<InstalledMapper> working;
    private final List<Group> groups;
    private final List<Finding> findings = new ArrayList<>();

    Inspection(Administrator admin) {
        this.admin = admin;
        this.mappers = Stream.concat(
                        InstalledMapper.all(admin.session(), admin.realm()).stream(),
                        InstalledMapper.saml(admin.session(), admin.realm()).stream())
                .toList();
        this.working =
                mappers.stream().filter(mapper -> mapper.fault().isEmpty()).toList();
        this.groups =
                admin.permissions().groups().canList() ? admin.visibleGroups().toList() : List.of();
    }

    Administrator admin() {
        return admin;
    }

    List<InstalledMapper> mappers() {
        return mappers;
    }

    /** The mappers whose settings are good. */
    List<InstalledMapper> working() {
        return working;
    }

    /** Those that the administrator may see. */
    List<Group> groups() {
        return groups;
    }

    void report(Finding finding) {
        findings.add(finding);
    }

    List<Finding> findings() {
        return List.copyOf(findings);
    }
}
