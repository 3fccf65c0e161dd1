package io.github.keycloakentitlements.policy.arpa2;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.arpa2.internal.Clause;
import io.github.keycloakentitlements.policy.arpa2.internal.Rules;
import io.github.keycloakentitlements.policy.arpa2.internal.Selector;
import io.github.keycloakentitlements.policy.internal.InputLimit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** The rules of one document, folder or collection. Their order does not matter. Immutable. */
public final class Ruleset {
    private final Map<Selector, DocumentAccess> bySelector;

    private Ruleset(List<Clause> clauses) {
        bySelector = clauses.stream()
                .collect(Collectors.groupingBy(
                        Clause::selector,
                        Collectors.collectingAndThen(Collectors.toList(), same -> DocumentAccess.of(same))));
    }

    /** @throws InvalidInputException that names the first bad rule */
    public static Ruleset of(Domain accessDomain, List<String> rules) {
        return new Ruleset(Rules.parse(rules, Optional.of(accessDomain)));
    }

    /**
     * Reads ARPA2's own form, in which a NUL ends each rule.
     *
     * @throws InvalidInputException for a bad rule, or a last one that was cut short
     */
    public static Ruleset parse(Domain accessDomain, String rules) {
        InputLimit.POLICY.require(rules.length(), "the ruleset");
        if (!rules.isEmpty() && !rules.endsWith("\0")) {
            throw new InvalidInputException("the last rule of the ruleset does not end in a NUL");
        }
        return of(accessDomain, List.of(rules.split("\0", 0)));
    }

    /** The rights and the actor, where these are the rules that govern the name. */
    public DocumentAccess access(Identity remote, AccessName name) {
        return name.governedBy().isPresent() ? firstOf(Selector.matching(remote)) : DocumentAccess.ALIAS;
    }

    /** For one identity and many rulesets: the work grows with this one's selectors, and not with the identity's. */
    DocumentAccess mostConcreteOf(Map<Selector, Integer> ranks) {
        return bySelector.entrySet().stream()
                .filter(rule -> ranks.containsKey(rule.getKey()))
                .min(Comparator.comparing(rule -> ranks.getOrDefault(rule.getKey(), 0)))
                .map(Map.Entry::getValue)
                .orElse(DocumentAccess.NO_RULE);
    }

    private DocumentAccess firstOf(List<Selector> selectors) {
        return selectors.stream()
                .map(bySelector::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(DocumentAccess.NO_RULE);
    }

    Map<Selector, DocumentAccess> bySelector() {
        return bySelector;
    }
}
