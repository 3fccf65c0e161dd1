package io.github.keycloakentitlements.policy.cas;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.Text;
import java.util.List;
import java.util.Optional;

/**
 * What a right is given on: one path, or with {@code /*} that path and all below it. A name without a host holds on
 * every server.
 */
public record FileName(FilePath path, boolean subtree) {
    public FileName {
        for (String segment : path.segments()) {
            if (segment.contains("*")) {
                throw new InvalidInputException(quote(path) + " has a * other than a final /*");
            }
            if (segment.codePoints().anyMatch(FileName::isUnwritable)) {
                throw new InvalidInputException(quote(path) + " has a control character, or one that is not Unicode");
            }
        }
    }

    public static FileName parse(String text) {
        boolean subtree = text.endsWith("/*");
        return new FileName(FilePath.parse(subtree ? text.substring(0, text.length() - 1) : text), subtree);
    }

    /** The name of what both cover, if there is anything. */
    public Optional<FileName> intersect(FileName other) {
        Optional<String> host = path.host().or(other.path::host);
        if (other.path.host().isPresent() && !other.path.host().equals(host)) {
            return Optional.empty();
        }
        FileName inner = spans(other) ? other : this;
        return spans(other) || other.spans(this)
                ? Optional.of(new FileName(new FilePath(host, inner.path.segments()), inner.subtree))
                : Optional.empty();
    }

    @Override
    public String toString() {
        String text = path.toString();
        if (subtree) {
            return text + (path.segments().isEmpty() ? "*" : "/*");
        }
        // A reader drops the blanks at the end of a line, and would take this for another file.
        return Text.isBlank(text.charAt(text.length() - 1)) ? text + "/" : text;
    }

    /** Whether this covers all that the other does, hosts aside. */
    private boolean spans(FileName other) {
        List<String> outer = path.segments();
        List<String> inner = other.path.segments();
        return subtree
                ? inner.size() >= outer.size() && inner.subList(0, outer.size()).equals(outer)
                : !other.subtree && inner.equals(outer);
    }

    private static boolean isUnwritable(int point) {
        return (Character.isISOControl(point) && point != '\t') || Character.getType(point) == Character.SURROGATE;
    }
}
