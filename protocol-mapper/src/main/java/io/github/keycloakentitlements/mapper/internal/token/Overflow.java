package io.github.keycloakentitlements.mapper.internal.token;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import org.keycloak.models.ClientModel;
import org.keycloak.models.KeycloakSession;
import org.keycloak.representations.AccessToken;
import org.keycloak.representations.IDToken;
import org.keycloak.services.ErrorResponseException;

/** Keeps one token within its budget, by turning whole claims into OpenID Connect's distributed claims. */
final class Overflow {
    private static final String SOURCE = "src";
    /** For what Keycloak adds after the mappers: three hashes to an ID token, a thumbprint to an access token. */
    private static final int LATE_BYTES = 256;
    /** More than a header and a signature take, even with an RSA key of 8,192 bits. */
    private static final int LONGEST_ENVELOPE = 2_000;

    private final IDToken token;
    private final ClientModel client;
    private final KeycloakSession session;
    private final List<Bundle> bundles = new ArrayList<>();
    private boolean holdsScopes;

    /** The claims of one language. They leave together, since one may restrict what another grants. */
    private record Bundle(List<String> names, BooleanSupplier canBeFetched) {}

    Overflow(IDToken token, ClientModel client, KeycloakSession session) {
        this.token = token;
        this.client = client;
        this.session = session;
    }

    /** Takes note of what one language has written into the token. */
    void count(IssuedClaims claims, BooleanSupplier canBeFetched) {
        List<String> names = claims.bulk();
        if (!names.isEmpty()) {
            bundles.add(new Bundle(names, canBeFetched));
        }
        holdsScopes |= token instanceof AccessToken && !claims.scopes().isEmpty();
    }

    /**
     * Leaves out the largest bundles until the token fits.
     *
     * @throws ErrorResponseException if it stays too long, and holds something of ours that cannot be left out
     */
    void fit() {
        int budget = TokenBudget.of(client);
        if (bundles.isEmpty() && !holdsScopes) {
            return;
        }
        long payload = payloadBytes(budget);
        if (payload + LONGEST_ENVELOPE + LATE_BYTES <= budget) {
            return;
        }
        int room = budget - LATE_BYTES - Envelope.bytesAround(token, session);
        SortedSet<String> stuck = new TreeSet<>();
        for (Bundle bundle : payload > room ? largestFirst() : List.<Bundle>of()) {
            if (!bundle.canBeFetched().getAsBoolean()) {
                stuck.addAll(bundle.names());
                continue;
            }
            bundle.names().forEach(this::leaveOut);
            payload = payloadBytes(room);
            if (payload <= room) {
                return;
            }
        }
        if (payload > room) {
            giveUp("the token would pass its budget of " + budget + " bytes", stuck);
        }
    }

    private List<Bundle> largestFirst() {
        IdentityHashMap<Bundle, Long> bytes = new IdentityHashMap<>();
        Comparator<Bundle> bySize = Comparator.comparingLong(bundle -> bytes.computeIfAbsent(bundle, this::bytesOf));
        return bundles.stream().sorted(bySize.reversed()).toList();
    }

    private void leaveOut(String claim) {
        token.getOtherClaims().remove(claim);
        addMember("_claim_names", claim, SOURCE);
        addMember(
                "_claim_sources", SOURCE, Map.of("endpoint", token.getIssuer() + "/protocol/openid-connect/userinfo"));
    }

    private void addMember(String claim, String name, Object value) {
        Map<Object, Object> members = new LinkedHashMap<>();
        if (token.getOtherClaims().get(claim) instanceof Map<?, ?> present) {
            members.putAll(present);
        }
        members.put(name, value);
        token.getOtherClaims().put(claim, members);
    }

    private void giveUp(String tooLong, Set<String> stuck) {
        String raise = ", or have an administrator raise " + TokenBudget.ATTRIBUTE;
        if (!stuck.isEmpty()) {
            throw InvalidScope.at(
                    client,
                    tooLong + ", and " + String.join(", ", stuck)
                            + " cannot be left out, since userinfo and introspection would not give it whole: ask for less"
                            + raise);
        }
        if (holdsScopes) {
            throw InvalidScope.at(
                    client,
                    tooLong + ", and its storage scopes cannot be left out: ask for less, with fewer scopes" + raise);
        }
        ProblemLog.ofClient(client, tooLong + " even without our claims; it is issued all the same");
    }

    /** Exact up to the limit. A token that plainly passes it is not written out to see by how much. */
    private long payloadBytes(int limit) {
        long least = inBase64(JsonSize.atLeast(token.getOtherClaims()));
        return least > limit ? least : inBase64(JsonSize.exactly(token));
    }

    private long bytesOf(Bundle bundle) {
        return JsonSize.atLeast(
                bundle.names().stream().map(token.getOtherClaims()::get).toList());
    }

    /** Without padding. */
    private static long inBase64(long bytes) {
        return (4 * bytes + 2) / 3;
    }
}
