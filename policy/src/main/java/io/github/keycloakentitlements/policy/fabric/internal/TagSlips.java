package io.github.keycloakentitlements.policy.fabric.internal;

import io.github.keycloakentitlements.policy.internal.SlipSign;
import java.util.List;
import java.util.Optional;

/** The project API takes only plain words as tags, but any text that is typed into Keycloak's own form is issued as one. */
public final class TagSlips {
    public static final String ATTRIBUTE = "fabric.tag";

    private static final List<SlipSign> SIGNS = List.of(
            SlipSign.of("[,;| ]", "looks like a list, at {}: a value has one tag"),
            SlipSign.of("[\"'`\\[\\]\\u2018-\\u201E]", "holds {}, which would be part of the tag"));

    private TagSlips() {}

    /** For a trimmed value. */
    public static Optional<String> in(String tag) {
        return SlipSign.first(SlipSign.IN_ANY_TEXT, tag).or(() -> SlipSign.first(SIGNS, tag));
    }
}
