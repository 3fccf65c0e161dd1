package io.github.keycloakentitlements.api.internal.realm;

import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Map;
import org.keycloak.connections.jpa.JpaConnectionProvider;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.RealmModel;
import org.keycloak.models.jpa.GroupAdapter;
import org.keycloak.models.jpa.entities.GroupEntity;

/** Keycloak locks no group by itself: two simultaneous lists of values would be stored as their union. */
public final class GroupLock {
    private GroupLock() {}

    /** Has other changes to the group wait for this transaction, and returns its attributes as the database has them. */
    public static Map<String, List<String>> take(KeycloakSession session, RealmModel realm, String id) {
        EntityManager database =
                session.getProvider(JpaConnectionProvider.class).getEntityManager();
        GroupEntity row = database.find(GroupEntity.class, id);
        database.refresh(row, LockModeType.PESSIMISTIC_WRITE);
        return new GroupAdapter(session, realm, database, row).getAttributes();
    }
}
