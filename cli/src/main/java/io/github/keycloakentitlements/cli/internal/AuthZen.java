package io.github.keycloakentitlements.cli.internal;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.internal.Members;
import io.github.keycloakentitlements.policy.site.internal.JsonRequests;
import io.github.keycloakentitlements.verifier.Access;
import io.github.keycloakentitlements.verifier.DpopProof;
import io.github.keycloakentitlements.verifier.InvalidTokenException;
import io.github.keycloakentitlements.verifier.VerificationException;
import io.github.keycloakentitlements.verifier.Verifier;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;

/** The JSON shapes of OpenID AuthZEN 1.0. */
public final class AuthZen {
    private static final String UNDECIDED = "issuer_unavailable";

    private AuthZen() {}

    /** The languages have no clock, so a request that gives no {@code context.time} gets the present one here. */
    public static Request request(Members json, Instant now) {
        return request(json.object("action"), json, now);
    }

    public static Request request(Members action, Members json, Instant now) {

        Map<String, Object> context =
                new LinkedHashMap<>(json.objectOrEmpty("context").values());
        context.putIfAbsent("time", now.toString());
        return JsonRequests.read(json, action, context);
    }

    static Claims claims(Members subject) {
        Map<String, Object> claims =
                new LinkedHashMap<>(subject.objectOrEmpty("properties").values());
        claims.put("sub", subject.string("id"));
        return Claims.of(claims);
    }

    /** Checks a subject's token, with the proof in {@code properties.dpop} if it has one. */
    public static Access verify(Verifier verifier, String token, Members subject) throws VerificationException {
        Members properties = subject.objectOrEmpty("properties");
        if (!properties.has("dpop")) {
            return verifier.verify(token);
        }
        Members dpop = properties.object("dpop");
        try {
            return verifier.verify(
                    token, new DpopProof(dpop.string("proof"), dpop.string("method"), new URI(dpop.string("url"))));
        } catch (URISyntaxException e) {
            throw dpop.invalid("url", "is not a URL: " + e.getReason());
        }
    }

    public static Decision denial(VerificationException failure) {
        return Decision.error(String.valueOf(failure.getMessage())).with("failure", failureName(failure));
    }

    public static String failureName(VerificationException failure) {
        return failure instanceof InvalidTokenException ? "invalid_token" : UNDECIDED;
    }

    public static boolean isUndecided(Decision decision) {
        return UNDECIDED.equals(decision.details().get("failure"));
    }

    public static Map<String, Object> context(Decision decision) {
        Map<String, Object> context = new LinkedHashMap<>();
        context.put("reason", decision.reason());
        context.putAll(decision.details());
        return context;
    }

    public static Map<String, Object> answer(Decision decision) {
        Map<String, Object> answer = new LinkedHashMap<>();
        answer.put("decision", decision.permitted());
        answer.put("context", context(decision));
        return answer;
    }
}
