package io.github.keycloakentitlements.mapper.internal.token;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.keycloak.models.ClientModel;
import org.keycloak.models.ClientSessionContext;
import org.keycloak.models.ProtocolMapperContainerModel;
import org.keycloak.models.ProtocolMapperModel;
import org.keycloak.util.TokenUtil;

/**
 * What a service could fetch with the tokens of one request. Userinfo and introspection find a token's mappers by its
 * {@code scope}, which need not name every scope.
 */
record Fetching(Set<ProtocolMapperModel> foundAgain, boolean userinfoAnswers) {
    static Fetching of(ClientSessionContext context) {
        Set<String> defaults =
                context.getClientSession().getClient().getClientScopes(true).keySet();
        return new Fetching(
                context.getClientScopesStream()
                        .filter(scope -> scope instanceof ClientModel
                                || scope.isIncludeInTokenScope()
                                || defaults.contains(scope.getName()))
                        .flatMap(ProtocolMapperContainerModel::getProtocolMappersStream)
                        .collect(Collectors.toSet()),
                TokenUtil.isOIDCRequest(context.getScopeString()));
    }

    /** A service may ask either endpoint, and could not tell a part of a claim from the whole. */
    boolean givesWhole(List<ProtocolMapperModel> instances) {
        boolean introspected = instances.stream().anyMatch(Place.INTROSPECTION::shows);
        boolean atUserinfo = userinfoAnswers && instances.stream().anyMatch(Place.USERINFO::shows);
        return foundAgain.containsAll(instances)
                && (introspected || atUserinfo)
                && (!introspected || instances.stream().allMatch(Place.INTROSPECTION::shows))
                && (!atUserinfo || instances.stream().allMatch(Place.USERINFO::shows));
    }
}
