package io.github.keycloakentitlements.verifier.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.verifier.InvalidTokenException;
import io.github.keycloakentitlements.verifier.InvalidTokenException.Reason;
import io.github.keycloakentitlements.verifier.IssuerUnavailableException;
import java.net.URI;
import java.util.Map;
import java.util.Optional;

/** The issuer's introspection endpoint (RFC 7662). */
record Introspection(Discovery discovery, IssuerHttp http, ClientCredentials credentials, AnswerCache cache)
        implements ClaimSource {
    /** The answer about a token that is active. */
    Claims about(BearerToken token) throws InvalidTokenException, IssuerUnavailableException {
        Claims answer = cache.about(token, () -> ask(token));
        if (!answer.value("active").equals(Optional.of(true))) {
            throw new InvalidTokenException(
                    Reason.INACTIVE,
                    "the issuer says that the token is not active: it is expired, revoked or unknown, or its audience lacks the client "
                            + quote(credentials.id()));
        }
        return answer;
    }

    @Override
    public Claims claimsOf(BearerToken token, Claims verified)
            throws InvalidTokenException, IssuerUnavailableException {
        Claims answer = about(token);
        if (verified.value("sub").isPresent()) {
            LeftOutClaims.requireSameSubject(verified, answer);
        }
        return answer;
    }

    @Override
    public MissingClaims.Source kind() {
        return MissingClaims.Source.INTROSPECTION;
    }

    private Claims ask(BearerToken token) throws IssuerUnavailableException {
        URI endpoint = discovery.endpoint("introspection_endpoint");
        Claims answer =
                http.post(endpoint, credentials, Map.of("token", token.value(), "token_type_hint", "access_token"));
        if (!(answer.value("active").orElse("") instanceof Boolean)) {
            throw new IssuerUnavailableException(endpoint + " answered without \"active\": true or false");
        }
        return LeftOutClaims.requireWhole(answer, endpoint);
    }
}
