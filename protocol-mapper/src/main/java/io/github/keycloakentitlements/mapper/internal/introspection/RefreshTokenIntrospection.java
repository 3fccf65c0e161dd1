package io.github.keycloakentitlements.mapper.internal.introspection;

import org.keycloak.models.KeycloakSession;
import org.keycloak.models.UserSessionModel;
import org.keycloak.protocol.oidc.RefreshTokenIntrospectionProvider;
import org.keycloak.protocol.oidc.RefreshTokenIntrospectionProviderFactory;
import org.keycloak.protocol.oidc.TokenIntrospectionProvider;
import org.keycloak.representations.AccessToken;

/** Keycloak's own introspection of refresh tokens, which can name a client scope that is spelt as a storage scope. */
public final class RefreshTokenIntrospection extends RefreshTokenIntrospectionProviderFactory {
    @Override
    public TokenIntrospectionProvider create(KeycloakSession keycloak) {
        return new RefreshTokenIntrospectionProvider(keycloak) {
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
