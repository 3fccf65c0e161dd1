package io.github.keycloakentitlements.verifier.internal;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Decision;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Why claims may lack a grant that the person holds, with the setting that would bring it. */
public record MissingClaims(String cause) {

    /** Keycloak puts the kinds of the session, the token and the grant before a token's id, in two letters each. */
    private static final Pattern LIGHTWEIGHT_ID = Pattern.compile("[a-z]{2}lt[a-z0-9]{2}:");

    private static final MissingClaims IN_A_LIGHTWEIGHT_TOKEN = new MissingClaims(
            "the token is lightweight, and may lack claims: have this service use introspection for every token"
                    + " (--introspect-as), or switch on the mapper's lightweight.claim (Add to lightweight access token)");

    /** The issuer's other claims come and go between a token and an answer, and decide nothing. */
    private static final List<String> GRANTING = List.of(
            "eduperson_entitlement",
            "entitlements",
            "fabric_role",
            "projects",
            "cas_policy",
            "wlcg.ver",
            "arpa2_access",
            "hub_capabilities");

    /** An endpoint that gives claims, with the mapper's switch for it. */
    enum Source {
        USERINFO("userinfo", "userinfo.token.claim (Add to userinfo)"),
        INTROSPECTION("introspection", "introspection.token.claim (Add to token introspection)");

        private final String endpoint;
        private final String setting;

        Source(String endpoint, String setting) {
            this.endpoint = endpoint;
            this.setting = setting;
        }

        /** Nothing in an answer tells a claim that is switched off from a grant that is gone. */
        Optional<MissingClaims> lacking(Collection<String> names, Claims answer) {
            List<String> absent =
                    names.stream().filter(name -> answer.value(name).isEmpty()).toList();
            return absent.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new MissingClaims(endpoint + " did not give the token's " + String.join(", ", absent)
                            + ": switch on the mapper's " + setting + ", unless the grants have been lost since"));
        }
    }

    static boolean isLightweight(Claims token) {
        return token.string("jti")
                .filter(id -> LIGHTWEIGHT_ID.matcher(id).lookingAt())
                .isPresent();
    }

    /** For a token that is read offline. */
    static Optional<MissingClaims> in(Claims token) {
        return isLightweight(token) ? Optional.of(IN_A_LIGHTWEIGHT_TOKEN) : Optional.empty();
    }

    /** For an answer of introspection that takes the token's place. */
    static Optional<MissingClaims> in(Claims answer, Claims token) {
        Map<?, ?> marked = token.value(LeftOutClaims.NAMES).orElse(null) instanceof Map<?, ?> names ? names : Map.of();
        return Source.INTROSPECTION.lacking(
                GRANTING.stream()
                        .filter(name -> token.value(name).isPresent() || marked.containsKey(name))
                        .toList(),
                answer);
    }

    /** A denial with this cause first, since a header may cut a long reason short. Other decisions stay as they are. */
    public Decision explain(Decision decision) {
        if (decision.permitted() || decision.details().containsKey("error")) {
            return decision;
        }
        Decision explained = Decision.deny(() -> cause + "; as the claims stand, " + decision.reason());
        for (Map.Entry<String, Object> detail : decision.details().entrySet()) {
            explained = explained.with(detail.getKey(), detail.getValue());
        }
        return explained;
    }
}
