package io.github.keycloakentitlements.api.internal.csv;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.api.internal.grants.Exact;
import io.github.keycloakentitlements.api.internal.grants.GrantAttributes;
import io.github.keycloakentitlements.api.internal.grants.Intake;
import io.github.keycloakentitlements.api.internal.grants.Surroundings;
import io.github.keycloakentitlements.mapper.internal.groups.Group;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.Expiry;
import io.github.keycloakentitlements.policy.internal.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The rows of a file that name one group, and what they would make of it. */
final class GroupRows {
    private final Group group;
    private final int firstRow;
    private final Map<String, Column> columns = new TreeMap<>();
    private final Map<String, List<String>> restrictions = new TreeMap<>();

    /** What the group has of one attribute, and what the file gives it. */
    private final class Column {
        final List<String> present;
        final Set<String> damage;
        final Map<String, List<String>> presentByCell;
        final Set<String> standing;
        final List<String> values = new ArrayList<>();
        final List<Integer> rows = new ArrayList<>();

        Column(String attribute) {
            present = GrantAttributes.shown(group.model(), attribute);
            damage = GrantExport.damageOf(group, attribute).collect(Collectors.toSet());
            presentByCell = present.stream().collect(Collectors.groupingBy(GroupRows::asCell));
            standing = new HashSet<>(present);
        }

        void add(String value, int row) {
            values.add(value);
            rows.add(row);
        }
    }

    GroupRows(Group group, int firstRow) {
        this.group = group;
        this.firstRow = firstRow;
    }

    int firstRow() {
        return firstRow;
    }

    /** @throws InvalidInputException for what is wrong with the row by itself */
    void take(GrantTable.Row row) {
        if (row.attribute().isEmpty() && row.value().isEmpty()) {
            return;
        }
        Optional<String> restriction = Exact.read(row.attribute()).filter(Restrictions::isKey);
        if (restriction.isPresent()) {
            restrictions
                    .computeIfAbsent(storable(restriction.get()), key -> new ArrayList<>())
                    .add(storable(Exact.read(row.value()).orElse(row.value())));
            return;
        }
        String name = Text.asciiLowerCase(row.attribute());
        String attribute = GrantAttributes.names().contains("entitlements." + name) ? "entitlements." + name : name;
        Column column = columns.computeIfAbsent(attribute, Column::new);
        List<String> held = column.presentByCell.get(asCell(row.value()));
        if (held != null) {
            held.forEach(value -> column.add(value, row.number()));
        } else if (!column.damage.contains(row.value())) {
            column.add(newValue(attribute, row.value(), column), row.number());
        }
    }

    /**
     * The attributes that would change, with their new values. A restriction is only ever added.
     *
     * @param replaces whether the group loses what the rows do not give it
     */
    Map<String, List<String>> changes(boolean replaces, Surroundings around, Consumer<GrantTable.RowError> errors) {
        Map<String, List<String>> changed = new TreeMap<>(restrictions);
        changed.keySet().removeAll(group.model().getAttributes().keySet());
        for (String attribute : replaces ? GrantAttributes.names() : columns.keySet()) {
            Column column = columns.computeIfAbsent(attribute, Column::new);
            boolean anew = replaces || (attribute.equals(Expiry.ATTRIBUTE) && !column.values.isEmpty());
            List<String> given = new ArrayList<>(column.values);
            given.addAll(anew ? List.of() : column.present);
            Intake intake = Intake.of(attribute, given, column.standing, around);
            intake.faults()
                    .forEach(fault ->
                            errors.accept(new GrantTable.RowError(column.rows.get(fault.index()), fault.message())));
            if (!intake.faults().isEmpty() || Set.copyOf(intake.values()).equals(Set.copyOf(column.present))) {
                continue;
            }
            if (Group.stored(group.model(), attribute).damaged().isEmpty()) {
                changed.put(attribute, intake.values());
            } else {
                errors.accept(new GrantTable.RowError(
                        column.rows.isEmpty() ? firstRow : column.rows.get(0),
                        "the group has a damaged value of " + attribute
                                + ", which may be a denial: remove it on the Grants page first"));
            }
        }
        return changed;
    }

    /** A marked value is stored as it is, even if it cannot be read: in the exported group it may have restricted. */
    private static String newValue(String attribute, String cell, Column column) {
        if (cell.isEmpty()) {
            throw new InvalidInputException("the value is empty");
        }
        if (cell.startsWith(GrantExport.DAMAGED)) {
            throw new InvalidInputException("the exported group had a damaged value here, which may be a denial:"
                    + " write it anew, or delete the row (" + quote(cell.substring(GrantExport.DAMAGED.length()))
                    + ")");
        }
        Optional<String> exact = Exact.read(cell).map(GroupRows::storable);
        exact.ifPresent(column.standing::add);
        return exact.orElseGet(() -> attribute.equals(Expiry.ATTRIBUTE) ? Cells.date(cell) : cell);
    }

    private static String storable(String text) {
        if (text.indexOf('\0') >= 0 || !Text.isWellFormed(text)) {
            throw new InvalidInputException("the cell holds a NUL or half of a surrogate pair");
        }
        return text;
    }

    /** What is left of a value that went through a file unmarked. */
    private static String asCell(String value) {
        return Text.trim(value).replace("\r\n", "\n").replace('\r', '\n');
    }
}
