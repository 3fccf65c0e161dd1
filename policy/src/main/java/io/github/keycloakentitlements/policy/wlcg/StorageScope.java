package io.github.keycloakentitlements.policy.wlcg;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.InputLimit;
import io.github.keycloakentitlements.policy.internal.Text;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A scope such as {@code storage.read:/store}, which covers its path and all below it.
 *
 * @param segments the path below the issuer's base path, unescaped
 * @param directory whether the path ends in a slash, so that it does not cover a file of that name
 */
public record StorageScope(Kind kind, List<String> segments, boolean directory) {
    /** What every storage scope starts with. */
    public static final String PREFIX = "storage.";

    /** Later releases may add kinds. */
    public enum Kind {
        READ,
        CREATE,
        /** Includes {@link #CREATE}, and not {@link #READ}. */
        MODIFY,
        /** Brings data from tape, and does not include {@link #READ}. */
        STAGE;

        /** The kind of a scope, whatever its path is like. */
        public static Optional<Kind> of(String scope) {
            return Stream.of(values())
                    .filter(kind -> scope.equals(kind.toString()) || scope.startsWith(kind + ":"))
                    .findFirst();
        }

        @Override
        public String toString() {
            return PREFIX + Text.asciiLowerCase(name());
        }
    }

    public StorageScope {
        segments = List.copyOf(segments);
        directory = directory && !segments.isEmpty();
        for (String segment : segments) {
            if (Set.of("", ".", "..").contains(segment) || segment.indexOf('/') >= 0 || segment.indexOf('\0') >= 0) {
                throw new InvalidInputException("a scope's path cannot have the segment " + quote(segment));
            }
        }
    }

    /** @throws InvalidInputException for an unknown kind, or a path that is missing or not normalized */
    public static StorageScope parse(String text) {
        InputLimit.GRANT.requireLength(text, "the scope");
        Kind kind = Kind.of(text).orElseThrow(() -> new InvalidInputException(quote(text) + " is not a storage scope"));
        String start = kind + ":/";
        if (!text.startsWith(start)) {
            throw new InvalidInputException("the scope " + quote(text) + " has no absolute path");
        }
        List<String> parts = List.of(text.substring(start.length()).split("/", -1));
        boolean directory = text.endsWith("/");
        try {
            return new StorageScope(
                    kind,
                    parts.subList(0, parts.size() - (directory ? 1 : 0)).stream()
                            .map(Segments::unescape)
                            .toList(),
                    directory);
        } catch (InvalidInputException e) {
            throw new InvalidInputException("the scope " + quote(text) + " is malformed: " + e.getMessage(), e);
        }
    }

    @Override
    public String toString() {
        return segments.stream()
                .map(Segments::escape)
                .collect(Collectors.joining("/", kind + ":/", directory ? "/" : ""));
    }
}
