package io.github.keycloakentitlements.policy.cas;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.cas.internal.Hosts;
import io.github.keycloakentitlements.policy.internal.InputLimit;
import io.github.keycloakentitlements.policy.internal.Text;
import java.util.List;
import java.util.Optional;

/**
 * One file or directory, as {@code /store/f} or {@code ftp://host/store/f}. Nothing in it is decoded, and a {@code *}
 * is a character like any other.
 *
 * @param host in lower case, with its port if it has one
 */
public record FilePath(Optional<String> host, List<String> segments) {
    public static final FilePath ROOT = new FilePath(Optional.empty(), List.of());

    private static final String SCHEME = "ftp://";

    public FilePath {
        host = host.map(Hosts::parse);
        segments = List.copyOf(segments);
        for (String segment : segments) {
            if (segment.isEmpty() || segment.equals(".") || segment.equals("..")) {
                throw invalid(segments, "an empty, . or .. segment");
            }
            if (segment.indexOf('/') >= 0 || segment.indexOf('\0') >= 0) {
                throw invalid(segments, "a slash or a NUL inside a segment");
            }
        }
    }

    /** Reads an absolute path or an {@code ftp://} URL. One slash at the end is ignored. */
    public static FilePath parse(String text) {
        boolean url = Text.asciiLowerCase(text).startsWith(SCHEME);
        int start = url ? text.indexOf('/', SCHEME.length()) : 0;
        if (!text.startsWith("/", start)) {
            throw new InvalidInputException(quote(text) + " is neither an absolute path nor ftp://host/path");
        }
        int length = text.length() - start - (text.endsWith("/") ? 1 : 0);
        if (length > InputLimit.NAME.most()) {
            throw new InvalidInputException(InputLimit.NAME.exceededBy("the path " + quote(text)));
        }
        List<String> parts = List.of(text.substring(start + 1).split("/", -1));
        return new FilePath(
                url ? Optional.of(text.substring(SCHEME.length(), start)) : Optional.empty(),
                text.endsWith("/") ? parts.subList(0, parts.size() - 1) : parts);
    }

    @Override
    public String toString() {
        return host.map(name -> SCHEME + name).orElse("") + "/" + String.join("/", segments);
    }

    private static InvalidInputException invalid(List<String> segments, String problem) {
        return new InvalidInputException("the path " + quote("/" + String.join("/", segments)) + " has " + problem);
    }
}
