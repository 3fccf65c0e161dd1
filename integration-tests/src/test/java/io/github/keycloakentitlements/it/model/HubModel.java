package io.github.keycloakentitlements.it.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The claims of docs/hub.md. */
final class HubModel {
    static final String DENIAL = "hub_capabilities deny ";

    private HubModel() {}

    static Stream<String> facts(Standing standing, List<Settings> mappers) {
        return standing.protectedAttribute("did").stream()
                .flatMap(did -> Stream.concat(
                        Stream.of("did " + did),
                        standing.cannotRead(Value.HUB)
                                ? Stream.empty()
                                : Stream.concat(allows(standing, mappers, did), denials(standing, mappers, did))));
    }

    static String fact(String effect, String operations, String path, String did) {
        return String.join(" ", "hub_capabilities", effect, operations.replace("-", ""), path, "for", did);
    }

    private static Stream<String> allows(Standing standing, List<Settings> mappers, String did) {
        return mappers.stream()
                .flatMap(mapper -> specifications(standing.granting(mapper), did)
                        .filter(allow -> !allow.denies())
                        .flatMap(allow -> released(absolute(allow.path(), mapper.get("owner")), mapper)
                                .map(path -> fact(allow, path, did))));
    }

    private static Stream<String> denials(Standing standing, List<Settings> mappers, String did) {
        List<String> hubs = mappers.stream()
                .flatMap(mapper -> hubsReached(standing, mapper))
                .toList();
        return specifications(standing.restricting(), did)
                .filter(Value.Specification::denies)
                .flatMap(deny -> hubs.stream()
                        .map(hub -> absolute(deny.path(), hub))
                        .filter(path -> mappers.stream()
                                .flatMap(mapper -> released(path.replaceFirst("#.*", ""), mapper))
                                .findAny()
                                .isPresent())
                        .map(path -> fact(deny, path, did)));
    }

    /** The owner's, and each in which the mapper releases a specification, for whomever. */
    private static Stream<String> hubsReached(Standing standing, Settings mapper) {
        Stream<String> paths = standing.granting(mapper).stream()
                .flatMap(group -> group.values(Value.HUB, Value.Specification.class))
                .filter(one -> one.path().startsWith("did:"))
                .flatMap(one -> released(one.path(), mapper).filter(path -> !one.denies() || path.equals(one.path())));
        return Stream.concat(Stream.of(mapper.get("owner")), paths.map(path -> path.split("/")[0]));
    }

    private static String fact(Value.Specification specification, String path, String member) {
        String did = specification.did().isEmpty() ? member : specification.did();
        return fact(specification.effect(), specification.operations(), path, did);
    }

    private static Stream<Value.Specification> specifications(List<Group> groups, String did) {
        return groups.stream()
                .flatMap(group -> group.values(Value.HUB, Value.Specification.class))
                .filter(one -> one.did().isEmpty() || did.matches(one.did().replace("*", ".*")));
    }

    private static String absolute(String path, String owner) {
        return path.startsWith("did:") ? path : owner + "/" + path;
    }

    private static Stream<String> released(String pattern, Settings mapper) {
        return mapper.release().isEmpty()
                ? Stream.of(pattern)
                : mapper.release().stream()
                        .flatMap(row -> cut(Segments.of(pattern, "/"), absolute(row, mapper.get("owner"))).stream());
    }

    /** What is left of a pattern at or below the root. Only a pattern's last segment is ever {@code **} here. */
    private static Optional<String> cut(List<String> pattern, String root) {
        List<String> segments = Segments.of(root, "/");
        for (int at = 0; at < segments.size(); at++) {
            String glob = at < pattern.size() ? pattern.get(at) : "";
            if (glob.equals("**")) {
                return Optional.of(root + "/**");
            }
            if (!glob.equals("*") && !glob.equals(segments.get(at))) {
                return Optional.empty();
            }
        }
        return Optional.of(pattern.stream()
                .skip(segments.size())
                .map(rest -> "/" + rest)
                .collect(Collectors.joining("", root, "")));
    }
}
