package io.github.keycloakentitlements.policy.cas;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.GrantCount;
import io.github.keycloakentitlements.policy.internal.InputLimit;
import io.github.keycloakentitlements.policy.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one policy, a line at a time, in exactly the order of the language's grammar. */
final class CasParser {
    private static final Pattern FINAL_NUL = Pattern.compile("\\x00(?:\r?\n)?\\z");

    private record Line(int number, String text) {
        boolean has(String key) {
            int equals = text.indexOf('=');
            return equals >= 0
                    && Text.asciiLowerCase(withoutBlanks(text.substring(0, equals)))
                            .equals(Text.asciiLowerCase(key));
        }

        String value() {
            return withoutBlanks(text.substring(text.indexOf('=') + 1));
        }

        InvalidInputException invalid(String problem) {
            return new InvalidInputException("line " + number + ": " + problem);
        }
    }

    private final String policy;
    private final GrantCount count = new GrantCount("the policy", '/');
    private int unread;
    private int linesRead;
    private Line taken = new Line(1, "");
    private @Nullable Line next;

    CasParser(String policy) {
        InputLimit.POLICY.require(policy.length(), "the policy");
        this.policy = FINAL_NUL.matcher(policy).replaceFirst("");
        next = readLine();
    }

    List<FileGrant> grants() {
        List<FileGrant> grants = new ArrayList<>();
        while (next != null) {
            take("{", line -> line.text().equals("{"));
            fixed("OBJECT_NAME_TYPE", "wildcard");
            List<FileName> names = oneOrMore("OBJECT_NAME", this::name);
            fixed("SERVICE_TYPE", "file");
            Set<FileRight> rights = Set.copyOf(oneOrMore("SERVICE_ACTION", FileRight::parse));
            take("SERVICE_ACTION or }", line -> line.text().equals("}"));
            names.forEach(name -> grants.add(new FileGrant(rights, name)));
        }
        return grants;
    }

    private FileName name(String text) {
        FileName name = FileName.parse(text);
        count.add(text);
        return name;
    }

    private void fixed(String key, String value) {
        take(
                key + "=" + value,
                line -> line.has(key) && Text.asciiLowerCase(line.value()).equals(value));
    }

    private <T> List<T> oneOrMore(String key, Function<String, T> parser) {
        List<T> values = new ArrayList<>();
        do {
            Line found = take(key, line -> line.has(key));
            try {
                values.add(parser.apply(found.value()));
            } catch (InvalidInputException e) {
                throw found.invalid(String.valueOf(e.getMessage()));
            }
        } while (next != null && next.has(key));
        return values;
    }

    private Line take(String expected, Predicate<Line> fits) {
        Line line = next;
        if (line == null) {
            throw taken.invalid("the policy ends inside a block: expected " + expected);
        }
        if (!fits.test(line)) {
            throw line.invalid("expected " + expected + ", found " + quote(line.text()));
        }
        taken = line;
        next = readLine();
        return line;
    }

    /** The next line that is not empty. */
    private @Nullable Line readLine() {
        while (unread < policy.length()) {
            int feed = policy.indexOf('\n', unread);
            int end = feed < 0 ? policy.length() : feed;
            boolean crLf = feed > unread && policy.charAt(feed - 1) == '\r';
            String text = withoutBlanks(policy.substring(unread, crLf ? end - 1 : end));
            unread = end + 1;
            linesRead++;
            if (!text.isEmpty()) {
                return new Line(linesRead, text);
            }
        }
        return null;
    }

    /** Only spaces and tabs are blanks: anything else at the end of a name belongs to it. */
    static String withoutBlanks(String text) {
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

    private static boolean isBlank(char letter) {
        return letter == ' ' || letter == '\t';
    }
}
