package io.github.keycloakentitlements.verifier.internal;

import io.github.keycloakentitlements.policy.Grants;
import io.github.keycloakentitlements.policy.aarc.AarcGrants;
import io.github.keycloakentitlements.policy.arpa2.Arpa2Grants;
import io.github.keycloakentitlements.policy.cas.FileGrants;
import io.github.keycloakentitlements.policy.fabric.FabricGrants;
import io.github.keycloakentitlements.policy.hub.HubGrants;
import java.util.List;

/**
 * The claims that a language's mappers issue.
 *
 * @param granting those that carry its grants
 */
record LanguageClaims(Class<? extends Grants> type, List<String> granting, List<String> others) {
    private static final LanguageClaims AARC =
            new LanguageClaims(AarcGrants.class, List.of("eduperson_entitlement", "entitlements"), List.of());

    static final List<LanguageClaims> ALL = List.of(
            AARC,
            new LanguageClaims(
                    FabricGrants.class,
                    List.of("fabric_role", "projects"),
                    List.of("fabric_project", "roles", "uuid", "eppn", "affiliation", "idp_name", "cert_subject_dn")),
            new LanguageClaims(FileGrants.class, List.of("cas_policy", "wlcg.ver"), List.of("wlcg.groups")),
            new LanguageClaims(Arpa2Grants.class, List.of("arpa2_access"), List.of()),
            new LanguageClaims(HubGrants.class, List.of("hub_capabilities"), List.of("did")));

    /** AARC's claim is the one that can have any name. */
    static LanguageClaims of(String claim) {
        return ALL.stream()
                .filter(language -> language.granting.contains(claim) || language.others.contains(claim))
                .findFirst()
                .orElse(AARC);
    }
}
