package io.github.keycloakentitlements.policy.internal;

import java.util.Locale;

/** Keeps other people's text from breaking a log line or steering a terminal. */
public final class Text {
    private static final int LONGEST_QUOTE = 300;

    private Text() {}

    /** The value in quotes, on one line, and cut short if it is long. */
    public static String quote(Object value) {
        String text = value.toString();
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + printable(shown.replace("\"", "\\\"")) + '"';
    }

    /** The text with each invisible or line-breaking character written as an escape. */
    public static String printable(String text) {
        if (isPlainAscii(text)) {
            return text;
        }
        StringBuilder shown = new StringBuilder(text.length());
        text.codePoints().forEach(point -> {
            if (isVisible(point)) {
                shown.appendCodePoint(point);
            } else {
                shown.append(String.format(Locale.ROOT, "\\u%04X", point));
            }
        });
        return shown.toString();
    }

    /** Lowers A to Z alone. Unicode's rules would turn the Kelvin sign into {@code k}, and make two names one. */
    public static String asciiLowerCase(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            if (letters[i] >= 'A' && letters[i] <= 'Z') {
                letters[i] = (char) (letters[i] - 'A' + 'a');
            }
        }
        return new String(letters);
    }

    /** Whether the text survives UTF-8, which turns half of a surrogate pair into a question mark. */
    public static boolean isWellFormed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))) {
                return text.codePoints().noneMatch(point -> Character.getType(point) == Character.SURROGATE);
            }
        }
        return true;
    }

    /** The text without the blanks at its ends. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** White space, and what comes unseen with pasted text: no-break and zero-width spaces, and byte-order marks. */
    public static boolean isBlank(char letter) {
        return Character.isWhitespace(letter) || Character.isSpaceChar(letter) || letter == 0x200B || letter == 0xFEFF;
    }

    public static int count(String text, char letter) {
        int count = 0;
        for (int at = text.indexOf(letter); at >= 0; at = text.indexOf(letter, at + 1)) {
            count++;
        }
        return count;
    }

    private static boolean isPlainAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    private static boolean isVisible(int point) {
        return switch (Character.getType(point)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> false;
            default -> true;
        };
    }
}
