package io.github.keycloakentitlements.policy.hub.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.hub.Did;
import io.github.keycloakentitlements.policy.hub.HubPath;
import io.github.keycloakentitlements.policy.internal.InputLimit;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The {@code path} of a specification.
 *
 * @param globs the owner, and a glob for each segment
 * @param field what follows the {@code #}
 */
public record PathPattern(HubPath globs, Optional<String> field) {
    static final String ANY_SEGMENTS = "**";

    /** With no owner, the path must be absolute. */
    static PathPattern parse(String text, Optional<Did> owner) {
        int hash = text.indexOf('#');
        String path = hash < 0 ? text : text.substring(0, hash);
        Optional<String> field = hash < 0 ? Optional.empty() : Optional.of(text.substring(hash + 1));
        if (field.filter(name -> name.isEmpty() || name.contains("#") || Glob.hasWildcard(name))
                .isPresent()) {
            throw new InvalidInputException(quote(text) + " must name one field after its #, with no wildcard");
        }
        if (owner.isEmpty() && !path.startsWith("did:")) {
            throw new InvalidInputException(quote(text) + " is not absolute: it must start with the owner's DID");
        }
        HubPath globs = owner.isPresent() ? HubPath.resolve(owner.get(), path) : HubPath.parse(path);
        for (String segment : globs.segments()) {
            if (Glob.hasWildcard(segment)) {
                InputLimit.GLOB.requireLength(segment, "the glob");
            }
        }
        return new PathPattern(globs, field);
    }

    /** Patterns that together match just those of this one's paths that are the root or lie below it. */
    List<PathPattern> within(HubPath root, Steps steps) {
        if (!root.owner().equals(globs.owner())) {
            return List.of();
        }
        List<String> segments = globs.segments();
        BitSet reached = placesAfter(root.segments(), steps);
        return reached.stream()
                .filter(place -> place == 0 || !reached.get(place - 1) || !isAnySegments(place - 1))
                .mapToObj(place -> Stream.concat(
                                root.segments().stream(), segments.stream().skip(place))
                        .toList())
                .map(narrowed -> new PathPattern(new HubPath(root.owner(), narrowed), field))
                .toList();
    }

    /** The places in this pattern at which a match can stand once it has taken these segments. */
    private BitSet placesAfter(List<String> names, Steps steps) {
        BitSet places = new BitSet();
        reach(places, 0);
        for (String name : names) {
            BitSet next = new BitSet();
            places.stream().filter(place -> place < globs.segments().size()).forEach(place -> {
                steps.take(Steps.VISIT);
                if (isAnySegments(place)) {
                    reach(next, place);
                } else if (new Glob(globs.segments().get(place)).matches(name, steps)) {
                    reach(next, place + 1);
                }
            });
            places = next;
        }
        return places;
    }

    private void reach(BitSet places, int first) {
        int last = first;
        while (isAnySegments(last)) {
            last++;
        }
        places.set(first, last + 1);
    }

    private boolean isAnySegments(int place) {
        return place < globs.segments().size() && globs.segments().get(place).equals(ANY_SEGMENTS);
    }

    @Override
    public String toString() {
        return globs + field.map(name -> "#" + name).orElse("");
    }
}
