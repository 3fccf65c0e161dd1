package io.github.keycloakentitlements.mapper.internal.narrowing;

import jakarta.ws.rs.core.HttpHeaders;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.keycloak.OAuth2Constants;
import org.keycloak.http.HttpRequest;
import org.keycloak.models.ClientModel;
import org.keycloak.models.ClientSessionContext;
import org.keycloak.models.KeycloakSession;

/** Finds how the request that Keycloak is answering has been narrowed. */
public final class RequestNarrowing {
    private static final String INHERITED = Narrowing.class.getName();

    private RequestNarrowing() {}

    /** For a token that is being issued. */
    public static Narrowing atIssue(KeycloakSession session, ClientSessionContext context) {
        ClientModel client = context.getClientSession().getClient();
        return inherited(session)
                .orElseGet(
                        () -> Scopes.parse(context.getScopeString(true), client).narrowing());
    }

    /** Reads the token itself, since Keycloak passes over a scope that the client has lost since. */
    public static Narrowing atUserinfo(KeycloakSession session, ClientSessionContext context) {
        HttpRequest request = session.getContext().getHttpRequest();
        String inForm = request.getHttpMethod().equals("POST")
                ? request.getDecodedFormParameters().getFirst(OAuth2Constants.ACCESS_TOKEN)
                : null;
        return Stream.of(
                        ofBearer(session),
                        Scopes.narrowingOf(inForm, context.getClientSession().getRealm()))
                .filter(Narrowing::narrows)
                .findFirst()
                .orElseGet(() -> atIssue(session, context));
    }

    /** Present during a refresh or an exchange that is narrowed. */
    public static Optional<Narrowing> inherited(KeycloakSession session) {
        return Optional.ofNullable(session.getAttribute(INHERITED, Narrowing.class));
    }

    static void inherit(KeycloakSession session, Narrowing narrowing) {
        session.setAttribute(INHERITED, narrowing);
    }

    static Narrowing ofBearer(KeycloakSession session) {
        List<String> headers =
                session.getContext().getHttpRequest().getHttpHeaders().getRequestHeader(HttpHeaders.AUTHORIZATION);
        return Objects.requireNonNullElse(headers, List.<String>of()).stream()
                .flatMap(header -> Stream.of(header.split(" ", -1)))
                .map(word -> Scopes.narrowingOf(word, session.getContext().getRealm()))
                .filter(Narrowing::narrows)
                .findFirst()
                .orElse(Narrowing.NONE);
    }
}
