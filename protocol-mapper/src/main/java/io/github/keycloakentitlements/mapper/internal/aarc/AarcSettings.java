package io.github.keycloakentitlements.mapper.internal.aarc;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.mapper.internal.groups.Subtrees;
import io.github.keycloakentitlements.mapper.internal.narrowing.Narrowing;
import io.github.keycloakentitlements.mapper.internal.settings.Setting;
import io.github.keycloakentitlements.mapper.internal.settings.SharedSettings;
import io.github.keycloakentitlements.mapper.internal.token.ClaimNames;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.aarc.Capability;
import io.github.keycloakentitlements.policy.aarc.Entitlement;
import io.github.keycloakentitlements.policy.aarc.Namespace;
import io.github.keycloakentitlements.policy.aarc.Resource;
import io.github.keycloakentitlements.policy.aarc.internal.StoredCapability;
import io.github.keycloakentitlements.policy.internal.ClaimPath;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The settings of one AARC mapper. An empty {@code released} means every resource. */
record AarcSettings(
        Namespace namespace,
        String authority,
        ClaimPath claim,
        Subtrees subtrees,
        List<Resource> released,
        boolean includesGroups,
        boolean addsMemberRole,
        Narrowing narrowing) {
    private static final ClaimPath DEFAULT_CLAIM = ClaimPath.parse("eduperson_entitlement");
    /** RFC 8141's f-component. */
    private static final Pattern AUTHORITY_SYNTAX =
            Pattern.compile("(?:[A-Za-z0-9._~!$&'()*+,;=:@/?-]|%\\p{XDigit}{2})++");

    private static final Setting NAMESPACE = new Setting(
            "namespace",
            "Namespace",
            "The URN namespace that your infrastructure controls, as urn:geant:example.org. Every value starts with it, and services must be told to trust it.",
            Setting.Kind.REQUIRED_TEXT);
    private static final Setting AUTHORITY = new Setting(
            "authority",
            "Authority",
            "Written after the # of every value, to say where it came from. Usually this server's host name, as login.example.org.",
            Setting.Kind.REQUIRED_TEXT);
    private static final Setting CLAIM = new Setting(
            "claim.name",
            "Claim name",
            "Empty means eduperson_entitlement; newer services expect entitlements. A dot nests the claim, unless a backslash precedes it.",
            Setting.Kind.TEXT);
    private static final Setting RELEASE = SharedSettings.release(
            "Resources to release",
            "The client learns only of capabilities on these resources and those below them: one a row, as vm_dashboard:storage. Empty means all resources.");
    private static final Setting INCLUDE_GROUPS = new Setting(
            "include.groups",
            "Include groups and roles",
            "Also issue a value for each of the person's groups and their ancestors, and for each role that entitlements.role names.",
            Setting.Kind.SWITCH);
    private static final Setting MEMBER_ROLE = new Setting(
            "include.member.role",
            "Add role=member",
            "Where groups are included, also issue each with role=member, for services that expect that form.",
            Setting.Kind.SWITCH);

    static final List<Setting> FORM =
            List.of(NAMESPACE, AUTHORITY, CLAIM, SharedSettings.GROUPS, RELEASE, INCLUDE_GROUPS, MEMBER_ROLE);
    static final List<Setting> SAML_FORM =
            FORM.stream().filter(setting -> !setting.equals(CLAIM)).toList();

    static AarcSettings of(Map<String, String> config) {
        Namespace namespace = NAMESPACE.required(config, AarcSettings::issuingNamespace);
        return new AarcSettings(
                namespace,
                AUTHORITY.required(config, AarcSettings::checkedAuthority),
                CLAIM.optional(config, ClaimNames::parse).orElse(DEFAULT_CLAIM),
                SharedSettings.subtrees(config),
                RELEASE.list(config, text -> releasedResource(text, namespace)),
                INCLUDE_GROUPS.isOn(config),
                MEMBER_ROLE.isOn(config),
                Narrowing.NONE);
    }

    AarcSettings narrowedTo(Narrowing asked) {
        return new AarcSettings(namespace, authority, claim, subtrees, released, includesGroups, addsMemberRole, asked);
    }

    String write(Entitlement value) {
        return value + "#" + authority;
    }

    boolean releases(Resource resource) {
        return released.isEmpty() || released.stream().anyMatch(resource::isWithin);
    }

    static Capability capabilityIn(Namespace namespace, String stored) {
        Capability capability = StoredCapability.parse(stored, namespace);
        if (!capability.resource().namespace().equals(namespace)) {
            throw new InvalidInputException(quote(stored) + " is outside the mapper's namespace " + namespace);
        }
        return capability;
    }

    private static Namespace issuingNamespace(String text) {
        Namespace namespace = Namespace.parse(text);
        if (namespace.elements().size() < 3) {
            throw new InvalidInputException(quote(text) + " needs three elements or more, as urn:geant:example.org");
        }
        if (namespace.elements().contains("res") || namespace.elements().contains("group")) {
            throw new InvalidInputException(quote(text) + " has the element res or group, where services would cut it");
        }
        return namespace;
    }

    private static String checkedAuthority(String text) {
        if (!AUTHORITY_SYNTAX.matcher(text).matches()) {
            throw new InvalidInputException(
                    quote(text) + " cannot follow the # of a URN: give a host name, with no blank or #");
        }
        return text;
    }

    private static Resource releasedResource(String text, Namespace namespace) {
        Capability capability = capabilityIn(namespace, text);
        if (!capability.actions().isEmpty() || text.contains("#")) {
            throw new InvalidInputException(quote(text) + " must be a resource alone, with no actions and no #");
        }
        return capability.resource();
    }
}
