package io.github.keycloakentitlements.mapper.internal.hub;

import io.github.keycloakentitlements.mapper.internal.groups.Held;
import io.github.keycloakentitlements.mapper.internal.groups.Holdings;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.hub.Did;
import io.github.keycloakentitlements.policy.hub.internal.Specification;
import io.github.keycloakentitlements.policy.hub.internal.Steps;
import io.github.keycloakentitlements.policy.hub.internal.StoredSpecification;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What the hub mappers of one client release of some stored specifications. Tokens and the listing both start here. */
public final class ReleasedSpecifications {
    private ReleasedSpecifications() {}

    /**
     * The specifications with absolute paths, ids and callbacks. One with no {@code did} gets the member's.
     *
     * @throws InvalidInputException if matching them with the released paths takes too many steps
     */
    public static List<Held<Specification>> of(
            Holdings<StoredSpecification> holdings, List<HubSettings> instances, Did member) {
        Steps steps = Steps.forListing();
        List<Held<Specification>> released = new ArrayList<>();
        for (HubSettings settings : instances) {
            for (Held<StoredSpecification> held : holdings.grants(settings.subtrees())) {
                Specification whole = resolve(held, settings.owner(), member);
                settings.release(whole, steps).stream()
                        .filter(part -> part.path().equals(whole.path()) || givesSomething(part))
                        .forEach(part -> released.add(new Held<>(part, held.group(), held.until())));
            }
        }
        released.addAll(missingDenials(holdings, instances, member, released, steps));
        return released;
    }

    /** A relative denial could be meant for any hub, so it goes to each of which the client learns anything. */
    private static List<Held<Specification>> missingDenials(
            Holdings<StoredSpecification> holdings,
            List<HubSettings> instances,
            Did member,
            List<Held<Specification>> released,
            Steps steps) {
        Set<Did> owners = new HashSet<>();
        instances.forEach(settings -> owners.add(settings.owner()));
        released.forEach(held -> owners.add(held.value().path().globs().owner()));
        Set<Map<String, Object>> present = released.stream()
                .filter(held -> !held.value().deny().isEmpty())
                .map(held -> held.value().denialOnly().toJson())
                .collect(Collectors.toCollection(HashSet::new));
        List<Held<Specification>> missing = new ArrayList<>();
        for (Held<StoredSpecification> held : holdings.restrictions()) {
            for (Did owner : held.value().denies() ? owners : Set.<Did>of()) {
                Specification denial = resolve(held, owner, member).denialOnly();
                if (instances.stream().anyMatch(settings -> settings.releasesAnyOf(denial, steps))
                        && present.add(denial.toJson())) {
                    missing.add(new Held<>(denial, held.group(), held.until()));
                }
            }
        }
        return missing;
    }

    private static boolean givesSomething(Specification specification) {
        return !specification.allow().isEmpty() || !specification.callbacks().isEmpty();
    }

    private static Specification resolve(Held<StoredSpecification> held, Did owner, Did member) {
        return held.value().identifiedIn(held.group().model().getId()).resolve(owner, member);
    }
}
