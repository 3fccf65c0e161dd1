package io.github.keycloakentitlements.mapper.internal.narrowing;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keycloak.OAuth2Constants;
import org.keycloak.OAuthErrorException;
import org.keycloak.models.KeycloakSession;
import org.keycloak.protocol.oidc.grants.ciba.clientpolicy.context.BackchannelAuthenticationRequestContext;
import org.keycloak.protocol.oidc.grants.ciba.clientpolicy.context.BackchannelTokenResponseContext;
import org.keycloak.protocol.oidc.grants.device.clientpolicy.context.DeviceAuthorizationRequestContext;
import org.keycloak.protocol.oidc.grants.device.clientpolicy.context.DeviceTokenResponseContext;
import org.keycloak.protocol.oidc.par.clientpolicy.context.PushedAuthorizationRequestContext;
import org.keycloak.services.clientpolicy.ClientPolicyContext;
import org.keycloak.services.clientpolicy.ClientPolicyException;
import org.keycloak.services.clientpolicy.context.AuthorizationRequestContext;
import org.keycloak.services.clientpolicy.context.ImplicitHybridTokenResponse;
import org.keycloak.services.clientpolicy.context.ResourceOwnerPasswordCredentialsResponseContext;
import org.keycloak.services.clientpolicy.context.ServiceAccountTokenResponseContext;
import org.keycloak.services.clientpolicy.context.TokenResponseContext;
import org.keycloak.sessions.AuthenticationSessionModel;

/** Finds, in each of Keycloak's events that is a step of a sign-in, the {@code scope} that Keycloak goes on with. */
final class SignInSteps {
    /** Keycloak 26.4, which we compile against, has neither this event nor its class. */
    private static final String JWT_GRANT = "JWT_AUTHORIZATION_GRANT";

    private SignInSteps() {}

    static void check(ClientPolicyContext event, KeycloakSession session) throws ClientPolicyException {
        Optional<String> why = atRequest(event, session).or(() -> atResponse(event, session));
        if (why.isPresent()) {
            throw new ClientPolicyException(OAuthErrorException.INVALID_SCOPE, why.get());
        }
    }

    private static Optional<String> atRequest(ClientPolicyContext event, KeycloakSession session) {
        if (event instanceof AuthorizationRequestContext browser) {
            return new SignIn(session, browser.getAuthorizationEndpointRequest().getScope()).objectionToRequest();
        }
        if (event instanceof PushedAuthorizationRequestContext pushed) {
            return new SignIn(session, pushed.getRequest().getScope()).objectionToRequest();
        }
        if (event instanceof DeviceAuthorizationRequestContext device) {
            return new SignIn(session, device.getRequest().getScope()).objectionToDeviceRequest();
        }
        if (event instanceof BackchannelAuthenticationRequestContext ciba) {
            return new SignIn(session, ciba.getRequest().getScope()).objectionToBackchannel(ciba.getParsedRequest());
        }
        if (event.getEvent().name().equals(JWT_GRANT)) {
            return new SignIn(session, scopeOfJwtGrant(event)).objectionToJwtGrant();
        }
        return Optional.empty();
    }

    private static Optional<String> atResponse(ClientPolicyContext event, KeycloakSession session) {
        if (event instanceof ImplicitHybridTokenResponse implicit) {
            AuthenticationSessionModel login = implicit.getAuthenticationSession();
            return new SignIn(session, login.getClient(), login.getClientNote(OAuth2Constants.SCOPE))
                    .objectionToTokens(implicit.getAccessTokenResponseBuilder());
        }
        if (event instanceof TokenResponseContext code) {
            return new SignIn(session, code.getParseResult().getCodeData().getScope())
                    .objectionToGrant(code.getAccessTokenResponseBuilder());
        }
        if (event instanceof DeviceTokenResponseContext device) {
            return new SignIn(session, device.getDeviceCodeModel().getScope())
                    .objectionToGrant(device.getAccessTokenResponseBuilder());
        }
        if (event instanceof BackchannelTokenResponseContext ciba) {
            return new SignIn(session, ciba.getParsedRequest().getScope())
                    .objectionToGrant(ciba.getAccessTokenResponseBuilder());
        }
        if (event instanceof ResourceOwnerPasswordCredentialsResponseContext password) {
            return new SignIn(session, password.getParams().getFirst(OAuth2Constants.SCOPE))
                    .objectionToGrant(password.getAccessTokenResponseBuilder());
        }
        if (event instanceof ServiceAccountTokenResponseContext service) {
            return new SignIn(session, service.getParams().getFirst(OAuth2Constants.SCOPE))
                    .objectionToGrant(service.getAccessTokenResponseBuilder());
        }
        return Optional.empty();
    }

    /** A scope that cannot be found counts as dropped, which refuses a request for less and no other. */
    private static @Nullable String scopeOfJwtGrant(ClientPolicyContext event) {
        try {
            return (String) event.getClass().getMethod("getScopeParameter").invoke(event);
        } catch (ReflectiveOperationException e) {
            return null;
        }
    }
}
