package io.github.keycloakentitlements.mapper.internal.groups;

/** How much the mappers read of a realm's groups. A long value counts once for each of its parts. */
public final class ReadLimits {
    /** Levels of groups, the top one included. */
    static final int DEPTH = 100;

    /** Of one attribute of one group. */
    public static final int VALUES_OF_GROUP = 10_000;

    /** Of one attribute, over all of one person's groups. */
    static final int VALUES_OF_PERSON = 100_000;

    /** The groups that one person is directly in. */
    static final int MEMBERSHIPS = 10_000;

    private ReadLimits() {}

    static String tooManyValues(int count) {
        return "it has " + count + " values, and the limit is " + VALUES_OF_GROUP;
    }
}
