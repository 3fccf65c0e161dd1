package io.github.keycloakentitlements.it.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Exports and imports of grants as CSV. */
final class CsvSteps {
    private CsvSteps() {}

    /** An export, imported as it is. */
    record RoundTrip(String mode) implements Step {
        static Step draw(Choices choose) {
            return new RoundTrip(choose.dice().oneOf("add", "replace"));
        }

        @Override
        public void take(LiveRealm live, Realm model) {
            JsonNode report = live.importCsv(mode, live.exportCsv());
            assertThat(report.get("items"))
                    .as("what an unchanged export changed")
                    .isEmpty();
        }
    }

    /** An export brings back all that groups have lost since, and their restrictions too. */
    record Restore(List<Group> groups, String mode) implements Step {
        static Step draw(Choices choose) {
            List<Group> groups = new ArrayList<>(choose.realm().groups(Restore::isRestricted));
            groups.addAll(choose.dice().several(1, 3, () -> choose.group(group -> !isRestricted(group))));
            return new Restore(groups, choose.dice().oneOf("add", "replace"));
        }

        private static boolean isRestricted(Group group) {
            return Stream.of(Value.UNTIL, Value.HUB, Value.ARPA2).anyMatch(group::cannotRead);
        }

        @Override
        public void take(LiveRealm live, Realm model) {
            String export = live.exportCsv();
            List<String> lost = new ArrayList<>(Value.GRANTS_AND_EXPIRY);
            Stream.of(Value.UNTIL, Value.HUB, Value.ARPA2)
                    .map(Vocabulary::misspellingsOf)
                    .forEach(lost::addAll);
            groups.forEach(group -> live.editGroup(
                    group,
                    representation ->
                            representation.withObjectProperty("attributes").remove(lost)));
            live.importCsv(mode, export);
        }
    }

    /** An export with more rows at its end, which both modes add. */
    record ImportEditedExport(Group group, Map<String, List<Value>> rows, String mode) implements Step {
        static Step draw(Choices choose) {
            Group group = choose.groupForGrants(CsvSteps::canBeTyped);
            return new ImportEditedExport(
                    group,
                    choose.attributes(group, Value.GRANTS, 1),
                    choose.dice().oneOf("add", "replace"));
        }

        @Override
        public void take(LiveRealm live, Realm model) {
            live.importCsv(mode, live.exportCsv() + lines(group, rows, ","));
            rows.forEach((key, values) -> add(group, key, values));
        }
    }

    /** A file with one group's rows. */
    record ImportNewFile(Group group, Map<String, List<Value>> rows, String mode, String separator) implements Step {
        static Step draw(Choices choose) {
            Group group = choose.groupForGrants(CsvSteps::canBeTyped);
            return new ImportNewFile(
                    group,
                    choose.attributes(group, Value.GRANTS_AND_EXPIRY, 1),
                    choose.dice().oneOf("add", "replace"),
                    choose.dice().oneOf(",", ";", "\t"));
        }

        @Override
        public void take(LiveRealm live, Realm model) {
            live.importCsv(mode, line(separator, "group", "attribute", "value") + lines(group, rows, separator));
            if (mode.equals("replace")) {
                Value.GRANTS_AND_EXPIRY.forEach(key -> group.set(key, List.of()));
            }
            rows.forEach((key, values) -> add(group, key, values));
        }
    }

    /** An expiry replaces the group's. */
    private static void add(Group group, String key, List<Value> values) {
        List<Value> kept = key.equals(Value.UNTIL) ? List.of() : group.values(key);
        group.set(key, Stream.concat(kept.stream(), values.stream()).distinct().toList());
    }

    /** A cell loses the blanks around it, so only an export can name a group whose name ends in one. */
    private static boolean canBeTyped(Group group) {
        return !group.name().matches(".*[\\p{Z}\\p{Cf}]");
    }

    private static String lines(Group group, Map<String, List<Value>> rows, String separator) {
        return rows.entrySet().stream()
                .flatMap(attribute -> attribute.getValue().stream()
                        .map(value ->
                                line(separator, Segments.groupPath(group.path()), attribute.getKey(), value.text())))
                .collect(Collectors.joining());
    }

    private static String line(String separator, String... cells) {
        return Stream.of(cells)
                .map(cell -> '"' + cell.replace("\"", "\"\"") + '"')
                .collect(Collectors.joining(separator, "", "\r\n"));
    }
}
