package io.github.keycloakentitlements.it.model;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The claims of docs/cas.md. */
final class FileModel {
    private static final Pattern WLCG_NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_.-]*");

    private record Right(String action, FileName name) {
        boolean gives(Right other) {
            return (action.equals(other.action) || other.action.equals("chdir")) && name.covers(other.name);
        }
    }

    private FileModel() {}

    static Stream<String> policy(Standing standing, List<Settings> mappers) {
        return withoutImplied(mappers.stream().flatMap(mapper -> rights(standing, mapper)))
                .map(right -> "cas_policy " + right.action() + " " + right.name());
    }

    static Stream<String> scopes(Standing standing, List<Settings> mappers) {
        Stream<String> scopes =
                mappers.stream().collect(Collectors.groupingBy(mapper -> mapper.get("host"))).entrySet().stream()
                        .flatMap(sharing -> scopesOn(sharing.getKey(), standing, sharing.getValue()));
        Stream<String> groups = mappers.stream()
                .flatMap(mapper -> standing.granting(mapper).stream())
                .map(Group::path)
                .filter(path -> path.stream().allMatch(WLCG_NAME.asMatchPredicate()))
                .map(path -> "wlcg.groups /" + String.join("/", path));
        return Stream.concat(Stream.of("wlcg.ver 1.0"), Stream.concat(scopes, groups));
    }

    /** The mappers of one token never name two hosts here. */
    private static Stream<String> scopesOn(String host, Standing standing, List<Settings> mappers) {
        List<Right> held = mappers.stream()
                .flatMap(mapper -> rights(standing, mapper))
                .filter(right -> right.name().subtree()
                        && List.of("", host).contains(right.name().host()))
                .map(right ->
                        new Right(right.action(), new FileName("", right.name().path(), true)))
                .toList();
        return withoutImplied(held.stream().flatMap(right -> scopesAt(right.name(), held)))
                .map(scope -> "scope storage." + scope.action() + ":/"
                        + scope.name().path().stream()
                                .map(Segments::percentEncoded)
                                .collect(Collectors.joining("/")));
    }

    private static Stream<Right> scopesAt(FileName name, List<Right> held) {
        Predicate<String> holds = action -> held.stream().anyMatch(right -> right.gives(new Right(action, name)));
        boolean modifies = Stream.of("write", "create", "delete").allMatch(holds);
        return Stream.of("read", "create")
                .filter(holds)
                .map(action -> new Right(modifies && action.equals("create") ? "modify" : action, name));
    }

    private static Stream<Right> rights(Standing standing, Settings mapper) {
        return standing.granting(mapper).stream()
                .flatMap(group -> group.values(Value.CAS, Value.FileRight.class))
                .flatMap(grant -> released(grant.name(), mapper)
                        .flatMap(name -> grant.actions().stream().map(action -> new Right(action, name))));
    }

    private static Stream<FileName> released(FileName name, Settings mapper) {
        return mapper.release().isEmpty()
                ? Stream.of(name)
                : mapper.release().stream().flatMap(row -> name.cutTo(FileName.released(row)).stream());
    }

    private static Stream<Right> withoutImplied(Stream<Right> rights) {
        List<Right> all = rights.toList();
        return all.stream()
                .filter(right -> all.stream().noneMatch(other -> !other.equals(right) && other.gives(right)));
    }
}
