package io.github.keycloakentitlements.policy.cas.internal;

import io.github.keycloakentitlements.policy.cas.FileGrant;
import io.github.keycloakentitlements.policy.internal.Text;

/** The syntax of the group attribute {@code entitlements.cas}. */
public final class StoredFileRight {
    public static final String ATTRIBUTE = "entitlements.cas";

    private StoredFileRight() {}

    /** Reads actions, a space and a name, as {@code read,lookup ftp://myserver.edu/home/user/*}. */
    public static FileGrant parse(String stored) {
        return FileGrant.parse(Text.trim(stored));
    }

    /** The first line of a policy that holds the path of one of its grants. */
    public static int lineOf(FileGrant grant, String policy) {
        int at = policy.indexOf("/" + String.join("/", grant.name().path().segments()));
        return Text.count(policy.substring(0, Math.max(at, 0)), '\n') + 1;
    }
}
