package io.github.keycloakentitlements.policy.hub.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.internal.Members;
import io.github.keycloakentitlements.policy.internal.SlipSign;
import io.github.keycloakentitlements.policy.internal.Spelling;
import io.github.keycloakentitlements.policy.internal.Text;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A slip in a path or a filter makes a denial miss, and one in {@code ext} lifts a limit. No cause quotes a callback. */
public final class SpecificationSlips {
    private static final List<String> IN_EXT = List.of("min_size", "max_size", "callbacks");

    private static final Pattern EXPIRY =
            Pattern.compile("(?i)(?:entitlements\\.|valid_?)?until|expir(?:es|y)(?:_?at)?");
    private static final List<SlipSign> IN_THE_DID =
            List.of(SlipSign.of("(?<!\\.)\\.$", "ends in a full stop, which would be part of it"));
    private static final List<SlipSign> IN_THE_PATH = List.of(
            SlipSign.of("^(?!did:)(?i:did):", "starts with {}, and only did: makes a path absolute"),
            SlipSign.of("[,;|] |\\*[,;| ]|[,;| ]did:", "seems to go on with a second path, at {}"),
            SlipSign.of("# ", "has a blank after its #, which would be part of the field's name"),
            SlipSign.of("[^/]\\*\\*|\\*\\*[^/#]", "has ** inside a segment, where it is no more than *"));
    private static final List<SlipSign> IN_A_DENIED_PATH =
            List.of(SlipSign.of("[,;|]", "seems to list several names, at {}: a denial is for one path or field"));
    private static final List<SlipSign> IN_A_DENIED_VALUE = List.of(
            SlipSign.of("[,;|]", "seems to list several values, at {}: a filter is for one"),
            SlipSign.of("^ | $", "has a blank at an end of its value"));

    private SpecificationSlips() {}

    /** For a value that {@link StoredSpecification} reads. The cause is a whole sentence. */
    public static Optional<String> in(String value) {
        StoredSpecification specification = StoredSpecification.parse(value);
        boolean denies = specification.denies();
        Members members = new Members("", specification.content());
        String path = members.string("path");
        return SlipSign.first(SlipSign.IN_ANY_TEXT, path)
                .or(() -> SlipSign.first(SlipSign.IN_A_PATH, path))
                .or(() -> SlipSign.first(IN_THE_PATH, path))
                .or(() -> SlipSign.first(IN_A_DENIED_PATH, path).filter(cause -> denies))
                .map(cause -> "the path " + quote(path) + " " + cause)
                .or(() -> members.values().get("did") instanceof String did
                        ? SlipSign.first(IN_THE_DID, did).map(cause -> "the did " + quote(did) + " " + cause)
                        : Optional.empty())
                .or(() -> inFilters(members.objectOrEmpty("object_filters"), denies))
                .or(() -> inFilters(members.objectOrEmpty("argument_filters"), denies))
                .or(() -> members.objectOrEmpty("ext").values().keySet().stream()
                        .flatMap(key -> inExt(key).stream())
                        .findFirst());
    }

    private static Optional<String> inFilters(Members filters, boolean denies) {
        return filters.values().entrySet().stream()
                .flatMap(filter -> SlipSign.first(SlipSign.IN_ANY_TEXT, filter.getKey() + " " + filter.getValue())
                        .or(() -> Optional.of("has a blank at an end of its name")
                                .filter(cause -> !Text.trim(filter.getKey()).equals(filter.getKey())))
                        .or(() -> denies && filter.getValue() instanceof String wanted
                                ? SlipSign.first(IN_A_DENIED_VALUE, wanted)
                                : Optional.empty())
                        .map(cause -> "the filter " + quote(filter.getKey()) + " " + cause)
                        .stream())
                .findFirst();
    }

    /** A short word has too many honest neighbours, as {@code id} beside {@code did}. */
    private static boolean isMeantAs(String member, String key) {
        return member.equals(Text.asciiLowerCase(key))
                || (member.endsWith("_filters") && Spelling.isSlipFor(member, key));
    }

    private static Optional<String> inExt(String key) {
        if (EXPIRY.matcher(key).matches()) {
            return Optional.of(quote(key) + " in ext ends nothing: give the group an expiry");
        }
        if (Specification.MEMBERS.stream().anyMatch(member -> isMeantAs(member, key))) {
            return Optional.of(quote(key) + " is ignored inside ext: it belongs beside path");
        }
        return IN_EXT.stream()
                .filter(known -> Spelling.isSlipFor(known, key))
                .findFirst()
                .map(known -> quote(key) + " in ext is ignored; you may mean " + quote(known));
    }
}
