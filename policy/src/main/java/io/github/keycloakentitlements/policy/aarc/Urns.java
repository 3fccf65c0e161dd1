package io.github.keycloakentitlements.policy.aarc;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads entitlement values, on one thread. A run of values in one namespace has that read once. */
final class Urns {
    private static final int LONGEST = 16_384;
    private static final int DEEPEST = 128;
    private static final int MOST_ACTIONS = 1_024;
    private static final String RES = "res";
    private static final String GROUP = "group";
    private static final String ACT = "act";
    private static final String ROLE = ":role=";

    private String lastNamespaceText = "";
    private @Nullable Namespace lastNamespace;

    Entitlement parse(String value) {
        if (value.length() > LONGEST) {
            throw new InvalidInputException(quote(value) + " is longer than " + LONGEST + " characters");
        }
        int end = endOfNames(value);
        int kind = kindAt(value, end);
        if (kind < 0) {
            return new Literal(value);
        }
        try {
            requireWellFormed(value, end);
            Namespace namespace = namespace(value, kind - 1);
            return value.startsWith(RES, kind)
                    ? capability(namespace, value, kind + RES.length(), end)
                    : membership(namespace, value, kind + GROUP.length(), end);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(quote(value) + " is malformed: " + e.getMessage(), e);
        }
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
            return new Capability(resource, List.of());
        }
        List<String> actions = Names.decode(value, Math.min(endOfPath + ACT.length() + 2, end), end, ',');
        if (actions.size() > MOST_ACTIONS) {
            throw new InvalidInputException("more than " + MOST_ACTIONS + " actions");
        }
        return new Capability(resource, actions);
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
        if (path.size() > DEEPEST) {
            throw new InvalidInputException("more than " + DEEPEST + " levels");
        }
        return path;
    }
}
