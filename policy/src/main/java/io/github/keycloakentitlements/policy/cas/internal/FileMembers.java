package io.github.keycloakentitlements.policy.cas.internal;

import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.internal.NearMisses;
import io.github.keycloakentitlements.policy.internal.RestrictingMember;
import io.github.keycloakentitlements.policy.internal.Text;
import java.util.Set;

/** The member of a request for a file whose absence widens access: without it, a rename takes no right on a subtree. */
public final class FileMembers {

    private static final Set<String> SWITCHES = Set.of("true", "false", "yes", "no", "1", "0");
    private static final NearMisses OF_A_RENAME = NearMisses.of(RestrictingMember.of(
            RestrictingMember.Home.RESOURCE,
            "directory",
            value -> SWITCHES.contains(Text.asciiLowerCase(value.toString())),
            "isDirectory"));

    private FileMembers() {}

    public static NearMisses of(Request request) {
        return request.action().equalsIgnoreCase("rnto") ? OF_A_RENAME : NearMisses.NONE;
    }
}
