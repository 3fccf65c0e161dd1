package io.github.keycloakentitlements.mapper.internal.fabric;

import io.github.keycloakentitlements.mapper.internal.groups.Group;
import io.github.keycloakentitlements.mapper.internal.groups.Person;
import io.github.keycloakentitlements.mapper.internal.groups.Subtrees;
import io.github.keycloakentitlements.policy.fabric.internal.TagSlips;
import java.util.List;
import java.util.Optional;

/** Where FABRIC's roles and projects stand in the group tree. */
public final class FabricGroups {
    public static final String PROJECTS = "projects";
    public static final String OWNERS = "owners";
    public static final String MEMBERS = "members";
    public static final String CREATOR = "fabric.creator";
    public static final String DELETED = Subtrees.DELETED;
    public static final String TAG = TagSlips.ATTRIBUTE;

    /** How a flat group's name starts. Such a project goes by its UUID, so no other may take one as its name. */
    public static final String UUID_SYNTAX = "[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}";

    private FabricGroups() {}

    /** Whether the group is a project, be it live, expired or deleted. */
    public static boolean isProject(Group group) {
        Group parent = group.parent();
        return parent != null
                && parent.path().equals(Subtrees.PROJECTS)
                && !group.name().isEmpty();
    }

    public static boolean isDeleted(Group project) {
        return !project.values(DELETED).isEmpty();
    }

    /** A project that names two creators has none. */
    public static Optional<String> creatorOf(Group project) {
        List<String> creators = project.values(CREATOR);
        return creators.size() == 1 ? Optional.of(creators.get(0)) : Optional.empty();
    }

    public static List<String> tagsOf(Group project) {
        return project.values(TAG).stream()
                .map(String::strip)
                .filter(tag -> !tag.isEmpty())
                .distinct()
                .sorted()
                .toList();
    }

    /** The projects that name the person as their creator. None for someone who is in no group of FABRIC's. */
    public static List<Group> createdBy(Person person) {
        return top(person).map(fabric -> CreatedProjects.of(person, fabric)).orElse(List.of());
    }

    /** The group {@code /fabric}. Whoever has any role is in a group below it; for the others there is nothing to find. */
    public static Optional<Group> top(Person person) {
        return person.groups().keySet().stream()
                .filter(group -> group.path().equals(Subtrees.FABRIC))
                .findFirst();
    }

    static boolean wasCreatedBy(Group project, Person person) {
        return creatorOf(project).equals(Optional.of(person.user().getId()));
    }
}
