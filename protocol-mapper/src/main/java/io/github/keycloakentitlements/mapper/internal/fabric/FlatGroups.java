package io.github.keycloakentitlements.mapper.internal.fabric;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.mapper.internal.groups.Group;
import io.github.keycloakentitlements.mapper.internal.groups.GroupPath;
import io.github.keycloakentitlements.mapper.internal.groups.GroupTree;
import io.github.keycloakentitlements.mapper.internal.groups.Person;
import io.github.keycloakentitlements.mapper.internal.groups.Problem;
import io.github.keycloakentitlements.mapper.internal.groups.Subtrees;
import io.github.keycloakentitlements.policy.InvalidInputException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** FABRIC's deployed layout: for each project, sibling groups named by its UUID, directly under one parent. */
public record FlatGroups(GroupPath parent) {
    private static final Pattern UUID_PATTERN = Pattern.compile(FabricGroups.UUID_SYNTAX);

    record Flat(String uuid, Tie tie) {}

    /** Other mappers keep out of {@code /fabric} alone, and within it, leads name the groups under projects. */
    public static FlatGroups parse(String text) {
        GroupPath parent = GroupPath.parse(text);
        boolean taken =
                Stream.of(Subtrees.PROJECTS, Subtrees.LEADS, Subtrees.OPERATORS).anyMatch(parent::isWithin);
        if (taken || !parent.isWithin(Subtrees.FABRIC)) {
            throw new InvalidInputException(quote(text)
                    + " must be /fabric or a group below it, outside projects, project-leads and facility-operators");
        }
        return new FlatGroups(parent);
    }

    Optional<Flat> read(Group group) {
        Group above = group.parent();
        if (above == null || !above.path().equals(parent) || FabricGroups.isDeleted(group)) {
            return Optional.empty();
        }
        String name = group.name();
        return Stream.of(Tie.values())
                .filter(tie -> name.endsWith(tie.suffix()))
                .map(tie ->
                        new Flat(name.substring(0, name.length() - tie.suffix().length()), tie))
                .filter(flat -> UUID_PATTERN.matcher(flat.uuid()).matches())
                .findFirst();
    }

    /** The name of the creator's group, if this is a group of a flat project. */
    public Optional<String> creatorsOf(Group group) {
        return read(group).map(flat -> flat.uuid() + Tie.CREATOR.suffix());
    }

    /** Why a project without this creator's group gives nothing. */
    public static String lacks(String creators) {
        return "there is no group " + quote(creators) + " to say when the project ends; it counts as expired";
    }

    /** The project of one of its groups. Its tags, expiry and deletion stand on the creator's group, so it needs one. */
    Optional<LiveProject> projectOf(Group group, String uuid, Person person) {
        String name = uuid + Tie.CREATOR.suffix();
        Optional<Group> creators = person.tree().child(Objects.requireNonNull(group.parent()), name);
        if (creators.isEmpty()) {
            person.tree().report(Problem.ofGroup(group.path(), lacks(name)));
        }
        return creators.flatMap(found -> LiveProject.describedBy(found, uuid, uuid, person.now()));
    }

    /** The creator's group of the project with this UUID, if there is one. */
    Optional<Group> find(Group fabric, String uuid, GroupTree tree) {
        Optional<Group> above =
                Optional.of(fabric).filter(start -> UUID_PATTERN.matcher(uuid).matches());
        for (String name : parent.names().subList(1, parent.names().size())) {
            above = above.flatMap(group -> tree.child(group, name));
        }
        return above.flatMap(found -> tree.child(found, uuid + Tie.CREATOR.suffix()));
    }
}
