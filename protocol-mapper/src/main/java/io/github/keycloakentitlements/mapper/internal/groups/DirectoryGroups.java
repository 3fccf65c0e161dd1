package io.github.keycloakentitlements.mapper.internal.groups;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keycloak.models.KeycloakSessionFactory;
import org.keycloak.models.UserModel;

/**
 * Says which groups a realm's LDAP group mappers can confuse. A membership of such a group proves nothing about a user
 * of that directory: they may have been put into another group of the same name. Nothing is read before it is needed.
 */
public final class DirectoryGroups {
    private final GroupTree tree;
    private @Nullable List<DirectoryMapper> mappers;
    private @Nullable GroupNames names;

    DirectoryGroups(GroupTree tree) {
        this.tree = tree;
    }

    /** Call it once as Keycloak starts, so that what is kept of a realm's groups never outlives a change. */
    public static void watch(KeycloakSessionFactory server) {
        server.register(GroupNames::onEvent);
    }

    /** Those of disabled directories too. */
    public List<DirectoryMapper> mappers() {
        if (mappers == null) {
            mappers = Directory.allOf(tree.realm()).stream()
                    .flatMap(directory -> directory.mappers(DirectoryMapper.TYPE).stream()
                            .map(settings -> DirectoryMapper.of(directory, settings, tree)))
                    .toList();
        }
        return mappers;
    }

    /** Those that have a say in this user's groups. A local user has none. */
    public List<DirectoryMapper> mappersOf(UserModel user) {
        return Directory.of(user, tree.realm())
                .map(directory -> mappers().stream()
                        .filter(mapper -> mapper.directory().id().equals(directory.id()))
                        .toList())
                .orElse(List.of());
    }

    /** Why being in the group proves nothing under this mapper. It names no other group, which may be a secret. */
    public Optional<String> confusion(DirectoryMapper mapper, Group group) {
        if (!mapper.reads(group.path())) {
            return Optional.empty();
        }
        if (mapper.rootIsMissing()) {
            return because(mapper, "has a Groups Path that does not exist, so it matches groups anywhere by name");
        }
        if (isFabricsOwn(mapper, group.path())) {
            return because(mapper, "takes FABRIC's groups for any directory groups of the same names");
        }
        if (isAnotherDirectorys(mapper, group.path())) {
            return because(mapper, "also matches the groups under the Groups Path of another directory");
        }
        return namesakeIds(mapper, group).findAny().isPresent()
                ? because(mapper, "cannot tell the groups named " + quote(group.name()) + " apart")
                : Optional.empty();
    }

    /** Why a directory's user who joins the group would not simply be in it afterwards. */
    public Optional<String> confusionOnJoining(DirectoryMapper mapper, Group group) {
        return mapper.writes(group.path()) && !mapper.reads(group.path())
                ? because(mapper, "writes members to a directory group that it reads back as another group")
                : confusion(mapper, group);
    }

    /** The other groups that the mapper can take for this one. */
    public List<Group> namesakes(DirectoryMapper mapper, Group group) {
        return namesakeIds(mapper, group)
                .flatMap(id -> Stream.ofNullable(tree.session().groups().getGroupById(tree.realm(), id)))
                .flatMap(model -> tree.place(model).stream())
                .toList();
    }

    /** Keycloak compares names exactly when it reads a membership. When it writes one, the directory compares them. */
    private Stream<String> namesakeIds(DirectoryMapper mapper, Group group) {
        boolean written = mapper.writes(group.path());
        // Once the Groups Path is renamed or moved, the group that was meant may be anywhere.
        boolean anyDepth = mapper.nested() || mapper.rootIsMissing();
        if (!written && !(anyDepth && mapper.reads(group.path()))) {
            return Stream.empty();
        }
        if (names == null) {
            names = GroupNames.of(tree.session(), tree.realm());
        }
        String rootId = mapper.root().map(root -> root.model().getId()).orElse("");
        return names.like(group.name(), mapper.root())
                .filter(other -> written
                        || (other.name().equals(group.name()) && !other.id().equals(rootId)))
                .map(GroupNames.Named::id)
                .filter(id -> !id.equals(group.model().getId()));
    }

    /** No operator chose these names to match a directory's, unless a Groups Path points right at them. */
    private static boolean isFabricsOwn(DirectoryMapper mapper, GroupPath group) {
        return group.isWithin(Subtrees.PROJECTS)
                ? mapper.coversProjects()
                : mapper.root().isEmpty() && (group.equals(Subtrees.LEADS) || group.equals(Subtrees.OPERATORS));
    }

    private boolean isAnotherDirectorys(DirectoryMapper mapper, GroupPath group) {
        return mappers().stream()
                .anyMatch(other ->
                        !other.directory().id().equals(mapper.directory().id())
                                && other.directory().isEnabled()
                                && other.reads(group)
                                && !mapper.path().isWithin(other.path()));
    }

    private static Optional<String> because(DirectoryMapper mapper, String cause) {
        return Optional.of(mapper.title() + " " + cause);
    }
}
