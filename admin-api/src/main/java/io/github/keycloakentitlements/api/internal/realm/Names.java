package io.github.keycloakentitlements.api.internal.realm;

import java.util.Optional;
import org.keycloak.connections.jpa.JpaConnectionProvider;
import org.keycloak.models.GroupModel;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.RealmModel;
import org.keycloak.models.UserModel;

/**
 * Looks up the names and ids that come from outside. MariaDB takes an id in capitals, or a name with other accents, for
 * the stored one. Keycloak would then change the row and clear its cache under the wrong id, so only the exact one counts.
 */
public final class Names {
    private static final int LONGEST = 255;

    private Names() {}

    /** Whether Keycloak could hold this name or id. Asking some databases for one that it could not is an error. */
    public static boolean canBeStored(String text) {
        return !text.isBlank() && text.length() <= LONGEST && text.chars().noneMatch(Character::isISOControl);
    }

    static Optional<GroupModel> groupWithId(KeycloakSession session, RealmModel realm, String id) {
        return exactId(session, "GroupEntity", id).map(exact -> session.groups().getGroupById(realm, exact));
    }

    public static Optional<UserModel> userWithId(KeycloakSession session, RealmModel realm, String id) {
        return exactId(session, "UserEntity", id).map(exact -> session.users().getUserById(realm, exact));
    }

    /** In any case, as at sign-in. */
    public static Optional<UserModel> userNamed(KeycloakSession session, RealmModel realm, String username) {
        return Optional.of(username)
                .filter(Names::canBeStored)
                .map(name -> session.users().getUserByUsername(realm, name))
                .filter(user -> user.getUsername().equalsIgnoreCase(username));
    }

    /** An id with no row passes, since a user may be held in another store. */
    private static Optional<String> exactId(KeycloakSession session, String entity, String id) {
        return Optional.of(id)
                .filter(Names::canBeStored)
                .filter(given -> session
                        .getProvider(JpaConnectionProvider.class)
                        .getEntityManager()
                        .createQuery("select e.id from " + entity + " e where e.id = :id", String.class)
                        .setParameter("id", given)
                        .getResultList()
                        .stream()
                        .allMatch(given::equals));
    }
}
