package io.github.keycloakentitlements.policy.fabric;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Language;
import io.github.keycloakentitlements.policy.fabric.internal.ClaimLimits;
import io.github.keycloakentitlements.policy.fabric.internal.FabricSection;
import io.github.keycloakentitlements.policy.fabric.internal.Limits;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** How a service reads FABRIC's claims, and its limits. Immutable. A site file's section {@code fabric} sets both. */
public final class FabricLanguage implements Language<FabricGrants> {
    private static final Set<String> RESOURCE_TYPES = Set.of("project", "slice", "sliver");

    private final FabricSection site;

    /** For the reader of site files: the parameter's type is not public API. */
    public FabricLanguage(FabricSection site) {
        this.site = site;
    }

    /** Reads {@code fabric_role} and {@code fabric_project}, knows creators by {@code sub}, and has no limits. */
    public static FabricLanguage standard() {
        return new FabricLanguage(new FabricSection(false, "sub", new Limits(List.of())));
    }

    @Override
    public Class<FabricGrants> grantsType() {
        return FabricGrants.class;
    }

    @Override
    public Set<String> resourceTypes() {
        return RESOURCE_TYPES;
    }

    @Override
    public Optional<String> veto(Claims claims) {
        return ClaimLimits.breach(claims).map(cause -> "the token is invalid: " + cause);
    }

    @Override
    public FabricGrants read(Claims claims) {
        return new FabricGrants(claims, site);
    }
}
