package io.github.keycloakentitlements.mapper.internal.hub;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.mapper.internal.groups.Group;
import io.github.keycloakentitlements.mapper.internal.groups.Held;
import io.github.keycloakentitlements.mapper.internal.groups.Person;
import io.github.keycloakentitlements.mapper.internal.groups.Problem;
import io.github.keycloakentitlements.mapper.internal.groups.Remembered;
import io.github.keycloakentitlements.mapper.internal.settings.Setting;
import io.github.keycloakentitlements.mapper.internal.token.ClaimIssuer;
import io.github.keycloakentitlements.mapper.internal.token.IssuedClaims;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.hub.Did;
import io.github.keycloakentitlements.policy.hub.internal.Grantee;
import io.github.keycloakentitlements.policy.hub.internal.Specification;
import io.github.keycloakentitlements.policy.hub.internal.Steps;
import io.github.keycloakentitlements.policy.hub.internal.StoredSpecification;
import io.github.keycloakentitlements.policy.internal.Expiry;
import io.github.keycloakentitlements.policy.internal.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Turns a person's groups into the claims {@code did} and {@code hub_capabilities}. */
final class HubIssuer implements ClaimIssuer<HubSettings> {
    @Override
    public List<Setting> form() {
        return HubSettings.FORM;
    }

    @Override
    public HubSettings settings(Map<String, String> config) {
        return HubSettings.of(config);
    }

    @Override
    public void reserve(IssuedClaims claims) {
        claims.removeClaim(Specification.DID_CLAIM);
        claims.removeClaim(Specification.CLAIM);
    }

    @Override
    public void issue(Person person, List<HubSettings> instances, IssuedClaims claims) {
        HubSettings.didOf(person, instances).ifPresent(did -> {
            claims.put(Specification.DID_CLAIM, did.text(), Expiry.NEVER);
            try {
                person.holdingsByGroup(StoredSpecification.ATTRIBUTE, HubIssuer::parserIn)
                        .ifPresent(holdings -> put(ReleasedSpecifications.of(holdings, instances, did), did, claims));
            } catch (InvalidInputException e) {
                person.tree()
                        .report(new Problem(
                                "user " + quote(person.user().getId()) + ", claim " + Specification.CLAIM,
                                e.getMessage() + "; the whole claim is withheld"));
            }
        });
    }

    /** An id that was not typed is a digest, which is worth keeping too. */
    private static Function<String, StoredSpecification> parserIn(Group group) {
        String id = group.model().getId();
        return new Remembered<>(
                id,
                StoredSpecification.class,
                stored -> StoredSpecification.parse(stored).identifiedIn(id));
    }

    /** Those for other DIDs are left out. Those for a key stay: the hub learns whether it was proved. */
    private static void put(List<Held<Specification>> released, Did did, IssuedClaims claims) {
        Grantee bearer = new Grantee.One(did);
        Steps steps = Steps.forDecision();
        Map<String, Object> byText = new TreeMap<>();
        Map<String, Expiry> ends = new HashMap<>();
        for (Held<Specification> held : released) {
            Grantee grantee = held.value().grantee();
            if (grantee instanceof Grantee.Keys || grantee.includes(bearer, steps)) {
                Map<String, Object> json = held.value().withoutCallbacks().toJson();
                String text = Json.print(json);
                byText.put(text, json);
                ends.merge(text, held.until(), Expiry::later);
            }
        }
        if (!byText.isEmpty()) {
            claims.put(
                    Specification.CLAIM,
                    new ArrayList<>(byText.values()),
                    ends.values().stream().reduce(Expiry.NEVER, Expiry::earlier));
        }
    }
}
