package io.github.keycloakentitlements.mapper.internal.token;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.keycloakentitlements.mapper.internal.groups.Problem;
import io.github.keycloakentitlements.policy.internal.Expiry;
import io.github.keycloakentitlements.policy.internal.Json;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keycloak.representations.AccessToken;
import org.keycloak.representations.IDToken;
import org.keycloak.util.JsonSerialization;

/** Puts issued claims into one of Keycloak's tokens. */
public final class TokenWriter {
    private TokenWriter() {}

    public static void write(IssuedClaims claims, IDToken token, Consumer<Problem> problems) {
        token.getOtherClaims().keySet().removeAll(claims.removedClaims());
        claims.wholeClaims().forEach((claim, value) -> token.getOtherClaims().put(claim, copyOf(value)));
        claims.lists().forEach((claim, values) -> {
            if (!addTo(token.getOtherClaims(), claim.names(), values)) {
                problems.accept(new Problem(
                        "claim " + quote(claim),
                        "another mapper has put something other than text there; our values are left out"));
            }
        });
        if (token instanceof AccessToken access) {
            writeScopes(claims, access);
        }
        if (claims.statesNotBefore() && token.getNbf() == null) {
            token.nbf(token.getIat());
        }
    }

    /** Userinfo has no expiry to shorten. */
    static void endBy(Expiry expiry, IDToken token) {
        Long current = token.getExp();
        if (current != null && current > expiry.epochSecond()) {
            token.exp(expiry.epochSecond());
        }
    }

    /** Keycloak writes the scope of the refresh token and of the token response itself, so ours are in neither. */
    private static void writeScopes(IssuedClaims claims, AccessToken token) {
        if (claims.scopes().isEmpty() && claims.removedScopePrefixes().isEmpty()) {
            return;
        }
        Stream<String> kept = Stream.of(
                        Objects.requireNonNullElse(token.getScope(), "").split("\\s+", -1))
                .filter(scope -> !scope.isEmpty())
                .filter(scope -> claims.removedScopePrefixes().stream().noneMatch(scope::startsWith));
        token.setScope(Stream.concat(kept, claims.scopes().stream()).distinct().collect(Collectors.joining(" ")));
    }

    /** Leaves mutable containers, since a later mapper may add to them. */
    private static boolean addTo(Map<String, Object> object, List<String> path, SortedSet<String> values) {
        String name = path.get(0);
        Object present = object.get(name);
        if (present instanceof JsonNode node) {
            present = JsonSerialization.mapper.convertValue(node, Object.class);
        }
        if (path.size() == 1) {
            List<String> others = Json.strings(present);
            if (others.size() != sizeOf(present)) {
                return false;
            }
            object.put(name, new ArrayList<>(others.isEmpty() ? values : union(values, others)));
            return true;
        }
        Map<String, Object> inner = new LinkedHashMap<>();
        if (present instanceof Map<?, ?> members) {
            members.forEach((key, value) -> inner.put(key.toString(), value));
        } else if (present != null) {
            return false;
        }
        object.put(name, inner);
        return addTo(inner, path.subList(1, path.size()), values);
    }

    private static SortedSet<String> union(SortedSet<String> ours, List<String> others) {
        SortedSet<String> union = new TreeSet<>(ours);
        union.addAll(others);
        return union;
    }

    /** The tokens of one request share our values, and a later mapper may add to one of them alone. */
    private static Object copyOf(Object value) {
        if (value instanceof List<?> items) {
            return new ArrayList<>(items);
        }
        return value instanceof Map<?, ?> members ? new LinkedHashMap<>(members) : value;
    }

    private static int sizeOf(@Nullable Object value) {
        if (value instanceof Collection<?> items) {
            return items.size();
        }
        return value == null ? 0 : 1;
    }
}
