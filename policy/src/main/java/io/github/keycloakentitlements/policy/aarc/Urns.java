package io.github.keycloakentitlements.policy.aarc;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.aarc.internal.Authority;
import io.github.keycloakentitlements.policy.internal.InputLimit;
import io.github.keycloakentitlements.policy.internal.Text;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads entitlement values, on one thread. A run of values in one namespace has that read once. */
final class Urns {
    private static final String RES = "res";
    private static final String GROUP = "group";
    private static final String ACT = "act";
    private static final String ROLE = ":role=";

    private String lastNamespaceText = "";
    private @Nullable Namespace lastNamespace;

    /** A value that someone holds. Its issuer chose its authority, which may be any text. */
    Entitlement parseHeld(String value) {
        return parse(value, false);
    }

    /** A value that may be asked of someone. */
    Entitlement parseRequired(String value) {
        return parse(value, true);
    }

    private Entitlement parse(String value, boolean required) {
        InputLimit.NAME.requireLength(value, "the entitlement");
        int end = endOfNames(value);
        int kind = kindAt(value, end);
        if (kind < 0) {
            return new Literal(value);
        }
        try {
            requireWellFormed(value, end);
            if (required) {
                Authority.requireOrdinary(value, end);
            }
            Namespace namespace = namespace(value, kind - 1);
            return value.startsWith(RES, kind)
                    ? capability(namespace, value, kind + RES.length(), end)
                    : membership(namespace, value, kind + GROUP.length(), end);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(quote(value) + " is malformed: " + e.getMessage(), e);
        }
    }

    /** Why these values are too many to read, if they are. Each action counts as a segment. */
    static Optional<String> excess(List<String> values) {
        String place = "the list of entitlements";
        if (values.size() > InputLimit.GRANTS.most()) {
            return Optional.of(InputLimit.GRANTS.exceededBy(place));
        }
        long segments = 0;
        for (String value : values) {
            segments += 1 + Text.count(value, ':') + Text.count(value, ',');
        }
        return segments > InputLimit.ALL_SEGMENTS.most()
                ? Optional.of(InputLimit.ALL_SEGMENTS.exceededBy(place))
                : Optional.empty();
    }

    static boolean hasKind(String value) {
        return kindAt(value, endOfNames(value)) >= 0;
    }

    private static int endOfNames(String value) {
        int hash = value.indexOf('#');
        return hash < 0 ? value.length() : hash;
    }

    /** Where the first {@code res} or {@code group} after {@code urn:NID} starts, or -1. */
    private static int kindAt(String value, int end) {
        if (value.startsWith("urn:") || value.regionMatches(true, 0, "urn:", 0, 4)) {
            for (int colon = nextColon(value, 3, end); colon < end; colon = nextColon(value, colon, end)) {
                if (follows(RES, value, colon, end) || follows(GROUP, value, colon, end)) {
                    return colon + 1;
                }
            }
        }
        return -1;
    }

    /** The first colon after this place, or else the end. */
    private static int nextColon(String value, int place, int end) {
        int colon = value.indexOf(':', place + 1);
        return colon < 0 ? end : Math.min(colon, end);
    }

    /** Whether the segment after the colon is exactly the keyword. */
    private static boolean follows(String keyword, String value, int colon, int end) {
        int after = colon + 1 + keyword.length();
        return (after == end || (after < end && value.charAt(after) == ':')) && value.startsWith(keyword, colon + 1);
    }

    private static void requireWellFormed(String value, int end) {
        if (value.indexOf('#', end + 1) >= 0) {
            throw new InvalidInputException("a second #");
        }
        if (end == value.length() - 1) {
            throw new InvalidInputException("an empty authority");
        }
        int doubled = value.indexOf("::");
        if ((doubled >= 0 && doubled < end) || value.charAt(end - 1) == ':') {
            throw new InvalidInputException("an empty segment");
        }
    }

    private Namespace namespace(String value, int end) {
        if (lastNamespace == null || end != lastNamespaceText.length() || !value.startsWith(lastNamespaceText)) {
            lastNamespace = new Namespace(Names.decode(value, 0, end, ':'));
            lastNamespaceText = value.substring(0, end);
        }
        return lastNamespace;
    }

    private static Capability capability(Namespace namespace, String value, int afterKind, int end) {
        int endOfPath = nextColon(value, afterKind, end);
        while (endOfPath < end && !follows(ACT, value, endOfPath, end)) {
            endOfPath = nextColon(value, endOfPath, end);
        }
        Resource resource = new Resource(namespace, path(value, afterKind, endOfPath));
        if (endOfPath == end) {
            Authority.requireNoActions(value, end);
            return new Capability(resource, List.of());
        }
        return new Capability(resource, Names.decode(value, Math.min(endOfPath + ACT.length() + 2, end), end, ','));
    }

    private static Membership membership(Namespace namespace, String value, int afterKind, int end) {
        int role = value.indexOf(ROLE, afterKind);
        if (role < 0 || role >= end) {
            return Membership.of(namespace, path(value, afterKind, end));
        }
        if (nextColon(value, role, end) < end) {
            throw new InvalidInputException("a role before the last segment");
        }
        return new Membership(
                namespace,
                path(value, afterKind, role),
                Optional.of(Names.decode(value.substring(role + ROLE.length(), end))));
    }

    private static List<String> path(String value, int afterKind, int end) {
        List<String> path = afterKind == end ? List.of() : Names.decode(value, afterKind + 1, end, ':');
        InputLimit.URN_SEGMENTS.require(path.size(), "its path");
        return path;
    }
}
