package io.github.keycloakentitlements.mapper.internal.narrowing;

import jakarta.ws.rs.core.Response;
import org.keycloak.models.KeycloakSession;
import org.keycloak.protocol.oidc.grants.OAuth2GrantType;
import org.keycloak.protocol.oidc.grants.PermissionGrantType;
import org.keycloak.protocol.oidc.grants.PermissionGrantTypeFactory;

/** Keycloak's own UMA grant, closed to narrowed tokens: it issues a new token with scopes that it chooses itself. */
public final class UmaGrant extends PermissionGrantTypeFactory {
    @Override
    public OAuth2GrantType create(KeycloakSession session) {
        return new PermissionGrantType() {
            @Override
            public Response process(Context request) {
                return new TokenRequest(request).uma(() -> super.process(request));
            }
        };
    }

    @Override
    public int order() {
        return super.order() + 1;
    }
}
