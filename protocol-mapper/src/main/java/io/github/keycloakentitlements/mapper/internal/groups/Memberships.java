package io.github.keycloakentitlements.mapper.internal.groups;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.keycloak.models.GroupModel;
import org.keycloak.models.UserModel;
import org.keycloak.models.UserProvider;
import org.keycloak.models.cache.CachedUserModel;

/** The groups that a user is directly in. Only a certain membership grants, and every possible one restricts. */
final class Memberships {
    private static final String WITHHELD = "; claims that can restrict are withheld";

    private final UserModel user;
    private final GroupTree tree;
    private final List<DirectoryMapper> mappers;
    private final List<Group> certain = new ArrayList<>();
    private final List<Group> doubtful = new ArrayList<>();
    private @Nullable Set<String> storedIds;
    private boolean allKnown = true;

    Memberships(UserModel user, GroupTree tree) {
        this.user = user;
        this.tree = tree;
        this.mappers = tree.directories().mappersOf(user);
        List<GroupModel> models = Unfiltered.read(tree.session(), this::read);
        if (models.size() > ReadLimits.MEMBERSHIPS) {
            unknown("they are in more groups than the limit of " + ReadLimits.MEMBERSHIPS + "; none of them is read");
            return;
        }
        for (GroupModel model : models) {
            Optional<Group> placed = tree.place(model);
            if (placed.isPresent()) {
                add(placed.get());
            } else if (model.getType() == GroupModel.Type.REALM) {
                unknown("the parents of their group " + quote(model.getId()) + " do not reach the top" + WITHHELD);
            }
        }
    }

    List<Group> certain() {
        return certain;
    }

    /** With every group that a directory may have meant. */
    Collection<Group> possible() {
        if (doubtful.isEmpty()) {
            return certain;
        }
        Set<Group> possible = new LinkedHashSet<>(certain);
        for (Group group : doubtful) {
            possible.add(group);
            mappers.forEach(mapper -> possible.addAll(tree.directories().namesakes(mapper, group)));
        }
        return possible;
    }

    /** False if a group could not be read, so that a restriction may be missing. */
    boolean areAllKnown() {
        return allKnown;
    }

    private List<GroupModel> read() {
        List<GroupModel> groups = user.getGroupsStream().toList();
        if (mappers.stream().noneMatch(DirectoryMapper::asksDirectory) || CachedGroups.areConfirmed(user)) {
            return groups;
        }
        if (mappers.stream().anyMatch(DirectoryMapper::nested)
                && CachedGroupList.wasPartial(tree.session(), tree.realm())) {
            unknown("Keycloak looked for their groups among those that a limited administrator sees" + WITHHELD
                    + " this once");
            if (user instanceof CachedUserModel cached) {
                cached.invalidate();
            }
            return groups;
        }
        if (!(user instanceof CachedUserModel cached)) {
            return groups;
        }
        Optional<List<GroupModel>> confirmed = CachedGroups.confirm(cached, groups, tree);
        if (confirmed.isEmpty()) {
            unknown("their directory does not answer" + WITHHELD);
        }
        return confirmed.orElse(groups);
    }

    private void add(Group group) {
        for (DirectoryMapper mapper : mappers) {
            Optional<String> confusion = tree.directories().confusion(mapper, group);
            if (confusion.isPresent()) {
                doubtful.add(group);
                if (!wasGivenInKeycloak(group, mapper)) {
                    tree.report(Problem.ofGroup(
                            group.path(), confusion.get() + "; the group gives that directory's users nothing"));
                    return;
                }
            }
        }
        certain.add(group);
    }

    /** A read-only mapper stores no membership, so one in Keycloak's database is of this very group. */
    private boolean wasGivenInKeycloak(Group group, DirectoryMapper mapper) {
        if (mapper.mode() != DirectoryMapper.Mode.READ_ONLY || group.path().isWithin(Subtrees.FABRIC)) {
            return false;
        }
        if (storedIds == null) {
            storedIds = Unfiltered.read(tree.session(), this::readStoredIds);
        }
        return storedIds.contains(group.model().getId());
    }

    private Set<String> readStoredIds() {
        UserModel row = tree.session().getProvider(UserProvider.class).getUserById(tree.realm(), user.getId());
        return row == null
                ? Set.of()
                : row.getGroupsStream().map(GroupModel::getId).collect(Collectors.toSet());
    }

    private void unknown(String cause) {
        allKnown = false;
        tree.report(new Problem("user " + quote(user.getId()), cause));
    }
}
