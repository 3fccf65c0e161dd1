package io.github.keycloakentitlements.policy.hub.internal;

import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.policy.internal.NearMisses;
import io.github.keycloakentitlements.policy.internal.RestrictingMember;

/** The member of a request to a hub whose absence widens access: without it, every {@code allow} counts. */
public final class HubMembers {

    public static final NearMisses OF_ANY = NearMisses.of(RestrictingMember.of(
            RestrictingMember.Home.CONTEXT,
            "capability",
            value -> Json.strings(value).stream().anyMatch(CapIds::isAtStartOf),
            "capabilities"));

    private HubMembers() {}
}
