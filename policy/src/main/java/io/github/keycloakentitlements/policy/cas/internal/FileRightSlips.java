package io.github.keycloakentitlements.policy.cas.internal;

import io.github.keycloakentitlements.policy.internal.SlipSign;
import java.util.List;
import java.util.Optional;

/** A file's name runs to the end of the line, so whatever follows it there becomes part of it. */
public final class FileRightSlips {
    private static final List<SlipSign> SIGNS = List.of(
            SlipSign.of(
                    "[ ,;|](?:read|lookup|write|create|delete|chdir|read-only)$",
                    "ends in the action {}: actions stand before the name"),
            SlipSign.of("(?:OBJECT_NAME|SERVICE_[A-Z]++)=", "holds {}, which needs a line of its own"));

    private FileRightSlips() {}

    /** For a value that {@link StoredFileRight} reads. */
    public static Optional<String> in(String value) {
        String name = StoredFileRight.parse(value).name().toString();
        return SlipSign.first(SlipSign.IN_ANY_TEXT, name)
                .or(() -> SlipSign.first(SlipSign.IN_A_PATH, name))
                .or(() -> SlipSign.first(SIGNS, name));
    }
}
