package io.github.keycloakentitlements.it.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/** What the realm should hold. Each step changes this as it changes the {@link LiveRealm}. */
final class Realm {
    static final List<String> FABRIC = List.of("fabric");
    static final List<String> LEADS = List.of("fabric", "project-leads");
    static final List<String> OPERATORS = List.of("fabric", "facility-operators");
    static final List<String> PROJECTS = List.of("fabric", "projects");
    static final List<String> FLAT = List.of("fabric", "flat");

    /** No step renames, moves or deletes these. */
    static final List<List<String>> FIXED = List.of(FABRIC, PROJECTS, FLAT);

    final Group root = Group.root();
    final List<Person> people = new ArrayList<>();
    final Map<String, List<Settings>> clients = new TreeMap<>();
    boolean fineGrainedPermissions;
    boolean usersEditAttributes;

    List<Group> groups() {
        return root.subtree().skip(1).toList();
    }

    List<Group> groups(Predicate<Group> wanted) {
        return groups().stream().filter(wanted).toList();
    }

    Optional<Group> find(List<String> path) {
        return groups(group -> group.path().equals(path)).stream().findFirst();
    }

    Group projects() {
        return find(PROJECTS).orElseThrow();
    }

    /** Whether a change to the group can show in a token: it has a member, or holds the terms of a flat project. */
    boolean matters(Group group) {
        return FabricModel.describesAFlatProject(group)
                || people.stream()
                        .flatMap(person -> person.memberships().stream())
                        .anyMatch(membership -> membership.line().contains(group));
    }

    void delete(Group group) {
        people.forEach(person -> group.subtree().forEach(person.memberships()::remove));
        group.detach();
    }

    @Override
    public String toString() {
        List<String> lines = new ArrayList<>();
        lines.add("fine-grained permissions: " + fineGrainedPermissions + "; users edit their attributes: "
                + usersEditAttributes);
        for (Group group : groups()) {
            Map<String, List<String>> attributes = new TreeMap<>();
            group.attributes().forEach((key, values) -> attributes.put(key, Value.texts(values)));
            attributes.computeIfPresent(
                    Group.CREATOR,
                    (key, ids) -> people.stream()
                            .filter(person -> ids.contains(person.id()))
                            .map(Person::name)
                            .toList());
            lines.add("group " + group + " " + attributes);
        }
        people.forEach(person -> lines.add("user %s, email verified: %s, %s, in %s"
                .formatted(person, person.emailVerified(), person.attributes(), person.memberships())));
        clients.forEach((client, mappers) -> mappers.forEach(mapper -> lines.add("client " + client + ": " + mapper)));
        return String.join("\n", lines);
    }
}
