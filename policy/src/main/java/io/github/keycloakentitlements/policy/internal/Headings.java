package io.github.keycloakentitlements.policy.internal;

import java.util.regex.Pattern;

/** The words that people write above a list of grants. */
public final class Headings {
    private static final Pattern WORD = Pattern.compile(
            "(?iu)(?:(?:aarc|our|my|new|group|team|user|access)[ _-])?(?:capabilit(?:y|ies)|grants?|entitlements?"
                    + "|permissions?|privileges|rights|roles?|resources|subgroups|values?|urns?|eduperson_?entitlement"
                    + "|entitlements\\.\\w+)");

    private static final Pattern ENDING =
            Pattern.compile("(?i)[_-](?:capabilities|grants|entitlements|permissions|privileges|rights)$");

    private Headings() {}

    /** Whether it is a name such as {@code cloud-grants}, which is a heading if it stands above a list. */
    public static boolean endsInAKind(String text) {
        return ENDING.matcher(text).find();
    }

    /** Whether the text names a kind of grant, and so is no grant itself. */
    public static boolean namesAKind(String text) {
        return WORD.matcher(text).matches();
    }
}
