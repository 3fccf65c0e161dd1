package io.github.keycloakentitlements.api.internal.projects;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.api.internal.rest.Refusal;
import io.github.keycloakentitlements.mapper.internal.groups.Directory;
import io.github.keycloakentitlements.mapper.internal.groups.DirectoryMapper;
import io.github.keycloakentitlements.mapper.internal.groups.Group;
import io.github.keycloakentitlements.mapper.internal.groups.GroupPath;
import io.github.keycloakentitlements.mapper.internal.groups.GroupTree;
import io.github.keycloakentitlements.mapper.internal.groups.Subtrees;
import jakarta.ws.rs.core.Response.Status;
import java.util.List;
import java.util.Optional;
import org.keycloak.models.ModelDuplicateException;
import org.keycloak.models.ModelException;
import org.keycloak.models.ModelIllegalStateException;
import org.keycloak.models.UserModel;
import org.keycloak.models.UserProvider;
import org.keycloak.models.utils.ReadOnlyUserModelDelegate;
import org.keycloak.storage.ReadOnlyException;

/**
 * Reads and changes the members of projects' groups, in a realm where a directory may hold some. Keycloak's LDAP group
 * mappers go by a group's bare name, so each change is checked before it can reach another group of that name.
 */
record DirectoryMembers(GroupTree tree) {
    void requireRoomForProjects() {
        tree.directories().mappers().stream()
                .filter(mapper -> mapper.directory().isEnabled() && mapper.coversProjects())
                .findFirst()
                .ifPresent(mapper -> {
                    throw confusable(mapper.title() + " would take a new project for a directory group of its name");
                });
    }

    /** Leaves out those whom a directory lists only because one of its groups has the same name. */
    List<UserModel> of(Group group, int first, int max) {
        boolean byName = tree.directories().mappers().stream()
                .anyMatch(mapper -> !mapper.rootIsMissing() && Subtrees.PROJECTS.isWithin(mapper.path()));
        return (byName ? database() : tree.session().users())
                .getGroupMembersStream(tree.realm(), group.model(), first, max)
                .toList();
    }

    /** Returns if the user's being in the group would give its role, and no other. */
    void requireClear(UserModel user, Group group) {
        for (DirectoryMapper mapper : tree.directories().mappersOf(user)) {
            tree.directories().confusionOnJoining(mapper, group).ifPresent(cause -> {
                throw confusable(cause);
            });
        }
    }

    void join(UserModel user, Group group) {
        change(user, () -> user.joinGroup(group.model()));
    }

    /** Afterwards the user is in no group at or below the path. False if they were in none before. */
    boolean leaveAllWithin(GroupPath path, UserModel user) {
        List<DirectoryMapper> mappers = tree.directories().mappersOf(user);
        requireAnswer(user, mappers, path);
        boolean changed = leaveInDatabase(user, path);
        for (Group group : membershipsWithin(path, user)) {
            if (mappers.isEmpty() || mappers.stream().anyMatch(mapper -> mapper.writes(group.path()))) {
                requireClear(user, group);
                change(user, () -> user.leaveGroup(group.model()));
                changed = true;
            }
        }
        membershipsWithin(path, user).stream().findFirst().ifPresent(group -> {
            String holder = mappers.stream()
                    .filter(mapper -> mapper.reads(group.path()))
                    .map(DirectoryMapper::title)
                    .findFirst()
                    .orElseGet(() -> storeOf(user));
            throw held(holder + " keeps " + quote(user.getUsername()) + " in " + quote(group.path())
                    + ", and Keycloak may not change that: remove them in the directory");
        });
        return changed;
    }

    /** Removes the members that Keycloak stores. A directory is left as it is. */
    void empty(Group group) {
        for (UserModel member : of(group, -1, -1)) {
            UserModel user = Caches.bypass(tree.session().users().getUserById(tree.realm(), member.getId()));
            if (Directory.of(user, tree.realm()).isEmpty()) {
                user.leaveGroup(group.model());
            } else {
                leaveInDatabase(user, group.path());
            }
        }
    }

    /**
     * Removes only what Keycloak itself stores for a directory's user. Asked to do so, a group mapper would also take
     * them out of the directory group of the same name, even for a group outside its path.
     */
    private boolean leaveInDatabase(UserModel user, GroupPath path) {
        Optional<UserModel> stored = Directory.of(user, tree.realm()).isEmpty()
                ? Optional.empty()
                : Optional.ofNullable(database().getUserById(tree.realm(), user.getId()));
        List<Group> held = stored.map(row -> membershipsWithin(path, row)).orElse(List.of());
        held.forEach(group -> stored.orElseThrow().leaveGroup(group.model()));
        return !held.isEmpty();
    }

    List<Group> membershipsWithin(GroupPath path, UserModel user) {
        return user.getGroupsStream().toList().stream()
                .flatMap(model -> tree.place(model).stream())
                .filter(group -> group.path().isWithin(path))
                .distinct()
                .toList();
    }

    /** Keycloak shows a user whose directory is off or down as disabled and read-only, without the directory's groups. */
    private void requireAnswer(UserModel user, List<DirectoryMapper> mappers, GroupPath path) {
        for (DirectoryMapper mapper : mappers) {
            boolean mayHold = mapper.asksDirectory()
                    && (mapper.reads(path) || mapper.path().isWithin(path));
            if (mayHold && user instanceof ReadOnlyUserModelDelegate && !user.isEnabled()) {
                throw held(mapper.title() + " may keep " + quote(user.getUsername()) + " in " + quote(path)
                        + ", and its directory is disabled or does not answer");
            }
        }
    }

    private void change(UserModel user, Runnable change) {
        try {
            change.run();
        } catch (ReadOnlyException | ModelException e) {
            boolean raced = e instanceof ModelDuplicateException || e instanceof ModelIllegalStateException;
            if (raced || !user.isFederated()) {
                throw e;
            }
            throw held(storeOf(user) + " does not let the groups of " + quote(user.getUsername()) + " be changed: "
                    + e.getMessage());
        }
    }

    private String storeOf(UserModel user) {
        return Directory.of(user, tree.realm())
                .map(directory -> "the directory " + quote(directory.name()))
                .orElse("the user's store");
    }

    /** Keycloak's own tables, past its cache and every user store. */
    private UserProvider database() {
        return tree.session().getProvider(UserProvider.class);
    }

    private static Refusal confusable(String cause) {
        return new Refusal(
                Status.CONFLICT,
                "confusable_group",
                cause + "; an administrator must give it a Groups Path of its own, outside /fabric");
    }

    private static Refusal held(String description) {
        return new Refusal(Status.CONFLICT, "read_only", description);
    }
}
