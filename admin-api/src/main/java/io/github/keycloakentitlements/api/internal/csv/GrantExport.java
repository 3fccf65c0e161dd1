package io.github.keycloakentitlements.api.internal.csv;

import io.github.keycloakentitlements.api.internal.grants.Exact;
import io.github.keycloakentitlements.api.internal.grants.GrantAttributes;
import io.github.keycloakentitlements.api.internal.grants.Intake;
import io.github.keycloakentitlements.api.internal.grants.MapperReach;
import io.github.keycloakentitlements.api.internal.grants.Surroundings;
import io.github.keycloakentitlements.api.internal.realm.Administrator;
import io.github.keycloakentitlements.mapper.internal.groups.Group;
import io.github.keycloakentitlements.policy.internal.Expiry;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The grants, expiries and restrictions of the groups that an administrator may see, written so that an import gives the same. */
public final class GrantExport {
    static final String DAMAGED = "::damaged: ";

    private GrantExport() {}

    public static byte[] of(Administrator admin) {
        MapperReach reach = new MapperReach(admin);
        return GrantTable.write(admin.visibleGroups()
                .flatMap(group -> rowsOf(group, Surroundings.of(admin, reach, Optional.of(group)))));
    }

    /** A lost value may be a denial, so the file must not pass for complete without it. */
    static Stream<String> damageOf(Group group, String attribute) {
        return Stream.concat(
                        Group.stored(group.model(), attribute).damaged().stream(),
                        attribute.equals(Expiry.ATTRIBUTE) ? Restrictions.excessOf(group) : Stream.empty())
                .map(DAMAGED::concat);
    }

    private static Stream<List<String>> rowsOf(Group group, Surroundings around) {
        String path = Exact.writeIfNeeded(group.path().toString());
        Stream<List<String>> grants = GrantAttributes.names().stream()
                .flatMap(attribute -> Stream.concat(cellsOf(group, attribute, around), damageOf(group, attribute))
                        .map(cell -> List.of(path, attribute, cell)));
        Stream<List<String>> restrictions = Restrictions.of(group).entrySet().stream()
                .flatMap(attribute -> attribute.getValue().stream()
                        .map(value -> List.of(path, Exact.write(attribute.getKey()), Exact.writeIfNeeded(value))));
        return Stream.concat(grants, restrictions);
    }

    /** A value that a group without it would refuse is marked, and so is each of several expiries. */
    private static Stream<String> cellsOf(Group group, String attribute, Surroundings around) {
        List<String> values = GrantAttributes.shown(group.model(), attribute);
        Set<Integer> refused = Intake.of(attribute, values, List.of(), around).faults().stream()
                .map(Intake.Fault::index)
                .collect(Collectors.toSet());
        boolean all = attribute.equals(Expiry.ATTRIBUTE) && !refused.isEmpty();
        return IntStream.range(0, values.size())
                .mapToObj(at -> all || refused.contains(at)
                        ? Exact.write(values.get(at))
                        : Exact.writeIfNeeded(values.get(at)));
    }
}
