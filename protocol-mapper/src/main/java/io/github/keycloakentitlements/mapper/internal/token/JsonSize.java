package io.github.keycloakentitlements.mapper.internal.token;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.keycloak.util.JsonSerialization;

/** The bytes that a value takes when Keycloak writes it. */
final class JsonSize {
    private JsonSize() {}

    static long exactly(Object value) {
        try {
            return JsonSerialization.writeValueAsBytes(value).length;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Without writing it. It counts the texts in lists and maps, as if each character took one byte. */
    static long atLeast(@Nullable Object value) {
        long bytes = 0;
        if (value instanceof String text) {
            bytes = text.length() + 2L;
        } else if (value instanceof Collection<?> items) {
            for (Object item : items) {
                bytes += atLeast(item) + 1;
            }
        } else if (value instanceof Map<?, ?> members) {
            for (Map.Entry<?, ?> member : members.entrySet()) {
                // Keycloak may leave out a member that is null.
                bytes += member.getValue() == null ? 0 : atLeast(member.getKey()) + atLeast(member.getValue()) + 2;
            }
        }
        return bytes;
    }
}
