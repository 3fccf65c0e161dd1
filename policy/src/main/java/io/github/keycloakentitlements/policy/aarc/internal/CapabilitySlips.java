package io.github.keycloakentitlements.policy.aarc.internal;

import static io.github.keycloakentitlements.policy.aarc.internal.StoredCapability.isWhole;
import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.Headings;
import io.github.keycloakentitlements.policy.internal.SlipSign;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Nearly any text reads as a capability. These are the signs that it was meant as something else. */
public final class CapabilitySlips {
    private static final String ESCAPE = " (one that belongs to a name is {%})";
    private static final String ESCAPE_WORD = " (as a name, it starts with {%})";
    private static final String AMONG_RESOURCES =
            "has {} among its resources: write a whole URN, or only what follows :res:" + ESCAPE_WORD;
    private static final String ACT = ":act:";
    private static final String CLOSING = "[,;. \\]\"'`\\u2019\\u201D]";
    private static final int WIDTH_OF_WRAPPED_TEXT = 60;
    private static final int WIDTH_OF_MAIL = 72;

    private static final Pattern NAMESPACE = Pattern.compile("^(?i:urn):[^#]*?:res:");
    private static final Pattern AUTHORITY = Pattern.compile("[\\p{L}\\p{N}._~:/@%+=-]*[\\p{L}\\p{N}/]");
    private static final Pattern PAST_THE_AUTHORITY =
            Pattern.compile("(?i):(?:res|acts?|actions?):|[^:]urn:|^[^:.]*+\\.[^:]*+:\\p{L}");
    private static final Pattern DECORATION =
            Pattern.compile("^(?:\\d{1,3}[.)] |[-*+>\\u2022\\u2013 \\[\"'`\\u2018\\u201C])++" + "|(?<!" + CLOSING + ")"
                    + CLOSING + "++$");

    private static final List<SlipSign> ANYWHERE = List.of(
            SlipSign.of(
                    "[\\p{P}\\p{Sm}\\p{Sk}$&&[^-._~:,%/@+=\\u00B7\\u30FB]]|(?<!\\p{L})[\\u00B7\\u30FB]",
                    "holds {}, which is no part of a capability's syntax" + ESCAPE),
            SlipSign.of("[\\uFF01-\\uFF5E]", "has the full-width character {U}" + ESCAPE),
            SlipSign.of(" ", "holds a blank, as a title, a comment or two grants on a line do" + ESCAPE),
            SlipSign.of(
                    "(?<=[a-zA-Z])\\p{IsCyrillic}|\\p{IsCyrillic}(?=[a-zA-Z])",
                    "has the Cyrillic letter {U} among Latin ones" + ESCAPE));

    private static final List<SlipSign> IN_THE_RESOURCE = List.of(
            SlipSign.of(
                    "^[-+\\u2190-\\u27BF]|^~(?=.*~$)|(?<=^\\d{1,2})\\.(?!\\d)|^_(?=.*_$)",
                    "starts as an item of a list does, with {}" + ESCAPE),
            SlipSign.of(
                    "^/|(?<=:)/(?=/)|^storage\\.(?=[a-z]+:/)|^did(?=:)|^mailto(?=:)"
                            + "|^\\d{4}-\\d\\d-\\d\\d(?=$|T\\d\\d:)|^\\d\\d?([./])\\d\\d?\\1\\d{4}$",
                    "looks like a path, a scope, a date or an address, at {}" + ESCAPE_WORD),
            SlipSign.of("(?i)(?<![^:])urn(?![^:])|^urn(?=%3A)", AMONG_RESOURCES),
            SlipSign.of("(?i)(?<![^:])act(?![^:])", "has {} as a resource: the keyword is act" + ESCAPE_WORD),
            SlipSign.of(",", "has a comma in its resource: actions follow :act:, and a line has one grant" + ESCAPE));

    /** In a whole URN it is clear where the resource starts, so these words are names. */
    private static final List<SlipSign> IN_A_RELATIVE_RESOURCE = List.of(SlipSign.of(
            "(?i)(?<![^:])res(?![^:])|^(?:group|resource|capabilit(?:y|ies)|(?:eduperson_?)?entitlement|grant"
                    + "|entitlements\\.capability)(?=:)",
            AMONG_RESOURCES));

    private static final List<SlipSign> WITHOUT_ACTIONS = List.of(
            SlipSign.of(
                    "(?i)(?<=:)(?:acts|actions?|atc)(?=:)|(?<=[-_./:]|%3A)act(?=[./:]|%3A)",
                    "has {} where :act: would start its actions" + ESCAPE_WORD),
            SlipSign.of("(?i)^(?:create|read|write|update|delete)$", "is an action without a resource" + ESCAPE_WORD));

    private static final List<SlipSign> IN_THE_ACTIONS = List.of(
            SlipSign.of(":(?!/)", "has a colon in its actions, which only commas separate" + ESCAPE),
            SlipSign.of("\\+", "has {} in its actions, which only commas separate" + ESCAPE));

    private static final List<SlipSign> IN_THE_NAMES = List.of(
            SlipSign.of("(?<=\\p{L})=", "holds {}, as a setting or a role does" + ESCAPE),
            SlipSign.of("\\.$", "ends in a full stop" + ESCAPE),
            SlipSign.of("^[-._~=+@/:]++$", "has no letter or digit" + ESCAPE));

    private CapabilitySlips() {}

    /** For a trimmed value that {@link StoredCapability} reads. */
    public static Optional<String> in(String text) {
        return cause(text)
                .map(cause -> cause
                        + meant(text)
                                .map(meant -> "; you may mean " + quote(meant))
                                .orElse(""));
    }

    /** Whether it is one word as titles have them: {@code Cloud} or {@code CLOUD}, and not {@code cloud} or {@code GitLab}. */
    public static boolean isLikeATitle(String line) {
        return line.matches("\\p{Lu}(?:[\\p{Ll}\\p{M}]++|\\p{Lu}++)|[\\p{Lo}\\p{Lm}\\p{M}]++");
    }

    /**
     * Whether one bare name heads the lines below: {@code cloud-grants}, {@code Q1-2027} above lines that are written
     * otherwise, or any word above a URN.
     *
     * @param setOff whether it is the first line, and only it has an empty line below it
     */
    public static boolean heads(String line, String next, boolean setOff) {
        boolean unlike = next.contains(":") && (setOff || isWhole(next) || !Character.isLowerCase(line.codePointAt(0)));
        return !line.contains(":") && (unlike || Headings.endsInAKind(line));
    }

    /** Whether a mail program or a terminal may have broken one capability into these two lines. */
    public static boolean isWrapped(String above, String line) {
        boolean joins = !above.contains("#") && !isWhole(line) && !(above.contains(ACT) && line.contains(ACT));
        boolean wide = above.length() >= WIDTH_OF_WRAPPED_TEXT && line.length() < above.length();
        boolean endsTheAuthority = isWhole(above) && above.length() >= WIDTH_OF_MAIL && !line.contains(":");
        return endsTheAuthority || (joins && (wide || (isWhole(above) && line.contains("#"))));
    }

    private static Optional<String> cause(String text) {
        int hash = text.indexOf('#');
        String urn = hash < 0 ? text : text.substring(0, hash);
        String names = NAMESPACE.matcher(urn).replaceFirst("");
        return SlipSign.first(SlipSign.IN_ANY_TEXT, text)
                .or(() -> SlipSign.first(ANYWHERE, urn))
                .or(() -> inNames(names, isWhole(text)))
                .or(() -> hash < 0 ? Optional.empty() : inAuthority(text.substring(hash + 1), isWhole(text)))
                .or(() -> Optional.of("is a heading, not a grant").filter(cause -> Headings.namesAKind(text)));
    }

    private static Optional<String> inNames(String names, boolean whole) {
        int act = names.indexOf(ACT);
        String resource = act < 0 ? names : names.substring(0, act);
        return SlipSign.first(IN_THE_RESOURCE, resource)
                .or(() -> whole ? Optional.empty() : SlipSign.first(IN_A_RELATIVE_RESOURCE, resource))
                .or(() -> act < 0
                        ? SlipSign.first(WITHOUT_ACTIONS, names)
                        : inActions(names.substring(act + ACT.length())))
                .or(() -> SlipSign.first(IN_THE_NAMES, names));
    }

    /** An action may take a path, as {@code read:/store} does. */
    private static Optional<String> inActions(String actions) {
        boolean slashed = Stream.of(actions.split(","))
                .anyMatch(action -> action.contains("/") && !action.contains(":/") && !action.contains("%3A/"));
        return slashed
                ? Optional.of(
                        "has a slash in its actions, which only commas separate (one that belongs to a name is %2F)")
                : SlipSign.first(IN_THE_ACTIONS, actions);
    }

    /** What follows the {@code #} is dropped, so it must be nothing but an authority. */
    private static Optional<String> inAuthority(String authority, boolean whole) {
        return AUTHORITY.matcher(authority).matches()
                        && !PAST_THE_AUTHORITY.matcher(authority).find()
                        && (whole || authority.contains("."))
                ? Optional.empty()
                : Optional.of("ends in " + quote("#" + authority)
                        + ", which is no authority and would be dropped (a # in a name is %23)");
    }

    /** The text without what a list or a token put around it, and with the usual keyword and separators. */
    private static Optional<String> meant(String text) {
        String bare = DECORATION.matcher(text).replaceAll("").replaceFirst("^(?i:res):", "");
        String[] parts = bare.split("(?i):(?:acts?|actions?):", 2);
        String mended = parts.length < 2 ? bare : parts[0] + ACT + parts[1].replaceAll("[;|]", ",");
        try {
            StoredCapability.parse(mended, StoredCapability.ANY_NAMESPACE);
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
        return Optional.of(mended).filter(candidate -> cause(candidate).isEmpty());
    }
}
