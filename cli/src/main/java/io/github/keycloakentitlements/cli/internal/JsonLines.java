package io.github.keycloakentitlements.cli.internal;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.policy.internal.Members;
import io.github.keycloakentitlements.policy.internal.Text;
import io.github.keycloakentitlements.policy.internal.TextInput;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Reads one JSON object a line. Empty lines are passed over, and a bad line does not spoil the next. */
final class JsonLines {
    private static final int LONGEST_LINE = 4 << 20;

    /** A line, of which at most one character past the limit was kept. */
    record Line(long number, String text) {
        boolean isTooLong() {
            return text.length() > LONGEST_LINE;
        }

        Members object() {
            if (isTooLong()) {
                throw new InvalidInputException("the line is longer than " + LONGEST_LINE + " characters");
            }
            return new Members("", Json.parseObject(TextInput.requireDecoded(text)));
        }
    }

    private final Reader reader;
    private final char[] buffer = new char[8192];
    private int start;
    private int end;
    private long number;
    private boolean afterCarriageReturn;

    JsonLines(InputStream in) throws IOException {
        reader = TextInput.reader(in);
    }

    /** Returns as soon as a line has ended, so that a caller can wait for its answer before it sends the next. */
    @Nullable
    Line next() throws IOException {
        for (String text = readLine(); text != null; text = readLine()) {
            number++;
            if (!Text.trim(text).isEmpty() || text.length() > LONGEST_LINE) {
                // Files that were joined end to end keep their byte-order marks.
                return new Line(number, text.startsWith("\uFEFF") ? " " + text.substring(1) : text);
            }
        }
        return null;
    }

    private @Nullable String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        while (start < end || fill()) {
            char letter = buffer[start++];
            boolean endsCrLf = afterCarriageReturn && letter == '\n';
            afterCarriageReturn = letter == '\r';
            if (endsCrLf) {
                continue;
            }
            if (letter == '\n' || letter == '\r') {
                return line.toString();
            }
            if (line.length() <= LONGEST_LINE) {
                line.append(letter);
            }
        }
        return line.isEmpty() ? null : line.toString();
    }

    private boolean fill() throws IOException {
        start = 0;
        end = reader.read(buffer);
        return end > 0;
    }
}
