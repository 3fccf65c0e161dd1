package io.github.keycloakentitlements.mapper.internal.groups;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.keycloak.models.GroupModel;
import org.keycloak.models.ModelException;
import org.keycloak.models.UserModel;
import org.keycloak.models.cache.CachedUserModel;
import org.keycloak.models.utils.ReadOnlyUserModelDelegate;
import org.keycloak.storage.DatastoreProvider;
import org.keycloak.storage.StoreManagers;

/**
 * Keycloak adds the groups to its cached copy of a user when they are first asked for. If the user's directory is down
 * just then, it keeps them without the directory's groups. So each copy is compared with the directory once.
 */
final class CachedGroups {
    private CachedGroups() {}

    static boolean areConfirmed(UserModel user) {
        return user instanceof CachedUserModel cached
                && cached.getCachedWith().containsKey(CachedGroups.class)
                && !cached.isMarkedForEviction();
    }

    /** The groups of a directory's user. Empty if the directory does not answer now. */
    static Optional<List<GroupModel>> confirm(CachedUserModel user, List<GroupModel> cached, GroupTree tree) {
        @SuppressWarnings("unchecked")
        Map<Object, Object> kept = user.getCachedWith();
        List<GroupModel> fresh;
        try {
            UserModel stored = ((StoreManagers) tree.session().getProvider(DatastoreProvider.class))
                    .userStorageManager()
                    .getUserById(tree.realm(), user.getId());
            if (stored == null || (stored instanceof ReadOnlyUserModelDelegate && !stored.isEnabled())) {
                return Optional.empty();
            }
            fresh = stored.getGroupsStream().toList();
        } catch (ModelException directoryIsDown) {
            return Optional.empty();
        }
        if (idsOf(fresh).equals(idsOf(cached))) {
            kept.put(CachedGroups.class, true);
            return Optional.of(cached);
        }
        user.invalidate();
        return Optional.of(fresh);
    }

    private static Set<String> idsOf(List<GroupModel> groups) {
        return groups.stream()
                .filter(group -> group.getType() == GroupModel.Type.REALM)
                .map(GroupModel::getId)
                .collect(Collectors.toSet());
    }
}
