package io.github.keycloakentitlements.api.internal.csv;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.api.internal.grants.GrantAttributes;
import io.github.keycloakentitlements.api.internal.grants.GroupEdit;
import io.github.keycloakentitlements.api.internal.grants.MapperReach;
import io.github.keycloakentitlements.api.internal.grants.Surroundings;
import io.github.keycloakentitlements.api.internal.realm.Administrator;
import io.github.keycloakentitlements.api.internal.realm.GroupRef;
import io.github.keycloakentitlements.api.internal.rest.Listing;
import io.github.keycloakentitlements.api.internal.rest.Page;
import io.github.keycloakentitlements.api.internal.rest.Refusal;
import io.github.keycloakentitlements.mapper.internal.groups.Group;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.Sha256;
import jakarta.persistence.FlushModeType;
import jakarta.ws.rs.core.Response.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.keycloak.connections.jpa.JpaConnectionProvider;

/** What a table would change. Either all of it is saved or none. */
public final class GrantImport {
    public static final int MOST_BYTES = 8 << 20;

    private static final int MOST_ERRORS_SHOWN = 100;

    private final Administrator admin;
    private final Map<String, List<Group>> byPath;
    private final PathFinder paths;
    private final Optional<String> codePage;
    private final Map<Group, GroupRows> wanted = new LinkedHashMap<>();
    private final List<GrantTable.RowError> errors = new ArrayList<>();
    private final List<GroupEdit> edits = new ArrayList<>();
    private final List<Change> changes = new ArrayList<>();

    public record Change(GroupRef group, String attribute, String value, boolean added) {}

    private GrantImport(Administrator admin, byte[] file, boolean replaces, Optional<String> givenCodePage) {
        admin.permissions().groups().requireList();
        this.admin = admin;
        // Hidden groups too: the row of one must not fall to a visible group of nearly the same name.
        this.byPath = admin.groups().all().stream()
                .collect(Collectors.groupingBy(group -> group.path().toString()));
        this.paths = new PathFinder(byPath.keySet());
        DecodedTable decoded = DecodedTable.read(file, givenCodePage, this::pathIfAny);
        this.codePage = decoded.codePage();
        errors.addAll(decoded.table().errors());
        decoded.table().rows().forEach(row -> attempt(row.number(), () -> take(row)));
        MapperReach reach = new MapperReach(admin);
        wanted.forEach((group, rows) -> attempt(
                rows.firstRow(),
                () -> plan(
                        group,
                        rows.changes(replaces, Surroundings.of(admin, reach, Optional.of(group)), errors::add))));
        errors.sort(Comparator.comparingInt(GrantTable.RowError::row));
    }

    /**
     * @param replaces whether a group in the table loses what the table does not give it
     * @param query the call's parameters, by name
     */
    public static GrantImport of(
            Administrator admin, byte[] file, boolean replaces, Function<String, Optional<String>> query) {
        return new GrantImport(admin, file, replaces, query.apply("codePage"));
    }

    /** The groups that {@link #save} would write, in the order in which it does. */
    public List<String> groupIds() {
        return edits.stream().map(edit -> edit.group().model().getId()).sorted().toList();
    }

    /** @param expectedVersion that of a dry run, if the import is to fail when a group has changed since */
    public void save(Optional<String> expectedVersion) {
        if (!errors.isEmpty()) {
            throw new InvalidInputException(
                    "row " + errors.get(0).row() + ": " + errors.get(0).message() + "; nothing was imported");
        }
        if (expectedVersion.filter(expected -> !expected.equals(version())).isPresent()) {
            throw new Refusal(
                    Status.CONFLICT, "conflict", "a group has changed since the dry run; nothing was imported");
        }
        admin.session()
                .getProvider(JpaConnectionProvider.class)
                .getEntityManager()
                .setFlushMode(FlushModeType.COMMIT);
        // Two imports lock their groups in the same order.
        edits.stream()
                .sorted(Comparator.comparing(edit -> edit.group().model().getId()))
                .forEach(edit -> edit.save(
                        admin, Optional.of(GroupEdit.versionOf(edit.group().model()))));
    }

    public Listing report(Page page) {
        long added = changes.stream().filter(Change::added).count();
        Listing report = Listing.of(page, changes.stream())
                .with("version", version())
                .with("added", added)
                .with("removed", changes.size() - added)
                .with("errors", errors.stream().limit(MOST_ERRORS_SHOWN).toList())
                .with("errorCount", errors.size());
        return codePage.map(name -> report.with("codePage", name)).orElse(report);
    }

    private String version() {
        String versions = wanted.keySet().stream()
                .map(group -> group.model().getId() + GroupEdit.versionOf(group.model()))
                .sorted()
                .collect(Collectors.joining());
        return HexFormat.of().formatHex(Sha256.of(versions), 0, 16);
    }

    private void take(GrantTable.Row row) {
        Group group = groupOf(row.group());
        if (!wanted.containsKey(group) && !admin.permissions().groups().canManage(group.model())) {
            throw new InvalidInputException("you may not manage the group " + quote(row.group()));
        }
        wanted.computeIfAbsent(group, key -> new GroupRows(key, row.number())).take(row);
    }

    private Group groupOf(String cell) {
        List<Group> found = paths.find(cell).map(byPath::get).orElse(List.of());
        if (found.stream().noneMatch(admin::sees)) {
            throw new InvalidInputException("there is no group " + quote(cell) + " that you may see");
        }
        if (found.size() > 1) {
            throw new InvalidInputException("several groups have the path " + quote(cell) + ": rename one");
        }
        return found.get(0);
    }

    private Optional<String> pathIfAny(String cell) {
        try {
            return Optional.of(groupOf(cell).path().toString());
        } catch (InvalidInputException none) {
            return Optional.empty();
        }
    }

    private void plan(Group group, Map<String, List<String>> changed) {
        if (changed.isEmpty()) {
            return;
        }
        edits.add(new GroupEdit(group, changed));
        changed.forEach((attribute, after) -> {
            List<String> present =
                    Restrictions.isKey(attribute) ? List.of() : GrantAttributes.shown(group.model(), attribute);
            note(group, attribute, present, after, false);
            note(group, attribute, after, present, true);
        });
    }

    private void note(Group group, String attribute, List<String> values, List<String> others, boolean added) {
        Set<String> unchanged = Set.copyOf(others);
        values.stream()
                .filter(value -> !unchanged.contains(value))
                .forEach(value -> changes.add(new Change(GroupRef.of(group), attribute, value, added)));
    }

    private void attempt(int row, Runnable step) {
        try {
            step.run();
        } catch (InvalidInputException e) {
            errors.add(new GrantTable.RowError(row, String.valueOf(e.getMessage())));
        }
    }
}
