package io.github.keycloakentitlements.mapper.internal.fabric;

import io.github.keycloakentitlements.mapper.internal.groups.Subtrees;
import io.github.keycloakentitlements.mapper.internal.settings.Setting;
import io.github.keycloakentitlements.mapper.internal.settings.SharedSettings;
import io.github.keycloakentitlements.policy.fabric.ProjectName;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The settings of one FABRIC mapper. An empty {@code released} means every project, and the global roles. */
record FabricSettings(
        Subtrees subtrees,
        Set<ProjectName> released,
        Optional<FlatGroups> flat,
        boolean includesDeployed,
        boolean includesIdentity) {
    private static final Setting GROUPS = new Setting(
            SharedSettings.GROUPS.key(),
            SharedSettings.GROUPS.label(),
            "Only these groups and those below them are read: one path a row, as /fabric/projects. Empty means all of /fabric.",
            Setting.Kind.LIST);
    private static final Setting RELEASE = SharedSettings.release(
            "Projects to release",
            "The client learns only of these projects, one name a row, and gets neither projectLead nor facilityOperator: "
                    + "an operator, or the lead who created a project, appears as its owner. Empty means all projects and both roles.");

    private static final Setting FLAT_PARENT = new Setting(
            "flat.parent",
            "Parent of flat groups",
            "Also read groups named UUID-pc, -po, -pm and -tk that stand directly under this group, as /fabric/flat. It must be /fabric or lie below it. Empty means none.",
            Setting.Kind.TEXT);
    private static final Setting INCLUDE_DEPLOYED = new Setting(
            "include.deployed",
            "Include uuid, roles and projects",
            "Also issue the claims of FABRIC's deployed tokens. Only these carry a project's tags.",
            Setting.Kind.SWITCH);
    private static final Setting OMIT_IDENTITY = new Setting(
            "omit.identity",
            "Omit identity claims",
            "Leave out eppn, affiliation, idp_name and cert_subject_dn, which otherwise come from the user attributes of those names, unless users can edit them.",
            Setting.Kind.SWITCH);

    static final List<Setting> FORM = List.of(GROUPS, RELEASE, FLAT_PARENT, INCLUDE_DEPLOYED, OMIT_IDENTITY);

    static FabricSettings of(Map<String, String> config) {
        OMIT_IDENTITY.refuseSlips(config);
        return new FabricSettings(
                SharedSettings.subtrees(config),
                Set.copyOf(RELEASE.list(config, ProjectName::new)),
                FLAT_PARENT.optional(config, FlatGroups::parse),
                INCLUDE_DEPLOYED.isOn(config),
                !OMIT_IDENTITY.isOn(config));
    }

    /** As if only these were released. Empty if none of them is, since an empty list would release all. */
    Optional<FabricSettings> narrowedTo(Set<ProjectName> projects) {
        Set<ProjectName> left = projects.stream().filter(this::releases).collect(Collectors.toUnmodifiableSet());
        return left.isEmpty()
                ? Optional.empty()
                : Optional.of(new FabricSettings(subtrees, left, flat, includesDeployed, includesIdentity));
    }

    boolean releasesAll() {
        return released.isEmpty();
    }

    boolean releases(ProjectName project) {
        return releasesAll() || released.contains(project);
    }
}
