package io.github.keycloakentitlements.cli.internal;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.policy.internal.Members;
import io.github.keycloakentitlements.policy.internal.Text;
import io.github.keycloakentitlements.policy.internal.TextInput;
import io.github.keycloakentitlements.policy.internal.TitleLine;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the cases in a file: one a line, or in a JSON array, or indented one after another. */
final class CaseFile {

    /** A file with one case a line is never held whole, and has no such limit. */
    private static final int LONGEST_DOCUMENT = 8 << 20;

    private static final Pattern FENCE = Pattern.compile("\\s*+```\\w*+\\s*+");

    interface Reader {
        /** @param json throws {@link InvalidInputException} if this one case cannot be read */
        void read(long line, Supplier<Members> json);
    }

    private final JsonLines lines;
    private final Reader reader;
    private JsonLines.@Nullable Line next;

    private CaseFile(JsonLines lines, Reader reader) {
        this.lines = lines;
        this.reader = reader;
    }

    /** @throws InvalidInputException if there is no case, or if JSON that spans lines cannot be read */
    static void read(InputStream in, Reader reader) throws IOException {
        new CaseFile(new JsonLines(in), reader).readAll();
    }

    private void readAll() throws IOException {
        next = nextLine();
        if (next != null && TitleLine.ABOVE_DATA.matches(next.text())) {
            next = nextLine();
        }
        if (next == null) {
            throw noCase();
        }
        if (!next.isTooLong() && !isAnObject(next)) {
            readDocument(Text.trim(next.text()));
        }
        for (; next != null; next = nextLine()) {
            reader.read(next.number(), next::object);
        }
    }

    /** The fence of a block that was copied from Markdown is passed over. */
    private JsonLines.@Nullable Line nextLine() throws IOException {
        JsonLines.Line line = lines.next();
        while (line != null && FENCE.matcher(line.text()).matches()) {
            line = lines.next();
        }
        return line;
    }

    /** The first line may also be a damaged case, which must not spoil the lines below it. */
    private void readDocument(String firstLine) throws IOException {
        String text = gather();
        List<Json.Numbered> cases;
        try {
            cases = parse(text);
        } catch (InvalidInputException e) {
            if (firstLine.startsWith("[") || firstLine.equals("{")) {
                throw e;
            }
            readAsLines(text);
            return;
        }
        if (cases.isEmpty()) {
            throw noCase();
        }
        cases.forEach(found -> reader.read(found.line(), () -> new Members("", found.object())));
    }

    /** The lines from here on, as far as they fit, each at its own number. */
    private String gather() throws IOException {
        StringBuilder text = new StringBuilder();
        for (long number = 1; next != null && !next.isTooLong(); next = nextLine()) {
            if (text.length() + next.number() - number + next.text().length() > LONGEST_DOCUMENT) {
                break;
            }
            text.append("\n".repeat((int) (next.number() - number))).append(next.text());
            number = next.number();
        }
        return text.toString();
    }

    private List<Json.Numbered> parse(String text) {
        if (next != null) {
            throw new InvalidInputException("line " + next.number() + " is too long, or past the " + LONGEST_DOCUMENT
                    + " characters that an array of cases may have: write one case a line");
        }
        Iterator<String> each = text.lines().iterator();
        for (int number = 1; each.hasNext(); number++) {
            try {
                TextInput.requireDecoded(each.next());
            } catch (InvalidInputException e) {
                throw new InvalidInputException("line " + number + ": " + e.getMessage(), e);
            }
        }
        return Json.parseObjects(text);
    }

    private void readAsLines(String text) {
        Iterator<String> each = text.lines().iterator();
        for (int number = 1; each.hasNext(); number++) {
            JsonLines.Line line = new JsonLines.Line(number, each.next());
            if (!line.text().isEmpty()) {
                reader.read(number, line::object);
            }
        }
    }

    private static boolean isAnObject(JsonLines.Line line) {
        try {
            line.object();
            return true;
        } catch (InvalidInputException e) {
            return false;
        }
    }

    private static InvalidInputException noCase() {
        return new InvalidInputException("holds no case");
    }
}
