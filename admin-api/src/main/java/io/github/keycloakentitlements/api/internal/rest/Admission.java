package io.github.keycloakentitlements.api.internal.rest;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.mapper.internal.narrowing.Scopes;
import jakarta.ws.rs.NotAuthorizedException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response.Status;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.keycloak.models.KeycloakContext;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.RealmModel;
import org.keycloak.models.cache.CachedUserModel;
import org.keycloak.representations.AccessToken;
import org.keycloak.services.managers.AppAuthManager;
import org.keycloak.services.managers.AuthenticationManager;
import org.keycloak.services.managers.AuthenticationManager.AuthResult;
import org.keycloak.services.resources.admin.AdminAuth;
import org.keycloak.services.util.MtlsHoKTokenUtil;

/** Finds who is calling. Keycloak leaves a realm's state, its TLS rule and certificate binding to each endpoint. */
public final class Admission {
    private Admission() {}

    /** Of an access token of the realm. */
    public static Caller bearer(KeycloakSession session) {
        RealmModel realm = session.getContext().getRealm();
        requireOpen(session, realm);
        return admitted(session, realm, live(realm, bearerOf(session)));
    }

    /** Of an access token that is meant for one API, and stands for all of the person's rights. */
    public static Caller bearerFor(String audience, KeycloakSession session) {
        Caller caller = bearer(session);
        AccessToken token = caller.auth().getToken();
        if (!token.hasAudience(audience)) {
            throw invalidToken("the token is not meant for this API: its audience lacks " + quote(audience));
        }
        if (Scopes.of(token, caller.realm()).narrowing().narrows()) {
            throw invalidToken("the token is narrowed, and this API acts with all of a person's rights");
        }
        return caller;
    }

    /** One whose token Keycloak's admin API has accepted. */
    public static Caller administrator(KeycloakSession session, RealmModel realm, AdminAuth auth) {
        requireOpen(session, auth.getRealm());
        return admitted(session, realm, auth);
    }

    /** By Keycloak's session cookie, for a call that changes nothing and that no other origin can read. */
    public static Caller signedInBrowser(KeycloakSession session) {
        RealmModel realm = session.getContext().getRealm();
        AuthResult signedIn = null;
        if (realm.isEnabled()) {
            requireOpen(session, realm);
            signedIn = AuthenticationManager.authenticateIdentityCookie(session, realm, true);
        }
        if (signedIn == null) {
            throw new Refusal(Status.UNAUTHORIZED, "not_signed_in", "sign in to the realm first");
        }
        return admitted(session, realm, live(realm, signedIn));
    }

    /** The same bearer as things stand now, in a new session. A DPoP proof is good once, and has been checked. */
    static Caller again(Caller earlier, KeycloakSession session, Set<Lock> held) {
        KeycloakContext request = earlier.session().getContext();
        KeycloakContext context = session.getContext();
        context.setHttpRequest(request.getHttpRequest());
        context.setConnection(request.getConnection());
        RealmModel home = session.realms().getRealm(earlier.auth().getRealm().getId());
        RealmModel realm = session.realms().getRealm(earlier.realm().getId());
        if (home == null || realm == null) {
            throw Refusal.raced();
        }
        context.setRealm(home);
        requireOpen(session, home);
        HttpHeaders headers = request.getRequestHeaders();
        AuthResult result = AuthenticationManager.verifyIdentityToken(
                session,
                home,
                context.getUri(),
                context.getConnection(),
                /* checkActive= */ true,
                /* checkTokenType= */ true,
                /* checkAudience= */ null,
                /* isCookie= */ false,
                AppAuthManager.extractAuthorizationHeaderToken(headers),
                headers,
                verifier -> {});
        AdminAuth auth = live(home, result);
        context.setRealm(realm);
        // A removal that this call has waited for may not have reached the caches yet.
        if (!held.isEmpty() && auth.getUser() instanceof CachedUserModel cached) {
            cached.invalidate();
        }
        return new Caller(session, realm, auth, held);
    }

    private static void requireOpen(KeycloakSession session, RealmModel realm) {
        KeycloakContext context = session.getContext();
        if (!realm.isEnabled()) {
            throw new Refusal(Status.FORBIDDEN, "realm_disabled", "the realm is disabled");
        }
        if (!"https".equals(context.getUri().getBaseUri().getScheme())
                && realm.getSslRequired().isRequired(context.getConnection())) {
            throw new Refusal(Status.FORBIDDEN, "https_required", "the realm requires HTTPS");
        }
    }

    private static Caller admitted(KeycloakSession session, RealmModel realm, AdminAuth auth) {
        AccessToken token = auth.getToken();
        if (token.getConfirmation() != null
                && token.getConfirmation().getCertThumbprint() != null
                && !MtlsHoKTokenUtil.verifyTokenBindingWithClientCertificate(
                        token, session.getContext().getHttpRequest(), session)) {
            throw invalidToken("the token is bound to a client certificate that was not presented");
        }
        return new Caller(session, realm, auth, Set.of());
    }

    private static @Nullable AuthResult bearerOf(KeycloakSession session) {
        try {
            return new AppAuthManager.BearerTokenAuthenticator(session).authenticate();
        } catch (NotAuthorizedException e) {
            return null;
        }
    }

    private static AdminAuth live(RealmModel home, @Nullable AuthResult result) {
        if (result == null) {
            throw invalidToken("the call needs an access token of this realm, from a session that is still active");
        }
        return new AdminAuth(home, result.getToken(), result.getUser(), result.getClient());
    }

    private static Refusal invalidToken(String why) {
        return new Refusal(Status.UNAUTHORIZED, Refusal.INVALID_TOKEN, why);
    }
}
