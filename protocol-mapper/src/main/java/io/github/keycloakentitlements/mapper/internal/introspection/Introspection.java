package io.github.keycloakentitlements.mapper.internal.introspection;

import io.github.keycloakentitlements.mapper.internal.narrowing.RealmUse;
import io.github.keycloakentitlements.mapper.internal.request.MappersRun;
import io.github.keycloakentitlements.mapper.internal.wlcg.IssuedScopes;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.keycloak.models.AuthenticatedClientSessionModel;
import org.keycloak.models.ClientModel;
import org.keycloak.models.ClientScopeModel;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.UserSessionModel;
import org.keycloak.representations.AccessToken;
import org.keycloak.services.util.DefaultClientSessionContext;

/**
 * One introspection, after Keycloak's handling. Whatever it shows of ours, a mapper has worked out just now. A mapper
 * could not see to that, since Keycloak does not call one whose client scope the person or the client has lost.
 */
record Introspection(KeycloakSession session, UserSessionModel user, AccessToken presented) {
    AccessToken corrected(AccessToken answer) {
        ClientModel client = user.getRealm().getClientByClientId(presented.getIssuedFor());
        AuthenticatedClientSessionModel signIn = user.getAuthenticatedClientSessionByClient(client.getId());
        if (IssuedScopes.areCopiedInto(answer, MappersRun.in(session))) {
            new IssuedScopes(presented, client)
                    .removeFrom(answer, () -> signIn == null ? List.of() : stillAllowed(signIn));
        }
        // After an impersonation by the legacy token exchange, Keycloak runs no mapper and answers with the token
        // itself.
        if (signIn == null && clientsOf(client).anyMatch(each -> RealmUse.hasOurMapper(each, session))) {
            answer.getOtherClaims().clear();
        }
        return answer;
    }

    /** Of the client scopes that the token names, those that Keycloak would give this person now. */
    private List<ClientScopeModel> stillAllowed(AuthenticatedClientSessionModel signIn) {
        return DefaultClientSessionContext.fromClientSessionAndScopeParameter(signIn, presented.getScope(), session)
                .getClientScopesStream()
                .toList();
    }

    /** That exchange fills a token by the mappers of its audience. */
    private Stream<ClientModel> clientsOf(ClientModel issuedFor) {
        Stream<ClientModel> audience = Stream.ofNullable(presented.getAudience())
                .flatMap(Stream::of)
                .map(user.getRealm()::getClientByClientId)
                .filter(Objects::nonNull);
        return Stream.concat(Stream.of(issuedFor), audience);
    }
}
