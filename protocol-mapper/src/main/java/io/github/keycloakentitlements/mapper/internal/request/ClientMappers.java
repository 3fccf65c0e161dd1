package io.github.keycloakentitlements.mapper.internal.request;

import java.util.stream.Stream;
import org.keycloak.models.ClientModel;
import org.keycloak.models.ClientScopeModel;
import org.keycloak.models.ProtocolMapperModel;

/** The mappers that a request of a client can bring to run. */
public final class ClientMappers {
    private ClientMappers() {}

    /** The client's own, and those of its default and optional scopes. */
    public static Stream<ProtocolMapperModel> of(ClientModel client) {
        Stream<ClientScopeModel> scopes =
                Stream.of(true, false).flatMap(byDefault -> client.getClientScopes(byDefault).values().stream());
        return Stream.concat(Stream.of(client), scopes).flatMap(ClientScopeModel::getProtocolMappersStream);
    }
}
