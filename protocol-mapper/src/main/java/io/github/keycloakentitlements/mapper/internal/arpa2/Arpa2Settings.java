package io.github.keycloakentitlements.mapper.internal.arpa2;

import io.github.keycloakentitlements.mapper.internal.groups.Subtrees;
import io.github.keycloakentitlements.mapper.internal.settings.Setting;
import io.github.keycloakentitlements.mapper.internal.settings.SharedSettings;
import io.github.keycloakentitlements.policy.arpa2.AccessName;
import io.github.keycloakentitlements.policy.arpa2.Domain;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The settings of one ARPA2 mapper. An empty {@code released} means every name. */
public record Arpa2Settings(
        Domain domain, Optional<String> identityAttribute, Subtrees subtrees, List<String> released) {
    private static final Setting DOMAIN = new Setting(
            "domain",
            "Access domain",
            "The domain that the documents belong to, as example.com. A service counts the claim only if this is its own.",
            Setting.Kind.REQUIRED_TEXT);
    private static final Setting IDENTITY = new Setting(
            "identity.attribute",
            "Identity attribute",
            "The user attribute that holds the person's identity, as john@example.com. Users must not be able to edit it. Empty means the email address, if it is verified.",
            Setting.Kind.TEXT);
    private static final Setting RELEASE = SharedSettings.release(
            "Names to release",
            "The client learns only of rules on these names and those below them: one a row, as //products/Food. Empty means all names.");

    static final List<Setting> FORM = List.of(DOMAIN, IDENTITY, SharedSettings.GROUPS, RELEASE);

    public static Arpa2Settings of(Map<String, String> config) {
        IDENTITY.refuseSlips(config);
        return new Arpa2Settings(
                DOMAIN.required(config, Domain::new),
                IDENTITY.optional(config, Function.identity()),
                SharedSettings.subtrees(config),
                RELEASE.list(config, Arpa2Settings::checkedRoot));
    }

    public boolean releases(AccessName name) {
        return released.isEmpty()
                || released.stream()
                        .anyMatch(
                                root -> name.text().equals(root) || name.text().startsWith(asFolder(root)));
    }

    private static String checkedRoot(String root) {
        new AccessName(asFolder(root)).requireOwnRules();
        return root;
    }

    private static String asFolder(String root) {
        return root.endsWith("/") ? root : root + "/";
    }
}
