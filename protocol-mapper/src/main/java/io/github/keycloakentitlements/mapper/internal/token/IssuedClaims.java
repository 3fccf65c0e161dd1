package io.github.keycloakentitlements.mapper.internal.token;

import io.github.keycloakentitlements.policy.internal.ClaimPath;
import io.github.keycloakentitlements.policy.internal.Expiry;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What the mappers of one language issue for one token. */
public final class IssuedClaims {
    private final Map<ClaimPath, NavigableMap<String, Expiry>> lists = new LinkedHashMap<>();
    private final Map<String, Object> wholeClaims = new LinkedHashMap<>();
    private final Map<String, Expiry> scopes = new TreeMap<>();
    private final Set<String> removedScopePrefixes = new HashSet<>();
    private final Set<String> removedClaims = new HashSet<>();
    private final Set<String> keptClaims = new HashSet<>();
    private Expiry wholeClaimsUntil = Expiry.NEVER;
    private boolean anyEnds;
    private boolean statesNotBefore;

    /** Adds to a list claim. A value that is held in two ways lasts as long as the longer. */
    public void add(ClaimPath claim, String value, Expiry until) {
        lists.computeIfAbsent(claim, name -> new TreeMap<>()).merge(value, until, Expiry::later);
        anyEnds |= !until.equals(Expiry.NEVER);
    }

    /** Sets a top-level claim to a JSON value, in place of whatever another mapper has put there. */
    public void put(String claim, Object value, Expiry until) {
        wholeClaims.put(claim, value);
        wholeClaimsUntil = wholeClaimsUntil.earlier(until);
    }

    /** Sets a small claim that grants nothing by itself, and stays in a token that the others are left out of. */
    public void putKept(String claim, Object value) {
        put(claim, value, Expiry.NEVER);
        keptClaims.add(claim);
    }

    /** Takes a top-level claim out, wherever it came from, before ours are added. */
    public void removeClaim(String claim) {
        removedClaims.add(claim);
    }

    /** Takes the scopes that start with this out of {@code scope}, wherever they came from, before ours are added. */
    public void removeScopes(String prefix) {
        removedScopePrefixes.add(prefix);
    }

    /** Adds one word to the {@code scope} of an access token, or of its introspection. */
    public void addScope(String scope, Expiry until) {
        scopes.merge(scope, until, Expiry::later);
        anyEnds |= !until.equals(Expiry.NEVER);
    }

    /** Gives the token an {@code nbf}, which Keycloak leaves out: the time of its issue. */
    public void stateNotBefore() {
        statesNotBefore = true;
    }

    /** In alphabetical order. */
    public Set<String> scopes() {
        return Collections.unmodifiableSet(scopes.keySet());
    }

    Set<String> removedClaims() {
        return Collections.unmodifiableSet(removedClaims);
    }

    /** The top-level claims that may be left out of a token, all together. */
    List<String> bulk() {
        return Stream.concat(lists.keySet().stream().map(claim -> claim.names().get(0)), wholeClaims.keySet().stream())
                .filter(claim -> !keptClaims.contains(claim))
                .distinct()
                .sorted()
                .toList();
    }

    public Set<String> removedScopePrefixes() {
        return Collections.unmodifiableSet(removedScopePrefixes);
    }

    public boolean statesNotBefore() {
        return statesNotBefore;
    }

    public Map<String, Object> wholeClaims() {
        return Collections.unmodifiableMap(wholeClaims);
    }

    /** The list claims, none of them empty. */
    public Map<ClaimPath, SortedSet<String>> lists() {
        Map<ClaimPath, SortedSet<String>> values = new LinkedHashMap<>();
        lists.forEach((claim, held) -> values.put(claim, Collections.unmodifiableSortedSet(held.navigableKeySet())));
        return values;
    }

    /** When the first of the values stops being true. */
    public Expiry expiry() {
        if (!anyEnds) {
            return wholeClaimsUntil;
        }
        return Stream.concat(lists.values().stream(), Stream.of(scopes))
                .flatMap(held -> held.values().stream())
                .reduce(wholeClaimsUntil, Expiry::earlier);
    }
}
