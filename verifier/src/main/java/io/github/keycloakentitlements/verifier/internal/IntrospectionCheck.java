package io.github.keycloakentitlements.verifier.internal;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.verifier.InvalidTokenException;
import io.github.keycloakentitlements.verifier.InvalidTokenException.Reason;
import io.github.keycloakentitlements.verifier.IssuerUnavailableException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Asks the issuer about each token, and takes the grants from its answer alone. */
record IntrospectionCheck(Introspection introspection, ClaimRules rules, IssuerTrust trust) implements TokenCheck {
    @Override
    public CheckedToken check(BearerToken token) throws InvalidTokenException, IssuerUnavailableException {
        return CheckedToken.of(token, UnverifiedJwt.isOpaque(token) ? verifyOpaque(token) : verifyJwt(token), trust);
    }

    private VerifiedClaims verifyJwt(BearerToken token) throws InvalidTokenException, IssuerUnavailableException {
        // Keycloak runs the audience mappers again for its answer, which would undo an audience that was narrowed.
        UnverifiedJwt jwt = UnverifiedJwt.parse(token);
        rules.screen(jwt);
        Claims answer = introspection.about(token);
        LeftOutClaims.requireRestricting(jwt.claims(), answer);
        Optional<Object> binding = jwt.claims().value(KeyBinding.CLAIM);
        Optional<MissingClaims> missing = MissingClaims.in(answer, jwt.claims());
        if (binding.isEmpty()) {
            return rules.accept(answer).lacking(missing);
        }
        // The issuer has vouched for the token, and an answer that says nothing of its key does not unbind it.
        Map<String, Object> bound = new LinkedHashMap<>(answer.asMap());
        bound.put(KeyBinding.CLAIM, binding.get());
        return rules.accept(Claims.of(bound)).lacking(missing);
    }

    private VerifiedClaims verifyOpaque(BearerToken token) throws InvalidTokenException, IssuerUnavailableException {
        Claims answer = introspection.about(token);
        if (answer.value("typ").isEmpty() && answer.value("token_type").isEmpty()) {
            throw new InvalidTokenException(
                    Reason.NOT_AN_ACCESS_TOKEN, "the issuer does not say that it is an access token (token_type)");
        }
        return rules.accept(answer);
    }
}
