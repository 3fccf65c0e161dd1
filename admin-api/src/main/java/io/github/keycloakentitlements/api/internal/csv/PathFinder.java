package io.github.keycloakentitlements.api.internal.csv;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.api.internal.grants.Exact;
import io.github.keycloakentitlements.mapper.internal.groups.GroupPath;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.Text;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the path that a cell names. An exact spelling wins, and a looser one counts only if it fits one path. */
final class PathFinder {
    private final Set<String> paths;
    private final Map<String, List<String>> byLooseForm;

    PathFinder(Set<String> paths) {
        this.paths = paths;
        this.byLooseForm = paths.stream().collect(Collectors.groupingBy(path -> composed(Text.trim(path))));
    }

    /** @throws InvalidInputException if the cell is no path, or could be either of two */
    Optional<String> find(String cell) {
        Optional<String> exact = Exact.read(cell);
        if (exact.isPresent() || paths.contains(cell)) {
            return Optional.of(exact.orElse(cell)).filter(paths::contains);
        }
        String path = GroupPath.parse(Text.trim(cell)).toString();
        List<String> alike = byLooseForm.getOrDefault(composed(Text.trim(path)), List.of());
        if (endsInBlank(cell) && alike.stream().anyMatch(PathFinder::endsInBlank)) {
            throw ambiguous(cell, "blanks at the end");
        }
        if (paths.contains(path)) {
            return Optional.of(path);
        }
        List<String> equivalent = alike.stream()
                .filter(other -> composed(other).equals(composed(path)))
                .toList();
        if (equivalent.size() > 1) {
            throw ambiguous(cell, "how their accents are encoded");
        }
        return equivalent.stream().findFirst();
    }

    private static InvalidInputException ambiguous(String cell, String difference) {
        return new InvalidInputException(quote(cell) + " is no group's exact path, and paths can differ in only "
                + difference + ": copy the path from an export");
    }

    private static boolean endsInBlank(String text) {
        return !text.isEmpty() && Text.isBlank(text.charAt(text.length() - 1));
    }

    private static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }
}
