package io.github.keycloakentitlements.mapper.internal.narrowing;

import io.github.keycloakentitlements.mapper.internal.request.MappersRun;
import io.github.keycloakentitlements.mapper.internal.request.ReturnedParameter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keycloak.models.ClientModel;
import org.keycloak.models.ClientScopeModel;
import org.keycloak.models.KeycloakSession;
import org.keycloak.protocol.oidc.TokenManager;
import org.keycloak.protocol.oidc.TokenManager.AccessTokenResponseBuilder;
import org.keycloak.protocol.oidc.grants.ciba.channel.CIBAAuthenticationRequest;

/**
 * One step of a sign-in. Each scope that asks for less must get from the request to the token, and the client must be
 * able to hand back what it gets. Each method gives the reason for a refusal, if there is one.
 */
final class SignIn {
    private static final String UNUSABLE = "the token would not state every scope that asks for less: the client needs"
            + " project or entitlement as an optional, parameterized scope, included in the token's scope and"
            + " limited to no role";

    private final KeycloakSession session;
    private final ClientModel client;
    private final Narrowing kept;

    /** The scope is the one that Keycloak goes on with. */
    SignIn(KeycloakSession session, @Nullable String scope) {
        this(session, session.getContext().getClient(), scope);
    }

    SignIn(KeycloakSession session, ClientModel client, @Nullable String scope) {
        this.session = session;
        this.client = client;
        this.kept = Scopes.parse(scope, client).narrowing();
    }

    Optional<String> objectionToRequest() {
        return refusedIf(!SentScopes.narrowing(session, client).isWhollyIn(kept), SentScopes.PASSED_OVER)
                .or(() -> refusedIf(kept.isPastLimit(), Narrowing.PAST_LIMIT));
    }

    /** Here alone, Keycloak takes scopes that the client does not have, and leaves them out later. */
    Optional<String> objectionToDeviceRequest() {
        return objectionToRequest()
                .or(() -> refusedIf(
                        kept.narrows()
                                && !TokenManager.isValidScope(session, String.join(" ", kept.scopes()), client, null),
                        UNUSABLE));
    }

    /** The request's id holds its scopes. */
    Optional<String> objectionToBackchannel(CIBAAuthenticationRequest request) {
        return objectionToRequest()
                .or(() -> kept.narrows()
                        ? inOurRealm(ReturnedParameter.AUTH_REQ_ID.objectionTo(request.serialize(session), session))
                        : Optional.empty());
    }

    /** Keycloak shows us neither the person nor the token of this grant, so the scopes must hold for anyone. */
    Optional<String> objectionToJwtGrant() {
        return objectionToRequest()
                .or(() -> refusedIf(
                        !kept.scopes().stream()
                                .map(Narrowing::nameOf)
                                .distinct()
                                .allMatch(this::isAlwaysStated),
                        UNUSABLE));
    }

    /** At the token endpoint. The session that was made for refused tokens is not kept. */
    Optional<String> objectionToGrant(AccessTokenResponseBuilder tokens) {
        Optional<String> why = objectionToRequest().or(() -> objectionToTokens(tokens));
        if (why.isPresent()) {
            session.getTransactionManager().setRollbackOnly();
        }
        return why;
    }

    Optional<String> objectionToTokens(AccessTokenResponseBuilder tokens) {
        Narrowing stated =
                Scopes.parse(tokens.getAccessToken().getScope(), client).narrowing();
        return refusedIf(!kept.isWhollyIn(stated), UNUSABLE).or(() -> objectionToRefreshToken(tokens));
    }

    private Optional<String> objectionToRefreshToken(AccessTokenResponseBuilder tokens) {
        if (tokens.getRefreshToken() == null
                || (!kept.narrows() && MappersRun.in(session).ids().isEmpty())) {
            return Optional.empty();
        }
        return inOurRealm(ReturnedParameter.REFRESH_TOKEN.objectionTo(
                session.tokens().encode(tokens.getRefreshToken()), session));
    }

    private boolean isAlwaysStated(String name) {
        return Scopes.statedScope(name, client)
                .filter(scope -> !isLimitedToRoles(scope))
                .isPresent();
    }

    private static boolean isLimitedToRoles(ClientScopeModel scope) {
        return scope.getScopeMappingsStream().findAny().isPresent();
    }

    private Optional<String> refusedIf(boolean wrong, String why) {
        return wrong ? inOurRealm(Optional.of(why)) : Optional.empty();
    }

    /** Asked last, since it can cost a read of all the clients. */
    private Optional<String> inOurRealm(Optional<String> objection) {
        return objection.filter(why -> RealmUse.usesUs(session));
    }
}
