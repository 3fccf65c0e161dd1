package io.github.keycloakentitlements.mapper.internal.fabric;

import io.github.keycloakentitlements.mapper.internal.groups.Group;
import io.github.keycloakentitlements.mapper.internal.groups.Person;
import io.github.keycloakentitlements.mapper.internal.groups.Subtrees;
import io.github.keycloakentitlements.policy.fabric.ProjectName;
import io.github.keycloakentitlements.policy.fabric.Role;
import io.github.keycloakentitlements.policy.internal.Expiry;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Works out a person's FABRIC roles from their groups, as one mapper instance may show them. */
final class RoleReader {
    private final Person person;
    private final FabricSettings settings;
    private final Map<Group, Expiry> groups = new LinkedHashMap<>();
    private final FabricRoles roles = new FabricRoles();

    private RoleReader(Person person, FabricSettings settings) {
        this.person = person;
        this.settings = settings;
        person.groups().forEach((group, until) -> {
            if (group.path().isWithin(Subtrees.FABRIC) && settings.subtrees().contains(group)) {
                groups.put(group, until);
            }
        });
    }

    static FabricRoles read(Person person, FabricSettings settings) {
        RoleReader reader = new RoleReader(person, settings);
        reader.groups.forEach(reader::readGroup);
        return reader.roles;
    }

    private void readGroup(Group group, Expiry until) {
        Group parent = group.parent();
        if (parent == null) {
            return;
        }
        if (group.path().equals(Subtrees.LEADS)) {
            addLead(parent, until);
        } else if (group.path().equals(Subtrees.OPERATORS)) {
            addOperator(parent, until);
        } else if (group.name().equals(FabricGroups.OWNERS)) {
            addNested(parent, Tie.OWNER, until);
        } else if (group.name().equals(FabricGroups.MEMBERS)) {
            addNested(parent, Tie.MEMBER, until);
        } else {
            flatTieOf(group).ifPresent(tie -> addFlat(group, tie, until));
        }
    }

    /** A lead owns the projects that they created, without being among their owners. */
    private void addLead(Group fabric, Expiry until) {
        if (settings.releasesAll()) {
            roles.add(Role.Global.PROJECT_LEAD, until);
        }
        for (Group project : settings.releasesAll() ? FabricGroups.createdBy(person) : releasedProjects(fabric)) {
            if (settings.subtrees().contains(project) && FabricGroups.wasCreatedBy(project, person)) {
                addNested(project, Tie.OWNER, until);
            }
        }
        groups.forEach((group, creatorUntil) -> {
            if (flatTieOf(group).equals(Optional.of(Tie.CREATOR))) {
                addFlat(group, Tie.OWNER, until.earlier(creatorUntil));
            }
        });
    }

    private void addOperator(Group fabric, Expiry until) {
        if (settings.releasesAll()) {
            roles.add(Role.Global.FACILITY_OPERATOR, until);
            return;
        }
        releasedProjects(fabric).stream()
                .filter(settings.subtrees()::contains)
                .forEach(project -> addNested(project, Tie.OWNER, until));
        for (ProjectName name : settings.released()) {
            settings.flat()
                    .flatMap(flat -> flat.find(fabric, name.value(), person.tree()))
                    .filter(group -> settings.subtrees().contains(group)
                            && !group.expiry().hasPassed(person.now()))
                    .ifPresent(group -> addFlat(group, Tie.OWNER, until.earlier(group.expiry())));
        }
    }

    private List<Group> releasedProjects(Group fabric) {
        return person.tree().child(fabric, FabricGroups.PROJECTS).stream()
                .flatMap(projects -> settings.released().stream()
                        .flatMap(name -> person.tree().child(projects, name.value()).stream()))
                .toList();
    }

    private void addNested(Group group, Tie tie, Expiry until) {
        LiveProject.nested(group, person.now())
                .filter(project -> settings.releases(project.name()))
                .ifPresent(project -> {
                    roles.add(project, tie, until);
                    if (FabricGroups.wasCreatedBy(group, person)) {
                        roles.add(project, Tie.CREATOR, until);
                    }
                });
    }

    private Optional<Tie> flatTieOf(Group group) {
        return settings.flat().flatMap(flat -> flat.read(group)).map(FlatGroups.Flat::tie);
    }

    private void addFlat(Group group, Tie tie, Expiry until) {
        settings.flat()
                .flatMap(flat -> flat.read(group)
                        .filter(read -> settings.releases(new ProjectName(read.uuid())))
                        .flatMap(read -> flat.projectOf(group, read.uuid(), person)))
                .ifPresent(project -> roles.add(project, tie, until));
    }
}
