package io.github.keycloakentitlements.api.internal.health;

import io.github.keycloakentitlements.api.internal.realm.Administrator;
import io.github.keycloakentitlements.api.internal.realm.InstalledMapper;
import io.github.keycloakentitlements.mapper.internal.fabric.FlatGroups;
import io.github.keycloakentitlements.mapper.internal.groups.Group;
import io.github.keycloakentitlements.mapper.internal.groups.GroupPath;
import io.github.keycloakentitlements.mapper.internal.groups.GroupTree;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the groups of flat projects that lack the group which says when they end. */
final class FlatProjectCheck {
    private FlatProjectCheck() {}

    static void run(Inspection inspection) {
        Administrator admin = inspection.admin();
        GroupTree tree = new GroupTree(admin.session(), admin.realm(), problem -> {});
        Set<GroupPath> visible = inspection.groups().stream().map(Group::path).collect(Collectors.toSet());
        List<FlatGroups> layouts = inspection.working().stream()
                .filter(mapper -> mapper.provider().equals(InstalledMapper.FABRIC))
                .flatMap(mapper -> mapper.setting("flat.parent").stream())
                .map(FlatGroups::parse)
                .distinct()
                .toList();
        for (FlatGroups layout : layouts) {
            for (Group group : inspection.groups()) {
                layout.creatorsOf(group)
                        .filter(name -> !visible.contains(layout.parent().child(name))
                                && tree.child(Objects.requireNonNull(group.parent()), name)
                                        .isEmpty())
                        .ifPresent(name -> inspection.report(
                                Finding.inGroup("badExpiry", Finding.ERROR, group, FlatGroups.lacks(name))));
            }
        }
    }
}
