package io.github.keycloakentitlements.mapper.internal.aarc;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.mapper.internal.groups.Group;
import io.github.keycloakentitlements.mapper.internal.groups.Held;
import io.github.keycloakentitlements.mapper.internal.groups.Person;
import io.github.keycloakentitlements.mapper.internal.groups.Problem;
import io.github.keycloakentitlements.mapper.internal.groups.Remembered;
import io.github.keycloakentitlements.mapper.internal.narrowing.Narrowing;
import io.github.keycloakentitlements.mapper.internal.settings.Setting;
import io.github.keycloakentitlements.mapper.internal.token.ClaimIssuer;
import io.github.keycloakentitlements.mapper.internal.token.IssuedClaims;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.aarc.Capability;
import io.github.keycloakentitlements.policy.aarc.Entitlement;
import io.github.keycloakentitlements.policy.aarc.Membership;
import io.github.keycloakentitlements.policy.aarc.internal.StoredCapability;
import io.github.keycloakentitlements.policy.aarc.internal.StoredRole;
import io.github.keycloakentitlements.policy.internal.Expiry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns a person's groups into AARC values. Values are never merged: many services compare whole strings. */
final class AarcIssuer implements ClaimIssuer<AarcSettings> {

    /** A capability, and its text in a token. */
    private record Written(Capability capability, String text) {}

    @Override
    public List<Setting> form() {
        return AarcSettings.FORM;
    }

    @Override
    public AarcSettings settings(Map<String, String> config) {
        return AarcSettings.of(config);
    }

    @Override
    public Optional<AarcSettings> narrow(AarcSettings instance, Narrowing narrowing) {
        return Optional.of(instance.narrowedTo(narrowing));
    }

    @Override
    public void issue(Person person, List<AarcSettings> instances, IssuedClaims claims) {
        for (AarcSettings settings : instances) {
            addCapabilities(person, settings, claims);
            if (settings.includesGroups()) {
                person.groups().forEach((group, until) -> addMemberships(person, group, until, settings, claims));
            }
        }
    }

    private static void addCapabilities(Person person, AarcSettings settings, IssuedClaims claims) {
        Remembered<Written> parser =
                new Remembered<>(settings.namespace() + "#" + settings.authority(), Written.class, stored -> {
                    Capability capability = AarcSettings.capabilityIn(settings.namespace(), stored);
                    return new Written(capability, settings.write(capability));
                });
        for (Held<Written> held : person.grants(StoredCapability.ATTRIBUTE, settings.subtrees(), parser)) {
            Capability capability = held.value().capability();
            if (!settings.releases(capability.resource())) {
                continue;
            }
            if (settings.narrowing().narrows()) {
                add(capability, held.until(), settings, claims);
            } else {
                claims.add(settings.claim(), held.value().text(), held.until());
            }
        }
    }

    private static void addMemberships(
            Person person, Group group, Expiry until, AarcSettings settings, IssuedClaims claims) {
        try {
            memberships(group, settings).forEach(value -> add(value, until, settings, claims));
        } catch (InvalidInputException e) {
            person.tree()
                    .report(new Problem("group " + quote(group.path()), e.getMessage() + "; the group is skipped"));
        }
    }

    private static void add(Entitlement held, Expiry until, AarcSettings settings, IssuedClaims claims) {
        settings.narrowing().leaves(held).ifPresent(left -> claims.add(settings.claim(), settings.write(left), until));
    }

    private static List<Membership> memberships(Group group, AarcSettings settings) {
        if (!settings.subtrees().grantsFrom(group)) {
            return List.of();
        }
        Membership plain = Membership.of(settings.namespace(), group.path().names());
        List<Membership> values = new ArrayList<>(List.of(plain));
        if (settings.addsMemberRole()) {
            values.add(plain.withRole("member"));
        }
        Group parent = group.parent();
        if (parent != null && settings.subtrees().grantsFrom(parent) && namesRole(parent, group.name())) {
            values.add(
                    Membership.of(settings.namespace(), parent.path().names()).withRole(group.name()));
        }
        return values;
    }

    private static boolean namesRole(Group parent, String subgroup) {
        return parent.values(StoredRole.ATTRIBUTE).stream()
                .anyMatch(role -> StoredRole.subgroup(role).equals(subgroup));
    }
}
