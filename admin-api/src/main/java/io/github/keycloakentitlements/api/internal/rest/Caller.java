package io.github.keycloakentitlements.api.internal.rest;

import java.util.Collection;
import java.util.Set;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.RealmModel;
import org.keycloak.models.UserModel;
import org.keycloak.protocol.oidc.utils.WebOriginsUtils;
import org.keycloak.services.resources.admin.AdminAuth;
import org.keycloak.services.resources.admin.AdminEventBuilder;

/**
 * A signed-in user, whose token Keycloak has checked against their live session.
 *
 * @param realm the one that the call is about. An administrator may belong to the master realm instead
 * @param held the locks of the call's transaction
 */
public record Caller(KeycloakSession session, RealmModel realm, AdminAuth auth, Set<Lock> held) {
    public UserModel user() {
        return auth.getUser();
    }

    /** Returns if all that the call has read so far was read under these locks. Otherwise the call starts again, with them. */
    public void lock(Collection<Lock> locks) {
        if (!held.containsAll(locks)) {
            throw new Turn.LocksNeeded(locks);
        }
    }

    /** An admin event in the caller's name. It is stored in the transaction of the change. */
    public AdminEventBuilder event() {
        return new AdminEventBuilder(realm, auth, session, session.getContext().getConnection());
    }

    boolean allowsOrigin(String origin) {
        return WebOriginsUtils.resolveValidWebOrigins(session, auth.getClient()).stream()
                .anyMatch(allowed -> allowed.equals("*") || allowed.equals(origin));
    }
}
