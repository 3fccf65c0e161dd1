package io.github.keycloakentitlements.policy.aarc;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Language;
import io.github.keycloakentitlements.policy.internal.ClaimPath;
import io.github.keycloakentitlements.policy.internal.Json;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How a service reads AARC entitlements. Immutable: each method returns a changed copy. */
public final class AarcLanguage implements Language<AarcGrants> {
    private static final Set<String> RESOURCE_TYPES = Set.of("capability", "entitlement");

    enum Relaxation {
        CHILD_RESOURCES,
        NO_ACTIONS_MEANS_ALL,
        TRUST_EVERYTHING
    }

    private final Set<Namespace> namespaces;
    private final Set<Literal> literals;
    private final Set<ClaimPath> claims;
    private final Set<Relaxation> relaxations;

    private AarcLanguage(
            Set<Namespace> namespaces, Set<Literal> literals, Set<ClaimPath> claims, Set<Relaxation> relaxations) {
        this.namespaces = namespaces;
        this.literals = literals;
        this.claims = claims;
        this.relaxations = relaxations;
    }

    /** Reads {@code eduperson_entitlement} and {@code entitlements}, and counts none of their values yet. */
    public static AarcLanguage trustingNothing() {
        Set<ClaimPath> claims = plus(Set.of(ClaimPath.parse("eduperson_entitlement")), ClaimPath.parse("entitlements"));
        return new AarcLanguage(Set.of(), Set.of(), claims, Set.of());
    }

    /** Also counts the values of exactly this namespace, and not of those below it. */
    public AarcLanguage trusting(Namespace namespace) {
        return new AarcLanguage(plus(namespaces, namespace), literals, claims, relaxations);
    }

    public AarcLanguage trusting(Literal literal) {
        return new AarcLanguage(namespaces, plus(literals, literal), claims, relaxations);
    }

    /**
     * Also reads this claim. Give the mapper's {@code claim.name} as it stands there, where a dot nests unless a
     * backslash precedes it, or the name of a top-level claim as it stands in the token.
     */
    public AarcLanguage readingClaim(String name) {
        Set<ClaimPath> more = plus(plus(claims, ClaimPath.parse(name)), new ClaimPath(List.of(name)));
        return new AarcLanguage(namespaces, literals, more, relaxations);
    }

    /** A capability also holds for the resources below its own. */
    public AarcLanguage coveringChildResources() {
        return relaxed(Relaxation.CHILD_RESOURCES);
    }

    /** A capability without actions grants every action. */
    public AarcLanguage withNoActionsMeaningAll() {
        return relaxed(Relaxation.NO_ACTIONS_MEANS_ALL);
    }

    @Override
    public AarcLanguage forSimulation() {
        return namespaces.isEmpty() && literals.isEmpty() ? relaxed(Relaxation.TRUST_EVERYTHING) : this;
    }

    @Override
    public boolean isSimulation() {
        return has(Relaxation.TRUST_EVERYTHING);
    }

    @Override
    public Class<AarcGrants> grantsType() {
        return AarcGrants.class;
    }

    @Override
    public Set<String> resourceTypes() {
        return RESOURCE_TYPES;
    }

    @Override
    public AarcGrants read(Claims token) {
        List<String> values = new ArrayList<>();
        for (ClaimPath claim : claims) {
            Object value = claim.valueIn(token.asMap());
            if (value != null) {
                values.addAll(Json.strings(value));
            }
        }
        return new AarcGrants(this, values);
    }

    boolean has(Relaxation relaxation) {
        return relaxations.contains(relaxation);
    }

    boolean trusts(Entitlement value) {
        if (has(Relaxation.TRUST_EVERYTHING)) {
            return true;
        }
        Namespace namespace = namespaceOf(value);
        return namespace != null ? namespaces.contains(namespace) : literals.contains(value);
    }

    static String whyUntrusted(Entitlement value) {
        Namespace namespace = namespaceOf(value);
        return namespace != null
                ? "this service does not trust the namespace " + namespace
                : "this service has not listed that literal";
    }

    private static @Nullable Namespace namespaceOf(Entitlement value) {
        if (value instanceof Capability capability) {
            return capability.resource().namespace();
        }
        return value instanceof Membership membership ? membership.namespace() : null;
    }

    private AarcLanguage relaxed(Relaxation relaxation) {
        return new AarcLanguage(namespaces, literals, claims, plus(relaxations, relaxation));
    }

    private static <T> Set<T> plus(Set<T> items, T item) {
        Set<T> more = new LinkedHashSet<>(items);
        more.add(item);
        return more;
    }
}
