package io.github.keycloakentitlements.mapper.internal.hub;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.mapper.internal.groups.Person;
import io.github.keycloakentitlements.mapper.internal.groups.Problem;
import io.github.keycloakentitlements.mapper.internal.groups.Subtrees;
import io.github.keycloakentitlements.mapper.internal.settings.Setting;
import io.github.keycloakentitlements.mapper.internal.settings.SharedSettings;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.hub.Did;
import io.github.keycloakentitlements.policy.hub.HubPath;
import io.github.keycloakentitlements.policy.hub.internal.Specification;
import io.github.keycloakentitlements.policy.hub.internal.Steps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The settings of one hub mapper. An empty {@code released} means every path. */
public record HubSettings(Did owner, String didAttribute, Subtrees subtrees, List<HubPath> released) {
    private static final Setting OWNER = new Setting(
            "owner",
            "Hub owner",
            "The DID of the hub's owner, as did:example:owner. Relative paths are in this hub, and only this owner can fetch its listing.",
            Setting.Kind.REQUIRED_TEXT);
    private static final Setting DID_ATTRIBUTE = new Setting(
            "did.attribute",
            "DID attribute",
            "The user attribute that holds the person's DID. Users must not be able to edit it. Empty means did.",
            Setting.Kind.TEXT);
    private static final Setting RELEASE = SharedSettings.release(
            "Paths to release",
            "The client learns only of capabilities on these paths and those below them: one a row, with no wildcard, as collections/photos. Empty means all paths.");

    static final List<Setting> FORM = List.of(OWNER, DID_ATTRIBUTE, SharedSettings.GROUPS, RELEASE);

    /** @throws InvalidInputException that names the bad setting */
    public static HubSettings of(Map<String, String> config) {
        DID_ATTRIBUTE.refuseSlips(config);
        Did owner = OWNER.required(config, Did::new);
        return new HubSettings(
                owner,
                DID_ATTRIBUTE.optional(config, Function.identity()).orElse("did"),
                SharedSettings.subtrees(config),
                RELEASE.list(config, text -> root(owner, text)));
    }

    /** The person's DID. A token has one, so mappers that read different attributes give none. */
    public static Optional<Did> didOf(Person person, List<HubSettings> instances) {
        List<String> attributes =
                instances.stream().map(HubSettings::didAttribute).distinct().toList();
        if (attributes.size() > 1) {
            person.tree()
                    .report(new Problem(
                            "claim did",
                            "the mappers of one token differ in did.attribute; the whole claim is withheld"));
        }
        return attributes.size() == 1 ? person.attributes().single(attributes.get(0), Did::new) : Optional.empty();
    }

    /** The parts of a grant that the client may learn of. */
    List<Specification> release(Specification grant, Steps steps) {
        return released.isEmpty()
                ? List.of(grant)
                : released.stream()
                        .filter(root -> grant.reaches(root, steps))
                        .flatMap(root -> grant.within(root).stream())
                        .toList();
    }

    boolean releasesAnyOf(Specification specification, Steps steps) {
        return released.isEmpty() || released.stream().anyMatch(root -> specification.reaches(root, steps));
    }

    private static HubPath root(Did owner, String text) {
        if (text.contains("*") || text.contains("?")) {
            throw new InvalidInputException(
                    quote(text) + " has a wildcard: a plain path releases all that is below it");
        }
        return HubPath.resolve(owner, text);
    }
}
