package io.github.keycloakentitlements.api.internal.simulation;

import io.github.keycloakentitlements.api.internal.realm.InstalledMapper;
import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.aarc.internal.StoredCapability;
import io.github.keycloakentitlements.policy.arpa2.internal.StoredRule;
import io.github.keycloakentitlements.policy.cas.internal.StoredFileRight;
import io.github.keycloakentitlements.policy.hub.internal.StoredSpecification;
import io.github.keycloakentitlements.policy.internal.GrantSet;
import io.github.keycloakentitlements.policy.internal.Members;
import io.github.keycloakentitlements.policy.site.Site;
import io.github.keycloakentitlements.policy.site.internal.JsonRequests;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A request in the shape of OpenID AuthZEN without its subject, decided as by a service with default settings. */
public record Question(Request request) {
    private static final Site DEFAULTS = Site.defaults();

    /** @throws InvalidInputException if no language understands the request */
    public static Question read(Members body) {
        Question question = new Question(JsonRequests.read(
                body, body.object("action"), body.objectOrEmpty("context").values()));
        if (question.decide(Map.of()).details().get("error") instanceof String cause) {
            throw new InvalidInputException(cause);
        }
        return question;
    }

    /** The claims are marked as Keycloak marks an access token, since a service reads more from such a one. */
    Decision decide(Map<String, Object> claims) {
        Map<String, Object> token = new HashMap<>(claims);
        token.put("typ", "Bearer");
        return GrantSet.simulated(DEFAULTS.languages(), Claims.of(token)).decide(request);
    }

    /** The group attribute whose grants answer it. Memberships and FABRIC's roles have none. */
    Optional<String> attribute() {
        return switch (request.resourceType()) {
            case "capability" -> Optional.of(StoredCapability.ATTRIBUTE);
            case "file" -> Optional.of(StoredFileRight.ATTRIBUTE);
            case "document" -> Optional.of(StoredRule.ATTRIBUTE);
            case "hub" -> Optional.of(StoredSpecification.ATTRIBUTE);
            default -> Optional.empty();
        };
    }

    boolean isFabric() {
        return attribute().isEmpty() && !request.resourceType().equals("entitlement");
    }

    /** The mappers whose claims answer it. */
    Set<String> providers() {
        return attribute()
                .map(InstalledMapper.READERS::get)
                .orElse(Set.of(isFabric() ? InstalledMapper.FABRIC : InstalledMapper.AARC));
    }
}
