package io.github.keycloakentitlements.policy.arpa2.internal;

import io.github.keycloakentitlements.policy.internal.SlipSign;
import java.util.List;
import java.util.Optional;

/** A rule ignores some words, and its name runs to the end of the line. Either can swallow whom the rights were for. */
public final class RuleSlips {
    private static final List<SlipSign> IN_THE_RULE = List.of(
            SlipSign.of(
                    "^#++(?=[%~])|(?<![^ \t])#++(?=[ \t]++[^ \t])",
                    "seems to hold a comment, but a # hides only its own word: the rest would count"),
            SlipSign.of(
                    "(?<![^ \t])(?:[#^]|=[^g])[^ \t@%~]*+[@%~][^ \t]*+",
                    "has the word {}, which is ignored: a selector starts with ~, and an actor with =g"),
            SlipSign.of("(?<![^ \t])=g[^%]*+$", "has an actor after its last rights, where it is ignored"));

    private static final List<SlipSign> IN_THE_NAME = List.of(
            SlipSign.of(
                    " (?:%[A-Z]++(?![^ ])|(?:~|=g)[^ @]*+@[^ ]*+|\\^[^ ]++)",
                    "has {} in its name: the rule stands before the name"),
            SlipSign.of("(?<=/)\\*|\\*$", "has a *, which is no wildcard here: a rule is for one name"));

    private RuleSlips() {}

    /** For a trimmed rule without its name. */
    public static Optional<String> inRule(String rule) {
        return SlipSign.first(SlipSign.IN_ANY_TEXT, rule.replace('\t', ' '))
                .or(() -> SlipSign.first(IN_THE_RULE, rule));
    }

    /** For a trimmed value that {@link StoredRule} reads. */
    public static Optional<String> in(String text) {
        String name = StoredRule.parse(text).name().text();
        String rule = text.substring(0, text.length() - name.length());
        return inRule(rule)
                .or(() -> SlipSign.first(SlipSign.IN_ANY_TEXT, name))
                .or(() -> SlipSign.first(IN_THE_NAME, name))
                .or(() -> SlipSign.first(SlipSign.IN_A_PATH, name));
    }
}
