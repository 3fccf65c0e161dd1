package io.github.keycloakentitlements.api.internal.csv;

import io.github.keycloakentitlements.api.internal.grants.Exact;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.Expiry;
import io.github.keycloakentitlements.policy.internal.Text;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The names of a file's columns, and the places of ours among them. */
record Header(List<String> names, int group, int attribute, int value) {
    static final List<String> COLUMNS = List.of("group", "attribute", "value");
    private static final Set<String> EXPIRY_COLUMNS = Set.of("until", Expiry.ATTRIBUTE, "expires", "expiry");

    static Optional<Header> of(List<String> cells) {
        List<String> names =
                cells.stream().map(Text::trim).map(Text::asciiLowerCase).toList();
        return COLUMNS.stream().allMatch(column -> Collections.frequency(names, column) == 1)
                ? Optional.of(
                        new Header(names, names.indexOf("group"), names.indexOf("attribute"), names.indexOf("value")))
                : Optional.empty();
    }

    /**
     * Empty if our columns are.
     *
     * @throws InvalidInputException if a value would be cut short, or other rows lost
     */
    Optional<GrantTable.Row> read(int number, List<String> written) {
        List<String> cells = written.stream().map(Text::trim).toList();
        if (IntStream.range(0, cells.size())
                .anyMatch(at -> at != value
                        && cells.get(at).contains("\n")
                        && cells.get(at).contains("\""))) {
            throw new InvalidInputException(
                    "a cell holds a double quote and runs over several lines, which may be other rows");
        }
        if (IntStream.range(value, cells.size())
                .anyMatch(at -> !cells.get(at).isEmpty()
                        && (at >= names.size() || names.get(at).isEmpty()))) {
            throw new InvalidInputException(
                    "it has more cells than the header: put a value that holds the separator in double quotes");
        }
        for (int at = 0; at < Math.min(names.size(), cells.size()); at++) {
            if (EXPIRY_COLUMNS.contains(names.get(at)) && !cells.get(at).isEmpty()) {
                throw new InvalidInputException("the column " + Text.quote(names.get(at))
                        + " would be ignored: an expiry is a row of its own, with the attribute until");
            }
        }
        return Optional.of(new GrantTable.Row(
                        number, path(cell(cells, group), written), cell(cells, attribute), cell(cells, value)))
                .filter(row -> !(row.group() + row.attribute() + row.value()).isEmpty());
    }

    /** Whether the cells have a group's path and a value where our columns are. */
    boolean isGrant(List<String> written) {
        List<String> cells = written.stream().map(Text::trim).toList();
        String path = cell(cells, group);
        return (path.startsWith("/") || path.startsWith(Exact.MARK))
                && !cell(cells, attribute).isEmpty()
                && !cell(cells, value).isEmpty();
    }

    /** With the blanks at its end, which may be all that tells a group from its sibling. */
    private String path(String trimmed, List<String> written) {
        if (trimmed.isEmpty()) {
            return trimmed;
        }
        String cell = written.get(group);
        String core = Text.trim(cell);
        return trimmed + cell.substring(cell.indexOf(core) + core.length());
    }

    private static String cell(List<String> cells, int column) {
        return column < cells.size() && !cells.get(column).isEmpty() ? Cells.unguard(cells.get(column)) : "";
    }
}
