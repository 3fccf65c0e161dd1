package io.github.keycloakentitlements.api.internal.simulation;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.Explanation;
import io.github.keycloakentitlements.policy.aarc.Capability;
import io.github.keycloakentitlements.policy.aarc.Entitlement;
import io.github.keycloakentitlements.policy.internal.GrantSet;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.policy.site.Site;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The claims of each token that one person can get, read as a service reads them. */
record Tokens(List<Map<String, Object>> claims) {
    private static final Site ANY_SERVICE = Site.defaults();
    private static final String AARC_CLAIM = "eduperson_entitlement";

    /** A permit if any of the tokens gives one. */
    Decision decide(Question question) {
        return claims.stream()
                .map(question::decide)
                .reduce((first, next) -> first.permitted() || !next.permitted() ? first : next)
                .orElseGet(() -> Decision.deny(() -> "no mapper issues grants of this kind to the client"));
    }

    Set<String> claimNames() {
        return claims.stream().flatMap(token -> token.keySet().stream()).collect(Collectors.toSet());
    }

    List<Explanation> explain() {
        Map<String, Explanation> byLanguage = new LinkedHashMap<>();
        claims.stream()
                .flatMap(Tokens::explanationsOf)
                .forEach(explanation -> byLanguage.merge(
                        explanation.language(),
                        explanation,
                        (one, other) -> new Explanation(
                                one.language(),
                                union(one.granted(), other.granted()),
                                union(one.ignored(), other.ignored()))));
        return List.copyOf(byLanguage.values());
    }

    /** What these tokens give and the others do not, in words. */
    List<String> beyond(Tokens others) {
        if (claims.equals(others.claims)) {
            return List.of();
        }
        Set<String> words = words();
        words.removeAll(others.words());
        return List.copyOf(words);
    }

    private Set<String> words() {
        return claims.stream()
                .map(Tokens::withOneActionEach)
                .flatMap(Tokens::explanationsOf)
                .flatMap(explanation -> explanation.granted().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** So that adding an action does not read as losing one capability and gaining another. */
    private static Map<String, Object> withOneActionEach(Map<String, Object> token) {
        Map<String, Object> split = new HashMap<>(token);
        split.computeIfPresent(
                AARC_CLAIM,
                (name, values) ->
                        Json.strings(values).stream().flatMap(Tokens::byAction).toList());
        return split;
    }

    /** The authority is cut off, since a mapper may have one that no requirement could. */
    private static Stream<String> byAction(String value) {
        return Entitlement.parse(value.split("#", 2)[0]) instanceof Capability whole
                        && whole.actions().size() > 1
                ? whole.actions().stream().map(action -> new Capability(whole.resource(), List.of(action)).toString())
                : Stream.of(value);
    }

    private static Stream<Explanation> explanationsOf(Map<String, Object> token) {
        return GrantSet.simulated(ANY_SERVICE.languages(), Claims.of(token)).explain().stream();
    }

    private static List<String> union(List<String> one, List<String> other) {
        return Stream.concat(one.stream(), other.stream()).distinct().toList();
    }
}
