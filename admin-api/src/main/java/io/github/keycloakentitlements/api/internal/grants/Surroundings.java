package io.github.keycloakentitlements.api.internal.grants;

import io.github.keycloakentitlements.api.internal.realm.Administrator;
import io.github.keycloakentitlements.mapper.internal.groups.Group;
import io.github.keycloakentitlements.policy.aarc.internal.StoredRole;
import io.github.keycloakentitlements.policy.site.internal.Slips;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a value is judged against, beside its own text: the realm's mappers, and its group's subgroups. */
public final class Surroundings {
    private final BiFunction<String, String, Optional<String>> obstacles;
    private final Supplier<Subgroups> reader;
    private @Nullable Subgroups subgroups;

    private record Subgroups(Set<String> all, Set<String> visible) {
        static final Subgroups UNKNOWN = new Subgroups(Set.of(), Set.of());

        static Subgroups of(Group group, Administrator admin) {
            List<Group> children = admin.groups().children(group);
            return new Subgroups(
                    children.stream().map(Group::name).collect(Collectors.toSet()),
                    children.stream().filter(admin::sees).map(Group::name).collect(Collectors.toSet()));
        }
    }

    private Surroundings(BiFunction<String, String, Optional<String>> obstacles, Supplier<Subgroups> reader) {
        this.obstacles = obstacles;
        this.reader = reader;
    }

    public static Surroundings none() {
        return new Surroundings((attribute, value) -> Optional.empty(), () -> Subgroups.UNKNOWN);
    }

    public static Surroundings of(Administrator admin, MapperReach reach, Optional<Group> group) {
        return new Surroundings(
                (attribute, value) -> reach.obstacleTo(attribute, value, group),
                () -> group.map(known -> Subgroups.of(known, admin)).orElse(Subgroups.UNKNOWN));
    }

    /** Why a readable value cannot be issued. */
    public Optional<String> obstacleTo(String attribute, String value) {
        return obstacles.apply(attribute, value);
    }

    /** Why a readable value is hardly meant. The cause names no subgroup that is hidden from the administrator. */
    public Optional<String> slipIn(String attribute, String value) {
        Subgroups known = subgroupsFor(attribute);
        return known.all().contains(value) && known.all().contains(StoredRole.subgroup(value))
                ? Slips.in(attribute, value, known.all())
                : Slips.in(attribute, value, known.visible());
    }

    Optional<String> slipAmong(String attribute, List<String> lines, int at) {
        return Slips.among(attribute, lines, at, subgroupsFor(attribute).all());
    }

    /** Whether this is a role that names a subgroup, letter for letter. */
    boolean namesASubgroup(String attribute, String value) {
        return StoredRole.subgroup(value).equals(value)
                && subgroupsFor(attribute).all().contains(value);
    }

    /** Only roles need them, and reading them is not free. */
    private Subgroups subgroupsFor(String attribute) {
        if (!attribute.equals(StoredRole.ATTRIBUTE)) {
            return Subgroups.UNKNOWN;
        }
        if (subgroups == null) {
            subgroups = reader.get();
        }
        return subgroups;
    }
}
