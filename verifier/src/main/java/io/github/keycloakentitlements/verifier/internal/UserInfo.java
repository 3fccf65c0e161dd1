package io.github.keycloakentitlements.verifier.internal;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.verifier.InvalidTokenException;
import io.github.keycloakentitlements.verifier.InvalidTokenException.Reason;
import io.github.keycloakentitlements.verifier.IssuerUnavailableException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.util.Map;

/** The issuer's userinfo endpoint, for a service with no credentials: the token itself is the credential. */
record UserInfo(Discovery discovery, IssuerHttp http, AnswerCache cache, SignedUserInfo signed) implements ClaimSource {
    /** Stands in the cache for a 401. No real answer gets there without a subject. */
    private static final Claims REFUSED = Claims.of(Map.of());

    @Override
    public Claims claimsOf(BearerToken token, Claims verified)
            throws InvalidTokenException, IssuerUnavailableException {
        if (verified.value(KeyBinding.CLAIM).isPresent()) {
            throw needsCredentials("only the holder of its key can call userinfo with a DPoP-bound token");
        }
        if (verified.string("sub").isEmpty()) {
            throw needsCredentials("it has no sub to check userinfo's answer against");
        }
        Claims answer = cache.about(token, () -> ask(token, verified));
        if (answer.asMap().isEmpty()) {
            throw new InvalidTokenException(
                    Reason.INACTIVE, "the issuer's userinfo endpoint refuses the token: its session may have ended");
        }
        return answer;
    }

    @Override
    public MissingClaims.Source kind() {
        return MissingClaims.Source.USERINFO;
    }

    private Claims ask(BearerToken token, Claims verified) throws IssuerUnavailableException {
        URI endpoint = discovery.endpoint("userinfo_endpoint");
        HttpResponse<byte[]> response = http.get(endpoint, token);
        if (response.statusCode() == 401) {
            if (response.headers().firstValue("WWW-Authenticate").orElse("").contains("Lightweight")) {
                throw needsCredentials(endpoint + " does not answer for a lightweight token");
            }
            return REFUSED;
        }
        if (response.statusCode() == 403) {
            throw needsCredentials(endpoint + " answered HTTP 403, as it does for a token without the scope openid");
        }
        Claims answer =
                SignedUserInfo.isJwt(response) ? signed.read(response.body(), verified) : IssuerHttp.json(response);
        LeftOutClaims.requireSameSubject(verified, answer);
        return LeftOutClaims.requireWhole(answer, endpoint);
    }

    static IssuerUnavailableException needsCredentials(String cause) {
        return new IssuerUnavailableException(
                "claims were left out of the token, and " + cause + "; give this service a client for introspection");
    }
}
