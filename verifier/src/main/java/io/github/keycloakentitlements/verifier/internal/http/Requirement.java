package io.github.keycloakentitlements.verifier.internal.http;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.internal.GrantSet;
import io.github.keycloakentitlements.policy.site.Site;
import io.github.keycloakentitlements.verifier.Access;
import io.github.keycloakentitlements.verifier.internal.IssuerTrust;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a route asks of its caller: a request, with the route's variables still to be filled in. */
public record Requirement(String action, String type, Template resource, Map<String, Template> properties) {
    private static final Set<String> URN_TYPES = Set.of("capability", "entitlement");

    public Requirement {
        properties = Map.copyOf(properties);
    }

    /** @throws InvalidInputException if no request could be made of it */
    public static Requirement of(String action, String type, String resource) {
        if (action.isBlank()) {
            throw new InvalidInputException("the action on " + quote(resource) + " is empty");
        }
        return new Requirement(action, type, new Template(resource, URN_TYPES.contains(type)), Map.of());
    }

    public Requirement withProperties(Map<String, Template> resourceProperties) {
        return new Requirement(action, type, resource, resourceProperties);
    }

    /**
     * This requirement, after a trial with a person who holds nothing: a slip then shows when the service starts.
     *
     * @throws InvalidInputException if the type is unknown, or the resource is not of that type
     */
    public Requirement tried() {
        Map<String, String> samples = new HashMap<>();
        variables().forEach(name -> samples.put(name, "x"));
        Decision trial = GrantSet.simulated(Site.defaults().languages(), Claims.of(Map.of()))
                .decide(request(samples));
        Object error = trial.details().get("error");
        // The sample may itself be what is wrong, as where a variable holds a DID.
        boolean sampleMayBeAtFault = resource.text().startsWith("{") && IssuerTrust.RESOURCE_TYPES.contains(type);
        if (error != null && (!sampleMayBeAtFault || isAboutAProperty(error.toString()))) {
            throw new InvalidInputException(error.toString());
        }
        return this;
    }

    public Set<String> variables() {
        return Stream.concat(Stream.of(resource), properties.values().stream())
                .flatMap(template -> template.variables().stream())
                .collect(Collectors.toSet());
    }

    public Decision decide(Access access, Map<String, String> values) {
        try {
            return access.decide(request(values));
        } catch (InvalidInputException e) {
            return Decision.error(String.valueOf(e.getMessage()));
        }
    }

    public void enforce(Access access, Map<String, String> values) throws Refusal {
        Decision decision = decide(access, values);
        if (!decision.permitted()) {
            throw Refusal.denied(access, decision.reason());
        }
    }

    private boolean isAboutAProperty(String error) {
        return properties.keySet().stream().anyMatch(name -> error.startsWith("resource.properties." + name + " "));
    }

    private Request request(Map<String, String> values) {
        Map<String, Object> filled = new HashMap<>();
        properties.forEach((name, template) -> filled.put(name, template.fill(values)));
        return new Request(
                action,
                Map.of(),
                type,
                resource.fill(values),
                filled,
                Map.of("time", Instant.now().toString()));
    }
}
