package io.github.keycloakentitlements.mapper.internal.narrowing;

import org.keycloak.models.KeycloakSession;
import org.keycloak.services.clientpolicy.ClientPolicyContext;
import org.keycloak.services.clientpolicy.ClientPolicyException;
import org.keycloak.services.clientpolicy.ClientPolicyManager;
import org.keycloak.services.clientpolicy.DefaultClientPolicyManager;
import org.keycloak.services.clientpolicy.DefaultClientPolicyManagerFactory;

/**
 * Keycloak's own client policies, followed by our checks of a sign-in. Every way to sign in passes here, with or without
 * a policy in the realm. Keycloak delivers a refusal itself, and redirects it only to an address that it has validated.
 */
public final class SignInPolicies extends DefaultClientPolicyManagerFactory {
    @Override
    public ClientPolicyManager create(KeycloakSession keycloak) {
        return new DefaultClientPolicyManager(keycloak) {
            @Override
            public void triggerOnEvent(ClientPolicyContext event) throws ClientPolicyException {
                super.triggerOnEvent(event);
                SignInSteps.check(event, keycloak);
            }
        };
    }

    @Override
    public int order() {
        return super.order() + 1;
    }
}
