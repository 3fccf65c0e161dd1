package io.github.keycloakentitlements.api.internal.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.opencsv.CSVWriter;
import com.opencsv.ICSVWriter;
import io.github.keycloakentitlements.policy.InvalidInputException;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A CSV file with the columns {@code group}, {@code attribute} and {@code value}. Rows count as in a spreadsheet. */
public record GrantTable(List<Row> rows, List<RowError> errors) {
    private static final int MOST_ROWS_ABOVE_THE_HEADER = 20;
    private static final int MOST_ROWS = 100_000;

    /** The attribute and the value are trimmed, and the group only at its start. */
    public record Row(int number, String group, String attribute, String value) {}

    public record RowError(int row, String message) {}

    /** The header may stand below a title. It tells the separator and the order of the columns. */
    public static GrantTable read(String text) {
        for (char separator : new char[] {',', ';', '\t', '|'}) {
            Records records = new Records(text, separator);
            List<List<String>> above = new ArrayList<>();
            Optional<Header> header = headerIn(records, above);
            if (header.isPresent()) {
                return below(header.get(), records, grantsAmong(above, header.get()));
            }
        }
        return new GrantTable(
                List.of(),
                List.of(new RowError(
                        1, "the file needs a header row with each of the columns group, attribute and value once")));
    }

    /** With a byte-order mark, without which Excel does not read UTF-8. */
    public static byte[] write(Stream<List<String>> rows) {
        StringWriter text = new StringWriter().append('\uFEFF');
        try (CSVWriter csv = new CSVWriter(text, ',', '"', '"', ICSVWriter.RFC4180_LINE_END)) {
            csv.writeNext(Header.COLUMNS.toArray(String[]::new), false);
            rows.forEach(row -> csv.writeNext(row.stream().map(Cells::guard).toArray(String[]::new), true));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(UTF_8);
    }

    private static Optional<Header> headerIn(Records records, List<List<String>> above) {
        Optional<Header> header = Optional.empty();
        try {
            while (header.isEmpty() && records.hasNext() && records.number() <= MOST_ROWS_ABOVE_THE_HEADER) {
                List<String> cells = records.next();
                header = Header.of(cells);
                if (header.isEmpty()) {
                    above.add(cells);
                }
            }
            return header;
        } catch (InvalidInputException wrongSeparator) {
            return Optional.empty();
        }
    }

    /** Sorting a sheet can move its header down. A row above it may be a denial or an expiry, so it is no title. */
    private static List<RowError> grantsAmong(List<List<String>> above, Header header) {
        return IntStream.range(0, above.size())
                .filter(at -> header.isGrant(above.get(at)))
                .mapToObj(at -> new RowError(at + 1, "it stands above the header row: move the header to the top"))
                .toList();
    }

    /** A file that cannot be read to its end gives no rows. */
    private static GrantTable below(Header header, Records records, List<RowError> above) {
        List<Row> rows = new ArrayList<>();
        List<RowError> errors = new ArrayList<>(above);
        try {
            while (records.hasNext()) {
                List<String> cells = records.next();
                try {
                    header.read(records.number(), cells).ifPresent(rows::add);
                } catch (InvalidInputException e) {
                    errors.add(new RowError(records.number(), String.valueOf(e.getMessage())));
                }
                if (rows.size() + errors.size() > MOST_ROWS) {
                    throw new InvalidInputException("the file has more than " + MOST_ROWS
                            + " rows that are not empty: split it between groups");
                }
            }
        } catch (InvalidInputException e) {
            return new GrantTable(List.of(), List.of(new RowError(records.number(), String.valueOf(e.getMessage()))));
        }
        return new GrantTable(rows, errors);
    }
}
