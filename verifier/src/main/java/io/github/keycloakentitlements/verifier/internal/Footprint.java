package io.github.keycloakentitlements.verifier.internal;

import io.github.keycloakentitlements.policy.Claims;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Upper bounds on the heap that a cache's entry takes, in bytes. {@code HeapTest} holds them against the real heap. */
final class Footprint {
    private static final int ENTRY = 512;
    private static final int EMPTY_GRANTS = 4096;

    private static final Rates AS_JSON = new Rates(160, 120, 0, 2, 0);

    /** A language turns a text into a value with its own names, or a remark, and each segment into a node of a tree. */
    private static final Rates WITH_GRANTS = new Rates(320, 400, 800, 6, 160);

    private Footprint() {}

    static int of(Claims answer) {
        return capped(ENTRY + AS_JSON.ofMembers(answer.asMap()));
    }

    /** Grants are compiled at the first question, when the entry has long been weighed: so all are paid for ahead. */
    static int of(CheckedToken checked) {
        return capped(ENTRY
                + EMPTY_GRANTS
                + checked.token().value().length()
                + WITH_GRANTS.ofMembers(checked.verified().claims().asMap()));
    }

    private static int capped(long bytes) {
        return (int) Math.min(bytes, Integer.MAX_VALUE);
    }

    private record Rates(int perValue, int perObject, int perInnerMember, int perCharacter, int perNode) {
        long ofMembers(Map<?, ?> members) {
            long bytes = perObject;
            for (Map.Entry<?, ?> member : members.entrySet()) {
                bytes += ofText(member.getKey().toString()) + of(member.getValue());
            }
            return bytes;
        }

        private long of(@Nullable Object json) {
            long bytes = perValue;
            if (json instanceof String text) {
                bytes += ofText(text);
            } else if (json instanceof List<?> items) {
                for (Object item : items) {
                    bytes += of(item);
                }
            } else if (json instanceof Map<?, ?> members) {
                bytes += (long) perInnerMember * members.size() + ofMembers(members);
            }
            return bytes;
        }

        /** A remark spells out a character that is not printable ASCII. */
        private long ofText(String text) {
            long characters = 0;
            long nodes = 0;
            for (int i = 0; i < text.length(); i++) {
                char next = text.charAt(i);
                characters += next < ' ' || next > '~' ? 4 : 1;
                nodes += nodesFor(next);
            }
            return perCharacter * characters + perNode * nodes;
        }

        /** The trees of paths have larger nodes than those of names, and a wildcard adds a pattern. */
        private static int nodesFor(char next) {
            return switch (next) {
                case '*', '?' -> 4;
                case '/' -> 3;
                case ':', ',', ';' -> 1;
                default -> next <= ' ' ? 1 : 0;
            };
        }
    }
}
