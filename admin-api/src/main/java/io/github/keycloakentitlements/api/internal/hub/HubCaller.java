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
import java.util.stream.Stream;
import org.keycloak.models.ClientModel;
import org.keycloak.models.ProtocolMapperContainerModel;
import org.keycloak.models.ProtocolMapperModel;
import org.keycloak.models.UserModel;
import org.keycloak.representations.AccessToken;

/**
 * The bearer of an access token.
 *
 * @param mappers the hub mappers of the token's client and scopes that have good settings
 */
record HubCaller(UserModel user, List<HubSettings> mappers) {
    static HubCaller of(Caller caller) {
        return new HubCaller(
                caller.user(), mappers(caller.auth().getClient(), caller.auth().getToken()));
    }

    private static List<HubSettings> mappers(ClientModel client, AccessToken token) {
        if (Scopes.of(token, client.getRealm()).narrowing().narrows()) {
            return List.of();
        }
        List<String> scopes =
                List.of(Objects.requireNonNullElse(token.getScope(), "").split(" ", -1));
        List<ProtocolMapperContainerModel> containers = new ArrayList<>(List.of(client));
        containers.addAll(client.getClientScopes(true).values());
        client.getClientScopes(false).forEach((name, scope) -> {
            if (scopes.contains(name)) {
                containers.add(scope);
            }
        });
        return containers.stream()
                .flatMap(ProtocolMapperContainerModel::getProtocolMappersStream)
                .filter(mapper -> HubMapper.ID.equals(mapper.getProtocolMapper()))
                .flatMap(HubCaller::settingsOf)
                .toList();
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
