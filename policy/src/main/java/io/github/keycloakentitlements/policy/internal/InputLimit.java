package io.github.keycloakentitlements.policy.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import java.util.Locale;

/**
 * The most that is read of each input. Together they keep any one input within a heap of 256 MB. What is past a limit
 * is refused as a whole, and never cut short: the part that was dropped could be a restriction.
 */
public enum InputLimit {
    JSON_TEXT(32 << 20, "characters"),
    JSON_VALUES(500_000, "values"),
    JSON_DEPTH(200, "levels of nesting"),
    JSON_STRING(4 << 20, "characters"),
    JSON_NAME(50_000, "characters"),
    /** Before or after the point, with the exponent written out. */
    JSON_NUMBER(1_000, "digits"),

    SITE_TEXT(1 << 20, "characters"),
    SITE_LINE(65_536, "characters"),
    SITE_VALUES(100_000, "values"),
    SITE_DEPTH(12, "levels of nesting"),
    SITE_KEY(64, "characters"),

    /** Of one language, in one token, policy or listing. */
    GRANTS(50_000, "grants"),
    /** Of all those grants together. */
    ALL_SEGMENTS(250_000, "segments"),
    /** The text of a CAS policy or an ARPA2 ruleset. */
    POLICY(4 << 20, "characters"),
    /** A stored grant, a rule, a scope, or a person's affiliations. */
    GRANT(65_536, "characters"),
    /** A path, an entitlement, an access name, a DID or an address. */
    NAME(4_096, "characters"),
    HOST(261, "characters"),

    URN_SEGMENTS(64, "segments"),
    RULE_SELECTORS(100_000, "selectors"),
    RIGHTS_IN_A_ROW(8, "%rights after one run of selectors"),
    /** The selectors that match an identity are as many as its parts times its labels. */
    IDENTITY_PARTS(16, "parts"),
    DOMAIN_LABELS(32, "labels"),

    HUB_SEGMENTS(256, "segments"),
    HUB_DEPTH(32, "levels of nesting"),
    /** The filters, callbacks, headers or keys of one specification. */
    HUB_ENTRIES(100, "entries"),
    GLOB(255, "characters"),
    ALL_GLOBS(500_000, "characters in globs"),
    WRITTEN_FIELDS(10_000, "fields"),
    /** Of matching paths, DIDs and filters for one decision. A step is about one comparison of two characters. */
    HUB_STEPS(10_000_000, "steps"),
    /** The same for one event in a listing, which takes a decision for each grantee. */
    LISTING_STEPS(100_000_000, "steps"),
    /** The same for all the entries of one batch. The entry that passes it is the last to be decided. */
    BATCH_STEPS(100_000_000, "steps"),

    PROJECT_TAGS(1_000, "tags"),
    UNIT_KINDS(100, "kinds of units"),
    HOLDINGS(50_000, "holdings");

    private final int most;
    private final String unit;

    InputLimit(int most, String unit) {
        this.most = most;
        this.unit = unit;
    }

    public int most() {
        return most;
    }

    /** @param place what was measured, as {@code the claim scope} */
    public void require(long amount, String place) {
        if (amount > most) {
            throw new InvalidInputException(exceededBy(place));
        }
    }

    /** Checks the length of a text. The error calls it {@code what}, and quotes its start. */
    public void requireLength(String text, String what) {
        if (text.length() > most) {
            throw new InvalidInputException(exceededBy(what + " " + quote(text)));
        }
    }

    public String exceededBy(String place) {
        return String.format(Locale.ROOT, "%s is over the limit of %,d %s", place, most, unit);
    }
}
