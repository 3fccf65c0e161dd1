package io.github.keycloakentitlements.verifier.internal;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.Grants;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Why claims may lack a grant that the person holds, with the setting that would bring it.
 *
 * @param languages those whose denials this can be the cause of
 */
public record MissingClaims(String cause, Set<Class<? extends Grants>> languages) {

    /** Keycloak puts the kinds of the session, the token and the grant before a token's id, in two letters each. */
    private static final Pattern LIGHTWEIGHT_ID = Pattern.compile("[a-z]{2}lt[a-z0-9]{2}:");

    private static final String LIGHTWEIGHT =
            "the token is lightweight, and may lack claims: have this service use introspection for every token"
                    + " (--introspect-as), or switch on the mapper's lightweight.claim (Add to lightweight access token)";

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
            return of(
                    endpoint + " did not give the token's " + String.join(", ", absent)
                            + ": either the person has lost that since, or the mapper's " + setting + " is off",
                    absent.stream().map(LanguageClaims::of));
        }
    }

    static boolean isLightweight(Claims token) {
        return token.string("jti")
                .filter(id -> LIGHTWEIGHT_ID.matcher(id).lookingAt())
                .isPresent();
    }

    /** For a token that is read offline. */
    static Optional<MissingClaims> in(Claims token) {
        return isLightweight(token)
                ? of(
                        LIGHTWEIGHT,
                        LanguageClaims.ALL.stream()
                                .filter(language -> language.granting().stream().noneMatch(name -> names(token, name))))
                : Optional.empty();
    }

    /** For an answer of introspection that takes the token's place. Claims that grant nothing come and go. */
    static Optional<MissingClaims> in(Claims answer, Claims token) {
        return Source.INTROSPECTION.lacking(
                LanguageClaims.ALL.stream()
                        .flatMap(language -> language.granting().stream())
                        .filter(name -> names(token, name))
                        .toList(),
                answer);
    }

    /** A denial with this cause first, since a header may cut a long reason short. Other decisions stay as they are. */
    public Decision explain(Class<? extends Grants> language, Decision decision) {
        if (decision.permitted() || decision.details().containsKey("error") || !languages.contains(language)) {
            return decision;
        }
        Decision explained = Decision.deny(() -> cause + "; as the claims stand, " + decision.reason());
        for (Map.Entry<String, Object> detail : decision.details().entrySet()) {
            explained = explained.with(detail.getKey(), detail.getValue());
        }
        return explained;
    }

    private static Optional<MissingClaims> of(String cause, Stream<LanguageClaims> languages) {
        Set<Class<? extends Grants>> types =
                languages.map(LanguageClaims::type).collect(Collectors.toUnmodifiableSet());
        return types.isEmpty() ? Optional.empty() : Optional.of(new MissingClaims(cause, types));
    }

    /** Whether the token has the claim, or marks it as left out. */
    static boolean names(Claims token, String claim) {
        return token.value(claim).isPresent()
                || (token.value(LeftOutClaims.NAMES).orElse(null) instanceof Map<?, ?> marked
                        && marked.containsKey(claim));
    }
}
