package io.github.keycloakentitlements.api.internal.hub;

import io.github.keycloakentitlements.api.internal.rest.Caller;
import io.github.keycloakentitlements.mapper.internal.hub.HubMapper;
import io.github.keycloakentitlements.mapper.internal.hub.HubSettings;
import io.github.keycloakentitlements.mapper.internal.narrowing.Scopes;
import io.github.keycloakentitlements.policy.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keycloak.models.ClientModel;
import org.keycloak.models.ClientScopeModel;
import org.keycloak.models.ProtocolMapperContainerModel;
import org.keycloak.models.ProtocolMapperModel;
import org.keycloak.models.RoleModel;
import org.keycloak.models.UserModel;
import org.keycloak.models.utils.RoleUtils;
import org.keycloak.representations.AccessToken;

/**
 * The bearer of an access token.
 *
 * @param mappers the hub mappers of the token's client, and of its scopes that the user may use now, that have good settings
 */
record HubCaller(UserModel user, List<HubSettings> mappers) {
    static HubCaller of(Caller caller) {
        return new HubCaller(
                caller.user(), mappers(caller.auth().getClient(), caller.auth().getToken(), caller.user()));
    }

    private static List<HubSettings> mappers(ClientModel client, AccessToken token, UserModel user) {
        if (Scopes.of(token, client.getRealm()).narrowing().narrows()) {
            return List.of();
        }
        List<String> scopes =
                List.of(Objects.requireNonNullElse(token.getScope(), "").split(" ", -1));
        List<ClientScopeModel> containers = new ArrayList<>(List.of(client));
        containers.addAll(client.getClientScopes(true).values());
        client.getClientScopes(false).forEach((name, scope) -> {
            if (scopes.contains(name)) {
                containers.add(scope);
            }
        });
        return containers.stream()
                .filter(owner -> owner instanceof ClientModel || mayUse(user, owner))
                .flatMap(ProtocolMapperContainerModel::getProtocolMappersStream)
                .filter(mapper -> HubMapper.ID.equals(mapper.getProtocolMapper()))
                .flatMap(HubCaller::settingsOf)
                .toList();
    }

    /** Keycloak's rule for a client scope that is limited to roles. */
    private static boolean mayUse(UserModel user, ClientScopeModel scope) {
        Set<RoleModel> needed = scope.getScopeMappingsStream().collect(Collectors.toSet());
        return needed.isEmpty()
                || RoleUtils.expandCompositeRoles(needed).stream().anyMatch(user::hasRole);
    }

    /** Bad settings were reported when the token was issued. */
    private static Stream<HubSettings> settingsOf(ProtocolMapperModel mapper) {
        try {
            return Stream.of(HubSettings.of(Objects.requireNonNullElse(mapper.getConfig(), Map.of())));
        } catch (InvalidInputException e) {
            return Stream.empty();
        }
    }
}
