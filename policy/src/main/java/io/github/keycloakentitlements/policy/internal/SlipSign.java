package io.github.keycloakentitlements.policy.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Something in a readable value that its writer hardly meant.
 *
 * @param cause follows the quoted value in a sentence; {@code {}} stands for what was found
 */
public record SlipSign(Pattern pattern, String cause) {
    /** Joiners and variation selectors are part of other scripts and of emoji, so they count only beside ASCII. */
    private static final String UNSEEN =
            "[\\p{Cc}\\p{Cf}\\p{Co}\\p{Z}\\u034F\\u115F\\u1160\\u2800\\u3164\\uFFA0&&[^ \\u200C\\u200D]]"
                    + "|(?<!\\P{ASCII})[\\u200C\\u200D\\uFE00-\\uFE0F]|[\\u200C\\u200D](?!\\P{ASCII})";

    /** What copying does to text of any language. */
    public static final List<SlipSign> IN_ANY_TEXT = List.of(
            of(UNSEEN, "holds a tab, a special blank or an invisible character, {U}"),
            of(
                    "\\uFFFD|[\\u00C2\\u00C3][\\u00A0-\\u00BF]|\\u00E2\\u20AC",
                    "holds {}, which is left of a letter that was read in the wrong encoding"),
            of("[\\uFB00-\\uFB06]", "holds the ligature {U}, which a PDF has in place of plain letters"));

    /** In the name of a file, a document or a hub's asset, which may hold blanks and most punctuation. */
    public static final List<SlipSign> IN_A_PATH = List.of(
            of("[\"`\\u201C-\\u201E\\u00AB\\u00BB]", "holds the quotation mark {}"),
            of(" (?:#|--(?: |$)|<!--)|\\([^()/ ]++ [^()/]++\\)$", "seems to end in a comment, from {}"),
            of("[ ,;|](?:/(?!\\*?$)|(?i:ftp://))", "seems to go on with a second name or grant, at {}"),
            of("\\\\[ _*?/]|\\\\[nr]$|(?i:<br ?/?>|&nbsp;)", "holds {}, which is left of a wiki's or a program's text"),
            of(
                    "\\{[^{}/,]*+,[^{}/]*+}|\\$\\{\\w++}|(?<=/)\\$(?:USER|HOME)(?![^/])",
                    "holds {}, which only a shell would expand"),
            of("^ | $| /|/ ", "has a blank at an end of a name"),
            of(
                    "(?:[,;:|\\\\'\\u2019\\u2026\\uFF0A\\uFF0C]|(?<!\\.)\\.)(?=(?:/\\*?)?$)|\\.$",
                    "ends in {}, which would be part of the name"),
            of("^[^(\\[{]*+(?<=[)\\]}])$", "ends in a bracket that nothing opens"));

    /** With {@code {U}} for the code point of what was found, and {@code {%}} for its percent-encoding. */
    public static SlipSign of(String regex, String cause) {
        return new SlipSign(Pattern.compile(regex), cause);
    }

    /** The cause that the first matching sign gives. */
    public static Optional<String> first(List<SlipSign> signs, String text) {
        return signs.stream().flatMap(sign -> sign.in(text).stream()).findFirst();
    }

    private Optional<String> in(String text) {
        Matcher found = pattern.matcher(text);
        if (!found.find()) {
            return Optional.empty();
        }
        int point = found.group().codePointAt(0);
        return Optional.of(cause.replace("{U}", String.format(Locale.ROOT, "U+%04X", point))
                .replace(
                        "{%}",
                        HexFormat.of()
                                .withPrefix("%")
                                .withUpperCase()
                                .formatHex(Character.toString(point).getBytes(UTF_8)))
                .replace("{}", quote(found.group())));
    }
}
