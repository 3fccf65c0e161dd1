package io.github.keycloakentitlements.mapper.internal.narrowing;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.aarc.Capability;
import io.github.keycloakentitlements.policy.aarc.Entitlement;
import io.github.keycloakentitlements.policy.fabric.ProjectName;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a request has asked to be limited to. A narrowed token holds what its scopes name, and nothing else of ours.
 * A scope that cannot be read names nothing, but narrows all the same.
 */
public final class Narrowing {
    public static final Narrowing NONE = new Narrowing(List.of());

    private static final String ENTITLEMENT = "entitlement:";
    private static final String PROJECT = "project:";
    /** Keycloak splits scopes at spaces alone, but a service might split at any blank. */
    private static final Pattern BLANK = Pattern.compile("[\\p{Z}\\p{C}]");
    /** Keycloak takes these out of most parameters. */
    private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");

    /** Names nothing, and so leaves nothing. */
    static final Narrowing TO_NOTHING = new Narrowing(List.of(PROJECT));

    static final List<String> SCOPE_NAMES = List.of(nameOf(ENTITLEMENT), nameOf(PROJECT));

    private static final int MOST_SCOPES = 200;
    private static final int MOST_CHARACTERS = 20_000;

    public static final String PAST_LIMIT = "the scopes that ask for less are too many or too long: the limits are "
            + MOST_SCOPES + " scopes, and " + MOST_CHARACTERS + " characters in all";

    private final boolean pastLimit;
    private final SortedSet<String> scopes;
    private final Map<String, Entitlement> entitlements = new HashMap<>();

    /** Past a limit, it names nothing. */
    Narrowing(Collection<String> asked) {
        SortedSet<String> distinct = new TreeSet<>(asked);
        this.pastLimit = distinct.size() > MOST_SCOPES
                || distinct.stream().mapToLong(String::length).sum() > MOST_CHARACTERS;
        this.scopes = Collections.unmodifiableSortedSet(pastLimit ? new TreeSet<>(Set.of(PROJECT)) : distinct);
        for (String scope : scopes) {
            parameter(scope, ENTITLEMENT)
                    .flatMap(Narrowing::readEntitlement)
                    .ifPresent(entitlement -> entitlements.put(scope, entitlement));
        }
    }

    static boolean isSpeltAsOne(String scope) {
        return scope.startsWith(ENTITLEMENT) || scope.startsWith(PROJECT);
    }

    /** The name of the client scope that takes the parameter. */
    static String nameOf(String scope) {
        return scope.substring(0, scope.indexOf(':'));
    }

    public boolean narrows() {
        return !scopes.isEmpty();
    }

    public boolean isPastLimit() {
        return pastLimit;
    }

    public Set<ProjectName> projects() {
        return scopes.stream()
                .flatMap(scope -> parameter(scope, PROJECT).stream())
                .map(ProjectName::new)
                .collect(Collectors.toUnmodifiableSet());
    }

    /** What is left of a value that the person holds: all of it, some of its actions, or nothing. */
    public Optional<Entitlement> leaves(Entitlement held) {
        if (!narrows() || entitlements.values().stream().anyMatch(asked -> covers(asked, held))) {
            return Optional.of(held);
        }
        if (!(held instanceof Capability capability)) {
            return Optional.empty();
        }
        List<String> actions = capability.actions().stream()
                .filter(action -> entitlements.values().stream()
                        .anyMatch(asked -> covers(asked, new Capability(capability.resource(), List.of(action)))))
                .toList();
        return actions.isEmpty() ? Optional.empty() : Optional.of(new Capability(capability.resource(), actions));
    }

    /** What this request may have of an earlier token. Empty if both narrow, and neither names anything within the other. */
    Optional<Narrowing> within(Narrowing earlier) {
        if (!narrows() || !earlier.narrows()) {
            return Optional.of(narrows() ? this : earlier);
        }
        List<String> common =
                Stream.concat(coveredBy(earlier), earlier.coveredBy(this)).toList();
        return common.isEmpty() ? Optional.empty() : Optional.of(new Narrowing(common));
    }

    /** Whether a token with the other narrowing is bound by this one. */
    boolean isKeptBy(Narrowing stated) {
        Set<String> reworded = statedScopes();
        return stated.narrows()
                && stated.scopes.stream()
                        .allMatch(scope -> scopes.contains(scope) || reworded.contains(scope) || scope.equals(PROJECT));
    }

    /** Whether the other has every one of these scopes, with or without its control characters. */
    boolean isWhollyIn(Narrowing kept) {
        Set<String> stated = kept.statedScopes();
        return scopes.stream()
                .allMatch(scope -> stated.contains(asStated(scope))
                        || stated.contains(asStated(CONTROL.matcher(scope).replaceAll(""))));
    }

    /** As they were asked for. */
    Set<String> scopes() {
        return scopes;
    }

    /** As a token states them: one with a blank in it loses its parameter. */
    Set<String> statedScopes() {
        return scopes.stream().map(Narrowing::asStated).collect(Collectors.toCollection(TreeSet::new));
    }

    private static String asStated(String scope) {
        return BLANK.matcher(scope).find() ? nameOf(scope) + ":" : scope;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Narrowing narrowing && scopes.equals(narrowing.scopes);
    }

    @Override
    public int hashCode() {
        return scopes.hashCode();
    }

    private Stream<String> coveredBy(Narrowing other) {
        return scopes.stream().filter(scope -> {
            Entitlement value = entitlements.get(scope);
            return other.scopes.contains(scope)
                    || (value != null && other.entitlements.values().stream().anyMatch(wider -> covers(wider, value)));
        });
    }

    private static boolean covers(Entitlement asked, Entitlement value) {
        if (!(asked instanceof Capability wide && value instanceof Capability narrow)) {
            return asked.equals(value);
        }
        if (wide.actions().isEmpty()) {
            return narrow.resource().isWithin(wide.resource());
        }
        return narrow.resource().equals(wide.resource())
                && !narrow.actions().isEmpty()
                && wide.actions().containsAll(narrow.actions());
    }

    private static Optional<String> parameter(String scope, String prefix) {
        return scope.startsWith(prefix)
                        && !scope.equals(prefix)
                        && !BLANK.matcher(scope).find()
                ? Optional.of(scope.substring(prefix.length()))
                : Optional.empty();
    }

    private static Optional<Entitlement> readEntitlement(String text) {
        try {
            return Optional.of(Entitlement.parse(text));
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
    }
}
