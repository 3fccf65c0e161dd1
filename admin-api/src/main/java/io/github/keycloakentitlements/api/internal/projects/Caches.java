package io.github.keycloakentitlements.api.internal.projects;

import io.github.keycloakentitlements.mapper.internal.groups.Group;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.UserModel;
import org.keycloak.models.cache.CacheRealmProvider;
import org.keycloak.models.cache.CachedUserModel;

/**
 * A node tells the others of a change after its commit. If it dies in between, their caches stay wrong. So no call may
 * conclude from a cache that it has nothing to do, and one that finds its work done must still tell all nodes.
 */
final class Caches {
    private Caches() {}

    /** The user as their store has them. Every node drops its copy when the transaction ends. */
    static UserModel bypass(UserModel user) {
        return user instanceof CachedUserModel cached ? cached.getDelegateForUpdate() : user;
    }

    /** Has every node drop the project, and what it knows of the groups above, even after a rollback. */
    static void drop(KeycloakSession session, Group project) {
        CacheRealmProvider cache = session.getProvider(CacheRealmProvider.class);
        for (Group group = project; cache != null && group != null; group = group.parent()) {
            cache.registerInvalidation(group.model().getId());
        }
    }
}
