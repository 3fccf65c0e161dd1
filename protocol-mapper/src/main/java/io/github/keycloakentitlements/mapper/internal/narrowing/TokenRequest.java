package io.github.keycloakentitlements.mapper.internal.narrowing;

import io.github.keycloakentitlements.mapper.internal.request.MappersRun;
import io.github.keycloakentitlements.mapper.internal.request.ReturnedParameter;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.keycloak.OAuth2Constants;
import org.keycloak.OAuthErrorException;
import org.keycloak.events.Details;
import org.keycloak.events.Errors;
import org.keycloak.models.ClientModel;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.RealmModel;
import org.keycloak.protocol.oidc.grants.OAuth2GrantType;
import org.keycloak.representations.AccessTokenResponse;
import org.keycloak.services.CorsErrorResponseException;

/**
 * A request that turns one token into another, around Keycloak's handling. A mapper could not do this work: a request
 * can leave out the scopes that hold our mappers, and exchange the bare token for a full one afterwards.
 */
record TokenRequest(OAuth2GrantType.Context context) {
    /** Keycloak keeps only scopes that the refresh token spells in the same way, so a finer one needs the earlier beside it. */
    Response refresh(Supplier<Response> keycloak) {
        Narrowing earlier = narrowingOf(OAuth2Constants.REFRESH_TOKEN);
        if (!isNarrowed(earlier)) {
            return keycloak.get();
        }
        Scopes asked = asked();
        Narrowing result = inherit(asked, earlier);
        if (earlier.narrows() && namesScopes()) {
            Set<String> scopes = new TreeSet<>(result.scopes());
            if (!earlier.scopes().containsAll(scopes)) {
                scopes.addAll(earlier.scopes());
            }
            ask(asked.with(scopes));
        }
        return keeping(result, keycloak.get());
    }

    Response exchange(Supplier<Response> keycloak) {
        Narrowing earlier = narrowingOf(OAuth2Constants.SUBJECT_TOKEN);
        if (!isNarrowed(earlier)) {
            Response response = keycloak.get();
            return MappersRun.in(context.getSession()).ids().isEmpty() ? response : refreshable(response);
        }
        Scopes asked = asked();
        Narrowing result = inherit(asked, earlier);
        if (earlier.narrows()) {
            result.scopes().stream().map(Narrowing::nameOf).distinct().forEach(this::requireStated);
            ask(asked.with(result.scopes()));
        }
        return refreshable(keeping(result, keycloak.get()));
    }

    /** The client is known only afterwards. For one that cannot narrow, {@code scope} names the scopes of resources. */
    Response uma(Supplier<Response> keycloak) {
        refuseNarrowedTokens();
        Response response = keycloak.get();
        KeycloakSession session = context.getSession();
        ClientModel client = session.getContext().getClient();
        if (response.getEntity() instanceof AccessTokenResponse
                && client != null
                && Scopes.canNarrow(client)
                && SentScopes.narrowing(session, client).narrows()
                && RealmUse.usesUs(session)) {
            throw lateRefusal("this grant takes no scope that asks for less, and would give a full token");
        }
        return response;
    }

    private void refuseNarrowedTokens() {
        boolean narrowed = RequestNarrowing.ofBearer(context.getSession()).narrows()
                || narrowingOf(OAuth2Constants.SUBJECT_TOKEN).narrows()
                || narrowingOf("claim_token").narrows();
        if (narrowed && RealmUse.usesUs(context.getSession())) {
            throw refusal("a narrowed token cannot be used for this grant, which would not keep it narrowed;"
                    + " nor can the ID token of a client that may narrow");
        }
    }

    private boolean isNarrowed(Narrowing earlier) {
        return (earlier.narrows() || asked().narrowing().narrows() || sent().narrows())
                && RealmUse.usesUs(context.getSession());
    }

    /** Where no mapper of ours has run, Keycloak alone wrote the scope, and it leaves out what it cannot account for. */
    private Response keeping(Narrowing narrowing, Response response) {
        if (response.getEntity() instanceof AccessTokenResponse tokens
                && !OAuth2Constants.SAML2_TOKEN_TYPE.equals(
                        tokens.getOtherClaims().get(OAuth2Constants.ISSUED_TOKEN_TYPE))
                && !narrowing.isKeptBy(Scopes.narrowingOf(tokens.getToken(), realm()))) {
            throw lateRefusal("the new token would not state its narrowing: ask also for a scope that holds a mapper"
                    + " of entitlements");
        }
        return response;
    }

    private Response refreshable(Response response) {
        if (response.getEntity() instanceof AccessTokenResponse tokens && tokens.getRefreshToken() != null) {
            Optional<String> why =
                    ReturnedParameter.REFRESH_TOKEN.objectionTo(tokens.getRefreshToken(), context.getSession());
            if (why.isPresent()) {
                throw lateRefusal(why.get());
            }
        }
        return response;
    }

    private Narrowing inherit(Scopes asked, Narrowing earlier) {
        if (!sent().isWhollyIn(asked.narrowing())) {
            throw refusal(SentScopes.PASSED_OVER);
        }
        requireWithinLimit(asked.narrowing());
        requireWithinLimit(earlier);
        Narrowing result = asked.narrowing()
                .within(earlier)
                .orElseThrow(() -> refusal("the token is narrowed, and the request names nothing that lies within it"));
        requireWithinLimit(result);
        RequestNarrowing.inherit(context.getSession(), result);
        return result;
    }

    private void requireWithinLimit(Narrowing narrowing) {
        if (narrowing.isPastLimit()) {
            throw refusal(Narrowing.PAST_LIMIT);
        }
    }

    private void requireStated(String name) {
        if (Scopes.statedScope(name, context.getClient()).isEmpty()) {
            throw refusal("the token is narrowed, so the client needs the optional scope " + name
                    + ", included in the token's scope");
        }
    }

    private Narrowing narrowingOf(String parameter) {
        return Scopes.narrowingOf(context.getFormParams().getFirst(parameter), realm());
    }

    private Scopes asked() {
        return Scopes.parse(context.getFormParams().getFirst(OAuth2Constants.SCOPE), context.getClient());
    }

    private Narrowing sent() {
        return SentScopes.narrowing(context.getSession(), context.getClient());
    }

    /** With no scope at all, a refresh keeps every scope. One of blanks alone drops them. */
    private boolean namesScopes() {
        String scope = context.getFormParams().getFirst(OAuth2Constants.SCOPE);
        return scope != null && !scope.isEmpty();
    }

    private void ask(String scope) {
        context.getFormParams().putSingle(OAuth2Constants.SCOPE, scope);
    }

    private RealmModel realm() {
        return context.getSession().getContext().getRealm();
    }

    /** Of tokens that Keycloak has made already. */
    private CorsErrorResponseException lateRefusal(String why) {
        context.getSession().getTransactionManager().setRollbackOnly();
        return refusal(why);
    }

    private CorsErrorResponseException refusal(String why) {
        context.getEvent().detail(Details.REASON, why).error(Errors.INVALID_REQUEST);
        return new CorsErrorResponseException(
                context.getCors(), OAuthErrorException.INVALID_SCOPE, why, Response.Status.BAD_REQUEST);
    }
}
