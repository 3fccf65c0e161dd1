package io.github.keycloakentitlements.mapper.internal.groups;

import io.github.keycloakentitlements.policy.internal.Expiry;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keycloak.models.GroupModel;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.RealmModel;

/** The part of a realm's groups that one request has touched. It reads each once, whoever is signed in. */
public final class GroupTree {
    private final KeycloakSession session;
    private final RealmModel realm;
    private final Consumer<Problem> problems;
    private final UnaryOperator<GroupModel> lens;
    private final Map<String, Group> byId = new HashMap<>();
    private @Nullable DirectoryGroups directories;

    public GroupTree(KeycloakSession session, RealmModel realm, Consumer<Problem> problems) {
        this(session, realm, problems, UnaryOperator.identity());
    }

    /** Reads each group's attributes through a lens, so that a preview can suppose other values. */
    public GroupTree(
            KeycloakSession session, RealmModel realm, Consumer<Problem> problems, UnaryOperator<GroupModel> lens) {
        this.lens = lens;
        this.session = session;
        this.realm = realm;
        this.problems = problems;
    }

    /** Empty for an organization's group, and for one whose parent links do not reach the top. */
    public Optional<Group> place(GroupModel model) {
        Group parent = byId.get(model.getParentId());
        if (parent == null || model.getType() != GroupModel.Type.REALM) {
            return placeWithAncestors(model);
        }
        Group placed = byId.get(model.getId());
        return Optional.of(placed == null ? placeUnder(parent, lens.apply(model)) : placed);
    }

    private Optional<Group> placeWithAncestors(GroupModel model) {
        Deque<GroupModel> unplaced = new ArrayDeque<>();
        Set<String> onTheWay = new HashSet<>();
        Group placed = byId.get(model.getId());
        GroupModel next = model;
        while (placed == null) {
            if (next == null || next.getType() != GroupModel.Type.REALM || !onTheWay.add(next.getId())) {
                return Optional.empty();
            }
            unplaced.push(next);
            String parentId = next.getParentId();
            if (parentId == null) {
                break;
            }
            placed = byId.get(parentId);
            next = placed == null ? next.getParent() : null;
        }
        for (GroupModel child : unplaced) {
            placed = placeUnder(placed, lens.apply(child));
        }
        return Optional.ofNullable(placed);
    }

    /** Keycloak's cache of names can point at a group since renamed or moved, so each answer is checked. */
    public Optional<Group> child(Group parent, String name) {
        GroupPath path = parent.path().child(name);
        return Unfiltered.read(
                session,
                () -> matching(Stream.ofNullable(session.groups().getGroupByName(realm, parent.model(), name)), path)
                        .or(() -> matching(parent.model().getSubGroupsStream(name, true, null, null), path)));
    }

    public DirectoryGroups directories() {
        if (directories == null) {
            directories = new DirectoryGroups(this);
        }
        return directories;
    }

    /** The groups that have been read so far. */
    public List<Group> placed() {
        return List.copyOf(byId.values());
    }

    public KeycloakSession session() {
        return session;
    }

    public RealmModel realm() {
        return realm;
    }

    public void report(Problem problem) {
        problems.accept(problem);
    }

    private Optional<Group> matching(Stream<GroupModel> candidates, GroupPath path) {
        return candidates.toList().stream()
                .flatMap(model -> place(model).stream())
                .filter(group -> group.path().equals(path))
                .findFirst();
    }

    private Group placeUnder(@Nullable Group parent, GroupModel model) {
        GroupPath path = (parent == null ? GroupPath.TOP : parent.path()).child(model.getName());
        Expiry expiry = OwnExpiry.of(model, path, problems).earlier(parent == null ? Expiry.NEVER : parent.expiry());
        Group group = new Group(model, parent, path, expiry);
        byId.put(model.getId(), group);
        return group;
    }
}
