package io.github.keycloakentitlements.policy.internal;

import io.github.keycloakentitlements.policy.InvalidInputException;

/** Counts the grants of one claim or policy as they are read, so that reading stops at the limit. */
public final class GrantCount {
    private final String place;
    private final char separator;
    private int grants;
    private long segments;

    /** @param separator what stands between the segments of a grant's name */
    public GrantCount(String place, char separator) {
        this.place = place;
        this.separator = separator;
    }

    /** @throws InvalidInputException if this name is one too many */
    public void add(String name) {
        grants++;
        segments += Text.count(name, separator);
        InputLimit.GRANTS.require(grants, place);
        InputLimit.ALL_SEGMENTS.require(segments, place);
    }
}
