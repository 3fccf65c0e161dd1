package io.github.keycloakentitlements.api.internal.csv;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.api.internal.grants.GrantAttributes;
import io.github.keycloakentitlements.api.internal.grants.GroupEdit;
import io.github.keycloakentitlements.api.internal.realm.Administrator;
import io.github.keycloakentitlements.api.internal.realm.GroupRef;
import io.github.keycloakentitlements.api.internal.rest.AdminEndpoint;
import io.github.keycloakentitlements.api.internal.rest.Listing;
import io.github.keycloakentitlements.api.internal.rest.Page;
import io.github.keycloakentitlements.api.internal.rest.Refusal;
import io.github.keycloakentitlements.mapper.internal.groups.Group;
import io.github.keycloakentitlements.mapper.internal.groups.GroupPath;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.Expiry;
import io.github.keycloakentitlements.policy.internal.Sha256;
import io.github.keycloakentitlements.policy.internal.Text;
import jakarta.persistence.FlushModeType;
import jakarta.ws.rs.core.Response.Status;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keycloak.connections.jpa.JpaConnectionProvider;

/** What a table would change. Either all of it is saved or none. */
public final class GrantImport {
    private static final int MOST_FILE_BYTES = 8 << 20;
    private static final int MOST_ERRORS_SHOWN = 100;

    private final Administrator admin;
    private final boolean replaces;
    private final Map<GroupPath, Group> byPath = new HashMap<>();
    private final Map<Group, Map<String, List<String>>> wanted = new LinkedHashMap<>();
    private final Map<Group, Integer> firstRows = new HashMap<>();
    private final Map<Group, Map<String, Set<String>>> held = new HashMap<>();
    private final List<GrantTable.RowError> errors;
    private final List<GroupEdit> edits = new ArrayList<>();
    private final List<Change> changes = new ArrayList<>();

    public record Change(GroupRef group, String attribute, String value, boolean added) {}

    private GrantImport(Administrator admin, GrantTable table, boolean replaces) {
        this.admin = admin;
        this.replaces = replaces;
        this.errors = new ArrayList<>(table.errors());
        admin.visibleGroups().forEach(group -> byPath.put(group.path(), group));
        table.rows().forEach(row -> attempt(row.number(), () -> take(row)));
        wanted.forEach((group, values) -> attempt(firstRows.getOrDefault(group, 1), () -> plan(group, values)));
        errors.sort(Comparator.comparingInt(GrantTable.RowError::row));
    }

    /**
     * @param replaces whether a group in the table loses what the table does not give it
     * @param query the call's parameters, by name
     */
    public static GrantImport of(
            Administrator admin, byte[] file, boolean replaces, Function<String, Optional<String>> query) {
        String text = AdminEndpoint.text(new ByteArrayInputStream(file), "the file", MOST_FILE_BYTES);
        return new GrantImport(admin, GrantTable.read(text), replaces);
    }

    /** The body of a call, or enough of it to tell that it is too large. */
    public static byte[] fileIn(@Nullable InputStream body) {
        try {
            return body == null ? new byte[0] : body.readNBytes(MOST_FILE_BYTES + 1);
        } catch (IOException e) {
            throw new InvalidInputException("the file could not be read", e);
        }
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
        return Listing.of(page, changes.stream())
                .with("version", version())
                .with("added", added)
                .with("removed", changes.size() - added)
                .with("errors", errors.stream().limit(MOST_ERRORS_SHOWN).toList())
                .with("errorCount", errors.size());
    }

    private String version() {
        String versions = wanted.keySet().stream()
                .map(group -> group.model().getId() + GroupEdit.versionOf(group.model()))
                .sorted()
                .collect(Collectors.joining());
        return HexFormat.of().formatHex(Sha256.of(versions), 0, 16);
    }

    private void take(GrantTable.Row row) {
        Group group = byPath.get(GroupPath.parse(row.group()));
        if (group == null) {
            throw new InvalidInputException("there is no group " + quote(row.group()) + " that you may see");
        }
        if (!wanted.containsKey(group) && !admin.permissions().groups().canManage(group.model())) {
            throw new InvalidInputException("you may not manage the group " + quote(row.group()));
        }
        firstRows.putIfAbsent(group, row.number());
        Map<String, List<String>> values = wanted.computeIfAbsent(group, key -> new TreeMap<>());
        if (row.attribute().isEmpty() && row.value().isEmpty()) {
            return;
        }
        String name = Text.asciiLowerCase(row.attribute());
        String attribute = GrantAttributes.names().contains("entitlements." + name) ? "entitlements." + name : name;
        Set<String> present = held.computeIfAbsent(group, key -> new HashMap<>())
                .computeIfAbsent(attribute, key -> valuesAndDamage(group, key));
        if (row.value().isEmpty()) {
            throw new InvalidInputException("the value is empty");
        }
        if (row.value().startsWith(GrantExport.DAMAGED)) {
            if (!present.contains(row.value())) {
                throw new InvalidInputException(
                        "the exported group had a damaged value here, which may be a denial: write it anew, or delete the row");
            }
            return;
        }
        String value = attribute.equals(Expiry.ATTRIBUTE) ? Cells.date(row.value()) : row.value();
        if (!present.contains(value)) {
            GrantAttributes.syntaxOf(attribute).checkOne(value);
        }
        values.computeIfAbsent(attribute, key -> new ArrayList<>()).add(value);
    }

    /** As an export would give them. */
    private static Set<String> valuesAndDamage(Group group, String attribute) {
        return Stream.concat(
                        GrantAttributes.shown(group.model(), attribute).stream(),
                        GrantExport.damageOf(group, attribute))
                .collect(Collectors.toSet());
    }

    private void plan(Group group, Map<String, List<String>> given) {
        Map<String, List<String>> changed = new TreeMap<>();
        for (String attribute : replaces ? GrantAttributes.names() : given.keySet()) {
            List<String> present = GrantAttributes.shown(group.model(), attribute);
            List<String> values = new ArrayList<>(replaces || attribute.equals(Expiry.ATTRIBUTE) ? List.of() : present);
            values.addAll(given.getOrDefault(attribute, List.of()));
            List<String> after =
                    GroupEdit.of(group, Map.of(attribute, values)).values().getOrDefault(attribute, List.of());
            if (!Set.copyOf(after).equals(Set.copyOf(present))) {
                if (!Group.stored(group.model(), attribute).damaged().isEmpty()) {
                    throw new InvalidInputException("the group has a damaged value of " + attribute
                            + ", which may be a denial: remove it on the Grants page first");
                }
                changed.put(attribute, after);
                note(group, attribute, present, after, false);
                note(group, attribute, after, present, true);
            }
        }
        if (!changed.isEmpty()) {
            edits.add(new GroupEdit(group, changed));
        }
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
