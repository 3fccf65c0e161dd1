package io.github.keycloakentitlements.mapper.internal.narrowing;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.keycloak.OAuth2Constants;
import org.keycloak.http.HttpRequest;
import org.keycloak.models.ClientModel;
import org.keycloak.models.KeycloakSession;
import org.keycloak.protocol.oidc.endpoints.request.AuthzEndpointRequestParser;
import org.keycloak.protocol.oidc.grants.ciba.endpoints.request.BackchannelAuthenticationEndpointRequestParser;

/** Every {@code scope} that a request carries, before Keycloak has chosen one of them, or silently dropped it. */
final class SentScopes {
    static final String PASSED_OVER = "Keycloak has passed over scopes that ask for less, as it does when the parameter"
            + " scope is too long, or is not the one that it reads: ask with fewer, in one place";

    /** The attributes of the session in which Keycloak leaves a request object that it has verified. */
    private static final List<String> REQUEST_OBJECTS = List.of(
            AuthzEndpointRequestParser.AUTHZ_REQUEST_OBJECT,
            BackchannelAuthenticationEndpointRequestParser.CIBA_SIGNED_AUTHENTICATION_REQUEST);

    private static final Pattern BLANK = Pattern.compile("[\\s\\p{Z}]");

    private SentScopes() {}

    /** A scope behind a tab or a line break is none to Keycloak, but its sender did not mean to get a full token. */
    static Narrowing narrowing(KeycloakSession session, ClientModel client) {
        String text = String.join(" ", values(session));
        Narrowing narrowing = Scopes.parse(text, client).narrowing();
        return narrowing.narrows()
                ? narrowing
                : Scopes.parse(BLANK.matcher(text).replaceAll(" "), client).narrowing();
    }

    private static List<String> values(KeycloakSession session) {
        List<String> values = new ArrayList<>(
                session.getContext().getUri().getQueryParameters().getOrDefault(OAuth2Constants.SCOPE, List.of()));
        HttpRequest request = session.getContext().getHttpRequest();
        if (request.getHttpMethod().equals("POST")) {
            values.addAll(request.getDecodedFormParameters().getOrDefault(OAuth2Constants.SCOPE, List.of()));
        }
        for (String attribute : REQUEST_OBJECTS) {
            if (session.getAttribute(attribute) instanceof JsonNode object) {
                JsonNode scope = object.path(OAuth2Constants.SCOPE);
                values.add(scope.asText());
                scope.forEach(element -> values.add(element.asText()));
            }
        }
        return values;
    }
}
