package io.github.keycloakentitlements.it.model;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The claims of docs/aarc.md. */
final class AarcModel {
    private AarcModel() {}

    static Stream<String> facts(Standing standing, List<Settings> mappers) {
        return mappers.stream()
                .flatMap(mapper -> standing.granting(mapper).stream()
                        .flatMap(group ->
                                Stream.concat(capabilities(group, mapper), memberships(group, standing, mapper)))
                        .map(rest -> "%s %s:%s#%s"
                                .formatted(
                                        mapper.others().getOrDefault("claim.name", "eduperson_entitlement"),
                                        mapper.get("namespace").toLowerCase(Locale.ROOT),
                                        rest,
                                        mapper.get("authority"))));
    }

    static String escaped(List<String> names, String separator) {
        return names.stream()
                .map(name -> List.of("act", "res", "group").contains(name)
                        ? "%%%02X%s".formatted((int) name.charAt(0), name.substring(1))
                        : Segments.percentEncoded(name))
                .collect(Collectors.joining(separator));
    }

    private static Stream<String> capabilities(Group group, Settings mapper) {
        return group.values(Value.CAPABILITY, Value.Capability.class)
                .filter(capability -> mapper.releases(capability.resource(), ":"))
                .map(capability -> "res:" + capability.text());
    }

    private static Stream<String> memberships(Group group, Standing standing, Settings mapper) {
        if (!mapper.isOn("include.groups")) {
            return Stream.empty();
        }
        Stream<String> named = Value.texts(group.values(Value.ROLE)).stream()
                .filter(role ->
                        group.child(role).filter(standing.granting()::contains).isPresent());
        Stream<String> roles =
                Stream.concat(named, Stream.of("member").filter(role -> mapper.isOn("include.member.role")));
        String membership = "group:" + escaped(group.path(), ":");
        return Stream.concat(
                Stream.of(membership), roles.map(role -> membership + ":role=" + escaped(List.of(role), "")));
    }
}
