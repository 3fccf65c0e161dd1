package io.github.keycloakentitlements.api.internal.grants;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.api.internal.realm.Administrator;
import io.github.keycloakentitlements.api.internal.realm.InstalledMapper;
import io.github.keycloakentitlements.mapper.internal.arpa2.Arpa2Settings;
import io.github.keycloakentitlements.mapper.internal.groups.Group;
import io.github.keycloakentitlements.mapper.internal.groups.Unfiltered;
import io.github.keycloakentitlements.policy.aarc.Namespace;
import io.github.keycloakentitlements.policy.aarc.internal.StoredCapability;
import io.github.keycloakentitlements.policy.arpa2.Domain;
import io.github.keycloakentitlements.policy.arpa2.Identity;
import io.github.keycloakentitlements.policy.arpa2.internal.StoredRule;
import io.github.keycloakentitlements.policy.internal.Text;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the realm's mappers cannot issue. A realm with no working mapper for a language refuses nothing in it. All mappers
 * count, but a cause names only the settings of those that the administrator may see. It serves one request.
 */
public final class MapperReach {
    private final Administrator admin;
    private @Nullable List<InstalledMapper> working;

    public MapperReach(Administrator admin) {
        this.admin = admin;
    }

    /**
     * Why no mapper can issue this value, or why it would withhold a claim.
     *
     * @param value one that the attribute's parser reads
     * @param group the value's, if it is known
     */
    public Optional<String> obstacleTo(String attribute, String value, Optional<Group> group) {
        return switch (attribute) {
            case StoredCapability.ATTRIBUTE -> foreignNamespace(value);
            case StoredRule.ATTRIBUTE -> foreignActor(StoredRule.parse(value), group);
            default -> Optional.empty();
        };
    }

    private Optional<String> foreignNamespace(String value) {
        if (!StoredCapability.isWhole(Text.trim(value))) {
            return Optional.empty();
        }
        Namespace named = StoredCapability.parse(value, StoredCapability.ANY_NAMESPACE)
                .resource()
                .namespace();
        List<InstalledMapper> mappers = readersOf(StoredCapability.ATTRIBUTE);
        return mappers.isEmpty()
                        || mappers.stream().map(MapperReach::namespaceOf).anyMatch(named::equals)
                ? Optional.empty()
                : Optional.of(quote(value) + " is in no mapper's namespace, so no token would carry it"
                        + visible("namespace", mappers, MapperReach::namespaceOf));
    }

    private Optional<String> foreignActor(StoredRule rule, Optional<Group> group) {
        for (Identity actor : rule.actors()) {
            List<InstalledMapper> mappers = readersOf(StoredRule.ATTRIBUTE);
            List<InstalledMapper> foreign = mappers.stream()
                    .filter(mapper -> !domainOf(mapper).equals(actor.domain()))
                    .toList();
            List<InstalledMapper> failing = foreign.size() == mappers.size()
                    ? foreign
                    : foreign.stream()
                            .filter(mapper -> group.isPresent() && issues(mapper, rule, group.get()))
                            .toList();
            if (!failing.isEmpty()) {
                return Optional.of("the actor " + quote(actor) + " is outside a mapper's access domain,"
                        + " and that mapper would withhold the whole claim of every member"
                        + visible("domain", failing, MapperReach::domainOf));
            }
        }
        return Optional.empty();
    }

    private static boolean issues(InstalledMapper mapper, StoredRule rule, Group group) {
        Arpa2Settings settings = Arpa2Settings.of(mapper.config());
        return settings.subtrees().grantsFrom(group) && settings.releases(rule.name());
    }

    private String visible(String setting, List<InstalledMapper> mappers, Function<InstalledMapper, Object> value) {
        String values = mappers.stream()
                .filter(mapper -> admin.sees(mapper.owner()))
                .map(value.andThen(Text::quote))
                .distinct()
                .sorted()
                .collect(Collectors.joining(" or "));
        return values.isEmpty() ? "" : " (the setting " + setting + " is " + values + ")";
    }

    private List<InstalledMapper> readersOf(String attribute) {
        if (working == null) {
            working = Unfiltered.read(
                    admin.session(),
                    () -> Stream.concat(
                                    InstalledMapper.all(admin.session(), admin.realm()).stream(),
                                    InstalledMapper.saml(admin.session(), admin.realm()).stream())
                            .filter(mapper -> mapper.fault().isEmpty())
                            .toList());
        }
        Set<String> readers = InstalledMapper.READERS.getOrDefault(attribute, Set.of());
        return working.stream()
                .filter(mapper -> readers.contains(mapper.provider()))
                .toList();
    }

    private static Namespace namespaceOf(InstalledMapper mapper) {
        return Namespace.parse(mapper.setting("namespace").orElseThrow());
    }

    private static Domain domainOf(InstalledMapper mapper) {
        return new Domain(mapper.setting("domain").orElseThrow());
    }
}
