package io.github.keycloakentitlements.policy.internal;

import java.util.regex.Pattern;

/**
 * The heading that people put above what a file holds. It is only taken for one if it cannot be a damaged part of the
 * content; any other line is left for the parser, which names it.
 */
public enum TitleLine {
    /** Above JSON, XML or a CAS policy. */
    ABOVE_DATA("[\\p{L}\\p{N}#/][^{}\\[\\]\"=~%\\x00]*+"),
    /** Above ARPA2 rules, where a line with an identity may be a mask that has lost its signs. */
    ABOVE_RULES("(?!.*@)" + ABOVE_DATA.syntax.pattern()),
    /** Above a site file. A setting that has lost its colon is no title: it starts in lower case, or with its key. */
    ABOVE_YAML(
            "(?!(?i:issuer|audience|allowPlainHttp|timezone)\\b)[\\p{L}\\p{N}&&[^a-z]](?:[^{}\\[\\]=:]|(?<=\\d):(?=\\d))*+");

    private static final int LONGEST = 1_000;

    private final Pattern syntax;

    TitleLine(String syntax) {
        this.syntax = Pattern.compile(syntax);
    }

    public boolean matches(String line) {
        return line.length() <= LONGEST && syntax.matcher(Text.trim(line)).matches();
    }

    /** The text without its title, and with the same line numbers. A line with nothing below it is no title. */
    public String removeFrom(String text) {
        int start = firstVisible(text, 0);
        int end = start;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        boolean titled = firstVisible(text, end) < text.length() && matches(text.substring(start, end));
        return titled ? text.substring(0, start) + text.substring(end) : text;
    }

    private static int firstVisible(String text, int from) {
        int at = from;
        while (at < text.length() && Text.isBlank(text.charAt(at))) {
            at++;
        }
        return at;
    }
}
