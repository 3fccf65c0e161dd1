package io.github.keycloakentitlements.policy.aarc.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.internal.Headings;
import io.github.keycloakentitlements.policy.internal.SlipSign;
import io.github.keycloakentitlements.policy.internal.Text;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Any text reads as a role. One that names a subgroup is meant; a plain name may be that of a subgroup yet to be made. */
public final class RoleSlips {
    private static final List<SlipSign> SIGNS = List.of(
            SlipSign.of("[,;|\\uFF0C\\uFF1B\\u3001]| (?:and|or|/) ", "looks like a list, at {}: a line has one role"),
            SlipSign.of("[\"`\\u2018\\u201C-\\u201E\\u00AB\\u00BB]|^'|['\\u2019]$", "holds the quotation mark {}"),
            SlipSign.of(
                    "^[-*+>\\u2013\\u2014\\u2022\\u00B7\\u2190-\\u27BF]|^\\(?\\d{1,3}[.)](?!\\d)|^\\(?[a-z]\\) ",
                    "starts as an item of a list does, with {}"),
            SlipSign.of("^#| #|//|<!--| -- |^_++$", "looks like a heading or a comment, at {}"),
            SlipSign.of("[:=\\[\\]{}*<>\\\\]|^[/%~]| /", "holds {}, as a title or another kind of grant does"),
            SlipSign.of("[.!?]$|(?i: (?:roles|of|for|the) | roles$)", "looks like a title or a sentence, at {}"));

    private RoleSlips() {}

    public static Optional<String> in(String value, Set<String> subgroups) {
        String role = StoredRole.subgroup(value);
        if (!role.equals(value) && subgroups.contains(value)) {
            return Optional.of(
                    "would name " + quote(role) + ", since a role has no blank at either end: rename the subgroup");
        }
        if (subgroups.contains(role)) {
            return Optional.empty();
        }
        return SlipSign.first(SlipSign.IN_ANY_TEXT, role)
                .or(() -> SlipSign.first(SIGNS, role))
                .or(() -> Optional.of("is a heading, not a role").filter(cause -> Headings.namesAKind(role)))
                .or(() -> besideSubgroups(role, subgroups));
    }

    public static boolean isLikeATitle(String line) {
        return Character.isUpperCase(line.codePointAt(0));
    }

    private static Optional<String> besideSubgroups(String role, Set<String> subgroups) {
        if (subgroups.containsAll(List.of(role.split("[ /&+]+", -1)))) {
            return Optional.of("names several subgroups: a line has one role");
        }
        String wanted = folded(role);
        return subgroups.stream()
                .filter(name -> folded(name).equals(wanted))
                .sorted()
                .findFirst()
                .map(name -> "is not spelt as the subgroup " + quote(name) + " is");
    }

    private static String folded(String name) {
        return Normalizer.normalize(Text.trim(name), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
