package io.github.keycloakentitlements.policy.hub.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.hub.HubPath;
import io.github.keycloakentitlements.policy.internal.GrantCount;
import io.github.keycloakentitlements.policy.internal.InputLimit;
import io.github.keycloakentitlements.policy.internal.Text;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The limits on paths and globs, whose product is the most that a match can cost. They are checked where a path is
 * given, and not where one is derived, so that cutting a specification down for a client cannot fail.
 */
public final class PathLimits {
    private PathLimits() {}

    /** An absolute or a relative path. The owner's DID has a limit of its own, and does not count. */
    public static String require(String path) {
        int start = path.startsWith("did:") ? path.indexOf('/') + 1 : 0;
        boolean ownerAlone = start == 0 && path.startsWith("did:");
        if (!ownerAlone && path.length() - start > InputLimit.NAME.most()) {
            throw new InvalidInputException(InputLimit.NAME.exceededBy("the path " + quote(path)));
        }
        if (Text.count(path, '/') + (start == 0 ? 1 : 0) > InputLimit.HUB_SEGMENTS.most()) {
            throw new InvalidInputException(InputLimit.HUB_SEGMENTS.exceededBy("the path " + quote(path)));
        }
        return path;
    }

    public static HubPath require(HubPath path) {
        InputLimit.HUB_SEGMENTS.require(path.segments().size(), "the path");
        int length = -1;
        for (String segment : path.segments()) {
            length += segment.length() + 1;
        }
        InputLimit.NAME.require(length, "the path");
        return path;
    }

    /** All the specifications of one token together. What is not one is left for the parser to refuse. */
    static void requireInAll(List<?> specifications) {
        GrantCount count = new GrantCount("the claim", '/');
        long inGlobs = 0;
        for (Object item : specifications) {
            if (item instanceof Map<?, ?> members && members.get("path") instanceof String path) {
                count.add(path);
                inGlobs += lengthOfGlobs(path) + (members.get("did") instanceof String did ? lengthOfGlobs(did) : 0);
            }
        }
        InputLimit.ALL_GLOBS.require(inGlobs, "the claim");
    }

    private static int lengthOfGlobs(String path) {
        return Glob.hasWildcard(path)
                ? Stream.of(path.split("/", -1))
                        .filter(Glob::hasWildcard)
                        .mapToInt(String::length)
                        .sum()
                : 0;
    }
}
