package io.github.keycloakentitlements.mapper.internal.request;

import java.lang.reflect.Method;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.keycloak.OAuth2Constants;
import org.keycloak.models.KeycloakSession;
import org.keycloak.protocol.LoginProtocol;
import org.keycloak.protocol.oidc.OIDCLoginProtocol;
import org.keycloak.protocol.oidc.OIDCProviderConfig;
import org.keycloak.protocol.oidc.grants.OAuth2GrantType;
import org.keycloak.protocol.oidc.grants.ciba.CibaGrantType;

/** The parameters in which a client hands back to the token endpoint what Keycloak gave it earlier. */
public enum ReturnedParameter {
    REFRESH_TOKEN(OAuth2Constants.REFRESH_TOKEN, OAuth2Constants.REFRESH_TOKEN),
    AUTH_REQ_ID(OAuth2Constants.CIBA_GRANT_TYPE, CibaGrantType.AUTH_REQ_ID);

    /** They are options of the server, and cannot change while it runs. */
    private static final Map<ReturnedParameter, Integer> LIMITS = new ConcurrentHashMap<>();

    private final String grantType;
    private final String parameter;

    ReturnedParameter(String grantType, String parameter) {
        this.grantType = grantType;
        this.parameter = parameter;
    }

    /** Why the value must not be handed out, if it is too long to be taken back. */
    public Optional<String> objectionTo(String value, KeycloakSession session) {
        int limit = LIMITS.computeIfAbsent(this, same -> configuredLimit(session));
        return value.length() <= limit
                ? Optional.empty()
                : Optional.of("the " + parameter + " would be too long to use: it has " + value.length()
                        + " characters, and Keycloak accepts " + limit
                        + ". Ask with fewer scopes, or have an administrator raise req-params-max-size--" + parameter);
    }

    /** By reflection, since we compile against 26.4, whose token endpoint has neither these methods nor a limit. */
    private int configuredLimit(KeycloakSession session) {
        OAuth2GrantType grant = session.getProvider(OAuth2GrantType.class, grantType);
        if (grant == null) {
            return Integer.MAX_VALUE;
        }
        OIDCLoginProtocol protocol =
                (OIDCLoginProtocol) session.getProvider(LoginProtocol.class, OIDCLoginProtocol.LOGIN_PROTOCOL);
        try {
            Method tokenNames = OAuth2GrantType.class.getMethod("getTokenParameterNames");
            Method limit =
                    OIDCProviderConfig.class.getMethod("getMaxLengthForTheParameter", String.class, boolean.class);
            boolean countsAsToken = ((Set<?>) tokenNames.invoke(grant)).contains(parameter);
            return (Integer) limit.invoke(protocol.getConfig(), parameter, countsAsToken);
        } catch (NoSuchMethodException e) {
            return Integer.MAX_VALUE;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Keycloak's limit for the parameter " + parameter + " cannot be read", e);
        }
    }
}
