package io.github.keycloakentitlements.policy.hub.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.hub.Did;
import io.github.keycloakentitlements.policy.internal.InputLimit;
import io.github.keycloakentitlements.policy.internal.Json;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The {@code did} of a specification: whom it is for. */
public sealed interface Grantee {
    static Grantee of(@Nullable Object json) {
        if (json instanceof Map<?, ?> document) {
            return InlineDocument.read(Json.immutableCopy(document));
        }
        if (!(json instanceof String text)) {
            throw new InvalidInputException("expected a DID, a glob or an inline document");
        }
        return Glob.hasWildcard(text) ? new Many(text) : new One(new Did(text));
    }

    /** Whether it is for everyone whom the other stands for. In doubt, it is not. */
    boolean includes(Grantee other, Steps steps);

    /** Whether it is for anyone whom the other stands for. In doubt, it is. */
    boolean overlaps(Grantee other, Steps steps);

    record One(Did did) implements Grantee {
        @Override
        public boolean includes(Grantee other, Steps steps) {
            return equals(other);
        }

        @Override
        public boolean overlaps(Grantee other, Steps steps) {
            return other instanceof Keys || other.includes(this, steps);
        }
    }

    record Many(String glob) implements Grantee {
        private static final Pattern SYNTAX = Pattern.compile("(?:did:|\\*)[A-Za-z0-9._:%*?-]*+");

        public Many {
            InputLimit.GLOB.requireLength(glob, "the glob");
            if (!SYNTAX.matcher(glob).matches()) {
                throw new InvalidInputException(quote(glob) + " is not a glob over DIDs, as did:example:*");
            }
        }

        @Override
        public boolean includes(Grantee other, Steps steps) {
            return other instanceof One one ? new Glob(glob).matches(one.did().text(), steps) : equals(other);
        }

        @Override
        public boolean overlaps(Grantee other, Steps steps) {
            return !(other instanceof One) || includes(other, steps);
        }
    }

    /**
     * Whoever proves possession of one of these keys.
     *
     * @param allRead whether each key of the document could be read
     */
    record Keys(Set<String> thumbprints, boolean allRead) implements Grantee {
        @Override
        public boolean includes(Grantee other, Steps steps) {
            steps.take(thumbprints.size());
            return other instanceof Keys keys
                    && !keys.thumbprints.isEmpty()
                    && thumbprints.containsAll(keys.thumbprints);
        }

        @Override
        public boolean overlaps(Grantee other, Steps steps) {
            steps.take(thumbprints.size());
            return other instanceof Keys keys && !Collections.disjoint(thumbprints, keys.thumbprints);
        }
    }
}
