package io.github.keycloakentitlements.mapper.internal.introspection;

import org.keycloak.models.KeycloakSession;
import org.keycloak.models.UserSessionModel;
import org.keycloak.protocol.oidc.AccessTokenIntrospectionProvider;
import org.keycloak.protocol.oidc.AccessTokenIntrospectionProviderFactory;
import org.keycloak.protocol.oidc.TokenIntrospectionProvider;
import org.keycloak.representations.AccessToken;

/** Keycloak's own introspection of access tokens, with nothing of ours copied from the token. */
public final class AccessTokenIntrospection extends AccessTokenIntrospectionProviderFactory {
    @Override
    public TokenIntrospectionProvider create(KeycloakSession keycloak) {
        return new AccessTokenIntrospectionProvider<AccessToken>(keycloak) {
            @Override
            public AccessToken transformAccessToken(AccessToken presented, UserSessionModel signedIn) {
                return new Introspection(keycloak, signedIn, presented)
                        .corrected(super.transformAccessToken(presented, signedIn));
            }
        };
    }

    @Override
    public int order() {
        return super.order() + 1;
    }
}
