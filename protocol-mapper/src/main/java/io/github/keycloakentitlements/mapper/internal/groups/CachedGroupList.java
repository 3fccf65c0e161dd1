package io.github.keycloakentitlements.mapper.internal.groups;

import java.util.stream.Collectors;
import org.keycloak.models.GroupModel;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.RealmModel;
import org.keycloak.models.cache.CacheRealmProvider;

/**
 * Keycloak caches the list of a realm's groups as its first reader saw it, and that may be a limited administrator. An
 * LDAP mapper that preserves inheritance finds a user's groups in that list, and passes over those that it lacks.
 */
final class CachedGroupList {
    private CachedGroupList() {}

    /** If it was, it is dropped for later requests. This one may have used it already, so its answer stays the same. */
    static boolean wasPartial(KeycloakSession session, RealmModel realm) {
        CacheRealmProvider cache = session.getProvider(CacheRealmProvider.class);
        if (cache == null || !realm.isAdminPermissionsEnabled()) {
            return false;
        }
        String cacheKey = realm.getId() + ".groups";
        String seen = CachedGroupList.class.getName() + cacheKey;
        if (session.getAttribute(seen) == null
                && !GroupNames.of(session, realm)
                        .areAllIn(realm.getGroupsStream().map(GroupModel::getId).collect(Collectors.toSet()))) {
            cache.registerInvalidation(cacheKey);
            session.setAttribute(seen, true);
        }
        return session.getAttribute(seen) != null;
    }
}
