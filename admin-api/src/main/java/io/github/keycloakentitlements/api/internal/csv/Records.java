package io.github.keycloakentitlements.api.internal.csv;

import com.opencsv.ICSVParser;
import com.opencsv.RFC4180ParserBuilder;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** The rows of a CSV file, one at a time. Each line is measured before the parser takes it apart. */
final class Records {
    private static final int MOST_LINES = 200;
    private static final int MOST_CHARACTERS = 128 << 10;
    /** More than a spreadsheet has columns. */
    private static final int MOST_SEPARATORS = 20_000;

    private final Iterator<String> lines;
    private final ICSVParser parser;
    private int number;

    Records(String text, char separator) {
        lines = text.lines().iterator();
        parser = new RFC4180ParserBuilder().withSeparator(separator).build();
    }

    boolean hasNext() {
        return lines.hasNext();
    }

    /** That of the row which was last read, or failed. */
    int number() {
        return number;
    }

    /** @throws InvalidInputException after which there is no telling where the next row starts */
    List<String> next() {
        number++;
        List<String> cells = new ArrayList<>();
        int characters = 0;
        int separators = 0;
        for (int read = 0; read < MOST_LINES && lines.hasNext(); read++) {
            String line = lines.next();
            characters += line.length();
            separators += Text.count(line, parser.getSeparator());
            if (characters > MOST_CHARACTERS || separators > MOST_SEPARATORS) {
                throw new InvalidInputException(
                        "it has more than " + MOST_CHARACTERS + " characters, or " + MOST_SEPARATORS + " separators");
            }
            cells.addAll(List.of(parse(line)));
            if (!parser.isPending()) {
                return cells;
            }
        }
        throw new InvalidInputException("a double quote is not closed within " + MOST_LINES + " lines");
    }

    private String[] parse(String line) {
        try {
            return parser.parseLineMulti(line);
        } catch (IOException e) {
            throw new InvalidInputException("it cannot be read as CSV", e);
        }
    }
}
