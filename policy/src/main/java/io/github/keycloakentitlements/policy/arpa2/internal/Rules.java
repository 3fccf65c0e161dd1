package io.github.keycloakentitlements.policy.arpa2.internal;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.arpa2.Domain;
import io.github.keycloakentitlements.policy.internal.InputLimit;
import io.github.keycloakentitlements.policy.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The syntax of a whole ruleset. */
public final class Rules {
    private static final Pattern END_OF_RULE = Pattern.compile("\0\\R?|\\R");

    private Rules() {}

    /** One bad rule fails them all. With no access domain, an actor may be of any. */
    public static List<Clause> parse(List<String> rules, Optional<Domain> accessDomain) {
        requireWithinLimits(rules, "the ruleset");
        List<Clause> clauses = new ArrayList<>();
        for (int i = 0; i < rules.size(); i++) {
            try {
                clauses.addAll(RuleParser.parse(rules.get(i), accessDomain));
            } catch (InvalidInputException e) {
                throw new InvalidInputException("rule " + (i + 1) + ": " + e.getMessage(), e);
            }
        }
        return clauses;
    }

    /** The text of a file, in which a NUL or a line break ends a rule. */
    public static List<Clause> parseFile(String text) {
        InputLimit.POLICY.require(text.length(), "the ruleset");
        return parse(END_OF_RULE.splitAsStream(text).map(Text::trim).toList(), Optional.empty());
    }

    /** Measures the rules of a ruleset or a claim, before any of them is parsed. */
    static void requireWithinLimits(List<String> rules, String place) {
        long length = 0;
        long selectors = 0;
        for (String rule : rules) {
            length += rule.length();
            selectors += Text.count(rule, '~');
        }
        InputLimit.GRANTS.require(rules.size(), place);
        InputLimit.POLICY.require(length, place);
        InputLimit.RULE_SELECTORS.require(selectors, place);
    }
}
