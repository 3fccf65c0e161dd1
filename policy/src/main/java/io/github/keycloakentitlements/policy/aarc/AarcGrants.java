package io.github.keycloakentitlements.policy.aarc;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.Explanation;
import io.github.keycloakentitlements.policy.Grants;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.internal.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The AARC entitlements that one person holds and the service trusts. Immutable. */
public final class AarcGrants implements Grants {
    private final AarcLanguage language;
    private final List<String> claimed;
    private final Optional<String> excess;
    private final HeldCapabilities capabilities;
    private final HeldMemberships memberships = new HeldMemberships();
    private final Set<String> literals = new HashSet<>();

    AarcGrants(AarcLanguage language, List<String> claimed) {
        this.language = language;
        this.excess = Urns.excess(claimed).map(cause -> "no entitlement counts: " + cause);
        this.claimed = excess.isPresent() ? List.of() : claimed;
        this.capabilities = new HeldCapabilities(language);
        read(this.claimed, this::add, why -> {});
    }

    /** Whether the person may take this action, given by its unencoded name, on exactly this resource. */
    public Decision can(String action, Resource resource) {
        return action.isEmpty() ? Decision.error("an empty action") : decide(resource, action);
    }

    /** Whether what the person holds satisfies this value. A capability needs all of its actions. */
    public Decision holds(Entitlement required) {
        if (required instanceof Capability capability) {
            return capability.actions().isEmpty() ? decide(capability.resource(), null) : decideAll(capability);
        }
        String grant = required instanceof Membership membership
                ? memberships.grantOf(membership)
                : literals.contains(required.toString()) ? required.toString() : null;
        return grant != null
                ? Decision.permit(() -> "granted by " + grant)
                : Decision.deny(() -> "nothing satisfies " + required + ": "
                        + whyNot(required, "neither it nor a value that implies it is held"));
    }

    /** The values that count, in the token's order. */
    public List<Entitlement> values() {
        return counted(why -> {});
    }

    @Override
    public Decision decide(Request request) {
        if (request.resourceType().equals("capability")) {
            return can(request.action(), Resource.parse(request.resourceId()));
        }
        if (!request.resourceType().equals("entitlement") || !request.action().equals("hold")) {
            throw new InvalidInputException("an entitlement takes the action \"hold\", not " + quote(request.action()));
        }
        return holds(Entitlement.parse(request.resourceId()));
    }

    @Override
    public Explanation explain() {
        List<String> ignored = new ArrayList<>();
        excess.ifPresent(ignored::add);
        List<String> granted = counted(why -> ignored.add(why.get())).stream()
                .map(AarcGrants::inWords)
                .toList();
        return new Explanation("AARC entitlements", granted, ignored);
    }

    /** Reads the values again: few callers ask, and grants that are cached then keep only what decides. */
    private List<Entitlement> counted(Consumer<Supplier<String>> ignored) {
        List<Entitlement> counted = new ArrayList<>();
        read(new LinkedHashSet<>(claimed), (entitlement, value) -> counted.add(entitlement), ignored);
        return Collections.unmodifiableList(counted);
    }

    private void read(
            Collection<String> values, BiConsumer<Entitlement, String> counted, Consumer<Supplier<String>> ignored) {
        Urns urns = new Urns();
        for (String value : values) {
            try {
                Entitlement entitlement = urns.parseHeld(value);
                if (language.trusts(entitlement)) {
                    counted.accept(entitlement, value);
                } else {
                    ignored.accept(() -> quote(value) + ": " + AarcLanguage.whyUntrusted(entitlement));
                }
            } catch (InvalidInputException e) {
                ignored.accept(() -> String.valueOf(e.getMessage()));
            }
        }
    }

    private void add(Entitlement entitlement, String value) {
        if (entitlement instanceof Capability capability) {
            capabilities.add(capability, value);
        } else if (entitlement instanceof Membership membership) {
            memberships.add(membership, value);
        } else {
            literals.add(value);
        }
    }

    private Decision decide(Resource resource, @Nullable String action) {
        String grant = capabilities.grantOf(resource, action);
        if (grant != null) {
            return Decision.permit(() -> "granted by " + grant);
        }
        return denial(
                resource,
                () -> action == null ? "no capability without actions" : "no capability grants " + quote(action));
    }

    private Decision decideAll(Capability required) {
        Set<String> grants = new LinkedHashSet<>();
        Set<String> missing = new LinkedHashSet<>();
        for (String action : required.actions()) {
            String grant = capabilities.grantOf(required.resource(), action);
            if (grant == null) {
                missing.add(action);
            } else {
                grants.add(grant);
            }
        }
        return missing.isEmpty()
                ? Decision.permit(() -> "granted by " + String.join(" and ", grants))
                : denial(required.resource(), () -> "no capability grants " + HeldCapabilities.quoted(missing));
    }

    private Decision denial(Resource resource, Supplier<String> missing) {
        return Decision.deny(() -> missing.get() + " on " + resource + ": "
                + whyNot(new Capability(resource, List.of()), capabilities.describe(resource)));
    }

    private String whyNot(Entitlement required, String otherwise) {
        return language.trusts(required) ? excess.orElse(otherwise) : AarcLanguage.whyUntrusted(required);
    }

    private static String inWords(Entitlement value) {
        if (value instanceof Capability capability) {
            String what = capability.actions().isEmpty()
                    ? "has access, with no named action, to "
                    : "may " + HeldCapabilities.quoted(capability.actions()) + " on ";
            return what
                    + inWords(
                            capability.resource().path(), capability.resource().namespace());
        }
        if (value instanceof Membership membership) {
            String what = membership
                    .role()
                    .map(role -> "has the role " + quote(role) + " in ")
                    .orElse("is a member of ");
            return what + inWords(membership.path(), membership.namespace());
        }
        return "holds " + quote(value);
    }

    private static String inWords(List<String> path, Namespace namespace) {
        return path.stream().map(Text::quote).collect(Collectors.joining(" > ")) + " (" + namespace + ")";
    }
}
