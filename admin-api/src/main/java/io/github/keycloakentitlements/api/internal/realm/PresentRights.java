package io.github.keycloakentitlements.api.internal.realm;

import io.github.keycloakentitlements.api.internal.rest.Caller;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.keycloak.models.ClientModel;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.RealmModel;
import org.keycloak.models.RoleContainerModel;
import org.keycloak.models.UserModel;
import org.keycloak.representations.AccessToken;
import org.keycloak.representations.AccessToken.Access;
import org.keycloak.services.managers.AuthenticationManager;
import org.keycloak.services.resources.admin.AdminAuth;
import org.keycloak.services.resources.admin.fgap.AdminPermissionEvaluator;
import org.keycloak.services.resources.admin.fgap.AdminPermissions;
import org.keycloak.util.JsonSerialization;

/**
 * An administrator's permissions, less those that have lapsed. Keycloak knows no expiry of groups, and may go by the
 * roles and groups in the token. So where either could matter, it is asked a second time, about the user as they now are.
 */
final class PresentRights {
    private PresentRights() {}

    static AdminPermissionEvaluator of(Caller caller, Instant now) {
        KeycloakSession session = caller.session();
        AdminAuth auth = caller.auth();
        AdminPermissionEvaluator stock = AdminPermissions.evaluator(session, caller.realm(), auth);
        UnexpiredUser user = new UnexpiredUser(session, auth.getRealm(), auth.getUser(), now);
        Map<String, List<?>> groupClaims = GroupClaims.corrected(auth, user);
        boolean lostGroups = user.hasLapsedGroups() || !groupClaims.isEmpty();
        if (lostGroups) {
            fillLightweightToken(session, auth);
        }
        Map<RoleContainerModel, Access> claimed = rolesInToken(caller);
        Map<RoleContainerModel, Access> held = new HashMap<>();
        claimed.forEach((owner, access) -> held.put(owner, heldOf(access, owner, user)));
        if (!lostGroups
                && held.entrySet().stream()
                        .allMatch(left -> left.getValue()
                                .getRoles()
                                .equals(Objects.requireNonNull(claimed.get(left.getKey()))
                                        .getRoles()))) {
            return stock;
        }
        AccessToken token = tokenWith(held, auth);
        token.getOtherClaims().putAll(groupClaims);
        AdminAuth present = new AdminAuth(auth.getRealm(), token, user, auth.getClient());
        return Overlays.both(
                AdminPermissionEvaluator.class,
                stock,
                AdminPermissions.evaluator(Overlays.withUser(session, user), caller.realm(), present));
    }

    /** 26.7 puts off finding the roles of such a token. By reflection, since the method's type has changed since 26.4. */
    private static void fillLightweightToken(KeycloakSession session, AdminAuth auth) {
        try {
            AuthenticationManager.class
                    .getMethod(
                            "resolveLightweightAccessTokenRoles",
                            KeycloakSession.class,
                            AccessToken.class,
                            RealmModel.class)
                    .invoke(null, session, auth.getToken(), auth.getRealm());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the roles of the caller's token cannot be found", e);
        }
    }

    /** Of the master realm's clients, of which there is one for each realm, only that for this realm counts. */
    private static Map<RoleContainerModel, Access> rolesInToken(Caller caller) {
        RealmModel home = caller.auth().getRealm();
        AccessToken token = caller.auth().getToken();
        Map<RoleContainerModel, Access> roles = new HashMap<>();
        roles.put(home, token.getRealmAccess());
        token.getResourceAccess().forEach((clientId, access) -> {
            if (home.equals(caller.realm())
                    || caller.realm().getMasterAdminClient().getClientId().equals(clientId)) {
                roles.put(home.getClientByClientId(clientId), access);
            }
        });
        roles.entrySet()
                .removeIf(entry -> entry.getKey() == null
                        || entry.getValue() == null
                        || entry.getValue().getRoles() == null);
        return roles;
    }

    private static Access heldOf(Access claimed, RoleContainerModel owner, UserModel user) {
        return new Access()
                .roles(claimed.getRoles().stream()
                        .filter(name -> Optional.ofNullable(owner.getRole(name))
                                .filter(user::hasRole)
                                .isPresent())
                        .collect(Collectors.toSet()));
    }

    /** It has no session and is not lightweight, or Keycloak would look up the stored user and their roles again. */
    private static AccessToken tokenWith(Map<RoleContainerModel, Access> roles, AdminAuth auth) {
        AccessToken token = copyOf(auth.getToken());
        token.id(UUID.randomUUID().toString()).subject(auth.getUser().getId());
        token.setSessionId(null);
        token.setRealmAccess(roles.getOrDefault(auth.getRealm(), new Access().roles(Set.of())));
        Map<String, Access> ofClients = new HashMap<>();
        roles.forEach((owner, access) -> {
            if (owner instanceof ClientModel client) {
                ofClients.put(client.getClientId(), access);
            }
        });
        token.setResourceAccess(ofClients);
        return token;
    }

    private static AccessToken copyOf(AccessToken token) {
        try {
            return JsonSerialization.readValue(JsonSerialization.writeValueAsBytes(token), AccessToken.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
