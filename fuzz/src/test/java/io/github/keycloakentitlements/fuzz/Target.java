package io.github.keycloakentitlements.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Parsers and the properties that they keep on any input.
 *
 * @param check throws if a property is broken, and otherwise says whether the input was accepted
 * @param seeds inputs that are accepted
 */
record Target(String name, Predicate<byte[]> check, List<String> seeds) {
    /** Each text goes to all the checks, and is accepted if one of them accepts it. */
    @SafeVarargs
    static Target ofText(String name, List<String> seeds, Predicate<String>... checks) {
        return new Target(
                name,
                bytes -> {
                    boolean accepted = false;
                    for (Predicate<String> check : checks) {
                        accepted |= check.test(new String(bytes, UTF_8));
                    }
                    return accepted;
                },
                seeds);
    }

    static List<Target> all() {
        return Stream.of(FormatTargets.all(), LanguageTargets.all(), CommandTargets.all(), KeycloakTargets.all())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public String toString() {
        return name;
    }
}
