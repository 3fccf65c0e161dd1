package io.github.keycloakentitlements.api.internal.rest;

import jakarta.persistence.LockModeType;
import java.util.Comparator;
import org.keycloak.connections.jpa.JpaConnectionProvider;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.RealmModel;
import org.keycloak.models.cache.CacheRealmProvider;
import org.keycloak.models.jpa.entities.GroupEntity;
import org.keycloak.models.jpa.entities.RealmEntity;

/** A row on which changes take turns. Keycloak locks none by itself, and would store two lists of values as their union. */
public record Lock(Kind kind, String id) {
    /** All transactions take their locks in this order, so that none waits for another in a circle. */
    static final Comparator<Lock> ORDER = Comparator.comparing(Lock::kind).thenComparing(Lock::id);

    public enum Kind {
        REALM,
        GROUP
    }

    public static Lock onGroup(String id) {
        return new Lock(Kind.GROUP, id);
    }

    public static Lock onSettingsOf(RealmModel realm) {
        return new Lock(Kind.REALM, realm.getId());
    }

    /** Holds the row until the transaction ends. Whoever held it before may not have told the caches yet. */
    void take(KeycloakSession session) {
        Class<?> table = kind == Kind.GROUP ? GroupEntity.class : RealmEntity.class;
        session.getProvider(JpaConnectionProvider.class)
                .getEntityManager()
                .find(table, id, LockModeType.PESSIMISTIC_WRITE);
        CacheRealmProvider cache = session.getProvider(CacheRealmProvider.class);
        if (cache != null && kind == Kind.GROUP) {
            cache.registerGroupInvalidation(id);
        }
    }
}
