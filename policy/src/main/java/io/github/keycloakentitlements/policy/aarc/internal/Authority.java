package io.github.keycloakentitlements.policy.aarc.internal;

import io.github.keycloakentitlements.policy.InvalidInputException;
import java.util.regex.Pattern;

/** What follows the {@code #} of a value. It never counts, so nothing that was meant to count may stand in it. */
public final class Authority {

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
    public static void requireOrdinary(String value, int hash) {
        if (!isOrdinary(value, hash)) {
            throw misplaced();
        }
    }

    /** For a held capability, which without its actions may be taken for one that grants them all. */
    public static void requireNoActions(String value, int hash) {
        if (value.indexOf(":act:", hash) >= 0) {
            throw misplaced();
        }
    }

    /** A stored grant without an authority that no requirement may have. The mapper's takes its place anyway. */
    static String withoutUnusual(String stored) {
        int hash = stored.indexOf('#');
        return hash < 0 || hash != stored.lastIndexOf('#') || isOrdinary(stored, hash)
                ? stored
                : stored.substring(0, hash);
    }

    private static boolean isOrdinary(String value, int hash) {
        if (!hasSeparator(value, hash)) {
            return true;
        }
        String authority = value.substring(hash + 1);
        return ORDINARY.matcher(authority).matches()
                && !KEYWORD.matcher(authority).find();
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
