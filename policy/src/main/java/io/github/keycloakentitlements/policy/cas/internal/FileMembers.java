package io.github.keycloakentitlements.policy.cas.internal;

import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.internal.NearMisses;
import io.github.keycloakentitlements.policy.internal.RestrictingMember;

/** The member of a request for a file whose absence widens access: without it, a rename takes no right on a subtree. */
public final class FileMembers {

    private static final NearMisses OF_A_RENAME = NearMisses.of(RestrictingMember.of(
            RestrictingMember.Home.RESOURCE, "directory", RestrictingMember::isSwitch, "isDirectory"));

    private FileMembers() {}

    public static NearMisses of(Request request) {
        return request.action().equalsIgnoreCase("rnto") ? OF_A_RENAME : NearMisses.NONE;
    }
}
