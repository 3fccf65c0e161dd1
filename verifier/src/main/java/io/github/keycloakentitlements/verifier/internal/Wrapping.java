package io.github.keycloakentitlements.verifier.internal;

import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What comes along when a person pastes a token: a header's name and scheme, quotes, blanks and line breaks. */
final class Wrapping {
    private static final String AROUND = " \t\r\n\"'\u00A0\uFEFF\u2018\u2019\u201C\u201D";
    private static final Pattern LEAD = Pattern.compile("(?i)^(authorization:\\h*+)?(bearer[\\h\\v]++)?");

    private Wrapping() {}

    /** A blank or a quote within a line stays, so the token in an HTTP header is never put together from pieces. */
    static String remove(String pasted) {
        String token = trimmed(LEAD.matcher(trimmed(pasted)).replaceFirst(""));
        return token.lines().map(String::strip).collect(Collectors.joining());
    }

    private static String trimmed(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && AROUND.indexOf(text.charAt(start)) >= 0) {
            start++;
        }
        while (start < end && AROUND.indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return text.substring(start, end);
    }
}
