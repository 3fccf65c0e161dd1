package io.github.keycloakentitlements.mapper.internal.token;

import jakarta.ws.rs.core.Response;
import org.keycloak.OAuthErrorException;
import org.keycloak.models.ClientModel;
import org.keycloak.services.ErrorResponseException;

/** The refusal to issue a token as it was asked for. */
final class InvalidScope {
    private InvalidScope() {}

    /** Logs the cause, which the client is told too. */
    static ErrorResponseException at(ClientModel client, String why) {
        ProblemLog.ofClient(client, why);
        return new ErrorResponseException(OAuthErrorException.INVALID_SCOPE, why, Response.Status.BAD_REQUEST);
    }
}
