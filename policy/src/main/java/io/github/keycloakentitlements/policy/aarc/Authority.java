package io.github.keycloakentitlements.policy.aarc;

import io.github.keycloakentitlements.policy.InvalidInputException;
import java.util.regex.Pattern;

/** What follows the {@code #} of a value. It never counts, so nothing that was meant to count may stand in it. */
final class Authority {

    private static final String PLAIN = "[^:,;=?]*+";

    /** A name with or without a port, a URL, or a URN. Real issuers also put a word where a URL has its port. */
    private static final Pattern ORDINARY = Pattern.compile(String.join(
            "|",
            PLAIN + "(?::\\d{0,5}(?:/" + PLAIN + ")?)?",
            "(?i:https?)://(?:\\[[\\p{XDigit}:.]++]|[^:/,;=?]*+):?" + PLAIN,
            "(?i:urn):[^,;=?]*+"));

    private static final Pattern KEYWORD = Pattern.compile("(?i)^act:|:(?:act|res|group)(?::|$)");

    private Authority() {}

    /** For a requirement, which any dropped role, subgroup, child resource or action would make easier to meet. */
    static void requireOrdinary(String value, int hash) {
        if (hasSeparator(value, hash)) {
            String authority = value.substring(hash + 1);
            if (!ORDINARY.matcher(authority).matches()
                    || KEYWORD.matcher(authority).find()) {
                throw misplaced();
            }
        }
    }

    /** For a held capability, which without its actions may be taken for one that grants them all. */
    static void requireNoActions(String value, int hash) {
        if (value.indexOf(":act:", hash) >= 0) {
            throw misplaced();
        }
    }

    private static boolean hasSeparator(String value, int hash) {
        for (int i = hash + 1; i < value.length(); i++) {
            if (":,;=?".indexOf(value.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }

    private static InvalidInputException misplaced() {
        return new InvalidInputException(
                "more than an authority follows its #, and would not count: put roles, names and actions before the #");
    }
}
