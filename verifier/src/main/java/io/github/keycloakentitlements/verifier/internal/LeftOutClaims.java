package io.github.keycloakentitlements.verifier.internal;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.verifier.InvalidTokenException;
import io.github.keycloakentitlements.verifier.InvalidTokenException.Reason;
import io.github.keycloakentitlements.verifier.IssuerUnavailableException;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Fetches the claims that a token names in {@code _claim_names}. The addresses in the token are never read. */
final class LeftOutClaims {
    static final String NAMES = "_claim_names";
    private static final String SOURCES = "_claim_sources";
    private static final List<String> FABRIC = List.of("fabric_role", "fabric_project", "roles", "projects");

    /** These were checked as the token has them, so nothing may take their place afterwards. */
    private static final Set<String> CHECKED =
            Set.of("iss", "sub", "aud", "exp", "nbf", "typ", "token_type", "scope", KeyBinding.CLAIM);

    /** Claims that restrict what others grant: a denial finds its person by {@code did}, and a limit by the rest. */
    private static final Map<String, List<String>> RESTRICTING =
            Map.of("did", List.of("hub_capabilities"), "eppn", FABRIC, "affiliation", FABRIC, "idp_name", FABRIC);

    private final ClaimSource source;

    LeftOutClaims(ClaimSource source) {
        this.source = source;
    }

    /**
     * Empty if the token is whole. A marked claim that the answer lacks is absent, and a denial then
     * says why that may be.
     */
    Optional<VerifiedClaims> complete(BearerToken token, VerifiedClaims verified)
            throws InvalidTokenException, IssuerUnavailableException {
        List<String> names = markedIn(verified.claims());
        if (names.isEmpty()) {
            return Optional.empty();
        }
        Claims answer = source.claimsOf(token, verified.claims());
        Map<String, Object> whole = new LinkedHashMap<>(verified.claims().asMap());
        for (String name : names) {
            answer.value(name).ifPresentOrElse(value -> whole.put(name, value), () -> whole.remove(name));
        }
        whole.remove(NAMES);
        whole.remove(SOURCES);
        Optional<MissingClaims> missing = source.kind().lacking(names, answer);
        requireRestricting(names, source.kind(), Claims.of(whole));
        return Optional.of(new VerifiedClaims(
                Claims.of(whole), verified.validFrom(), verified.expiresAt(), missing.or(verified::missing)));
    }

    /** For an answer of introspection that takes the token's place. */
    static void requireRestricting(Claims token, Claims answer) throws IssuerUnavailableException {
        List<String> names = RESTRICTING.keySet().stream()
                .filter(name -> MissingClaims.names(token, name))
                .sorted()
                .toList();
        requireRestricting(names, MissingClaims.Source.INTROSPECTION, answer);
    }

    private static void requireRestricting(List<String> names, MissingClaims.Source asked, Claims claims)
            throws IssuerUnavailableException {
        Optional<MissingClaims> missing = asked.lacking(names, claims);
        if (missing.isPresent() && names.stream().anyMatch(name -> liftsARestriction(name, claims.asMap()))) {
            throw new IssuerUnavailableException(
                    missing.get().cause() + "; without that claim, a restriction would be lost");
        }
    }

    private static boolean liftsARestriction(String marked, Map<String, Object> claims) {
        return !claims.containsKey(marked)
                && RESTRICTING.getOrDefault(marked, List.of()).stream().anyMatch(claims::containsKey);
    }

    static boolean mayLackAny(Claims token) {
        return token.value(NAMES).isPresent();
    }

    static void requireSameSubject(Claims token, Claims answer) throws IssuerUnavailableException {
        if (!answer.value("sub").equals(token.value("sub"))) {
            throw new IssuerUnavailableException("the issuer's answer is not about the token's subject (sub)");
        }
    }

    static Claims requireWhole(Claims answer, URI endpoint) throws IssuerUnavailableException {
        if (!answer.value(NAMES).orElse(Map.of()).equals(Map.of())) {
            throw new IssuerUnavailableException(endpoint + " left claims out of its answer too (" + NAMES + ")");
        }
        return answer;
    }

    private static List<String> markedIn(Claims claims) throws InvalidTokenException {
        if (!(claims.value(NAMES).orElse(Map.of()) instanceof Map<?, ?> marked)) {
            throw new InvalidTokenException(Reason.MALFORMED, "the token's " + NAMES + " is not an object");
        }
        if (marked.isEmpty()) {
            return List.of();
        }
        List<String> names = marked.keySet().stream().map(Object::toString).toList();
        for (String name : names) {
            if (CHECKED.contains(name)) {
                throw new InvalidTokenException(
                        Reason.MALFORMED, "the claim " + name + " cannot be left out of a token");
            }
        }
        return names;
    }
}
