package io.github.keycloakentitlements.mapper.internal.narrowing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keycloak.jose.jws.JWSInput;
import org.keycloak.jose.jws.JWSInputException;
import org.keycloak.models.ClientModel;
import org.keycloak.models.ClientScopeModel;
import org.keycloak.models.RealmModel;
import org.keycloak.representations.AccessToken;
import org.keycloak.util.TokenUtil;

/** The {@code scope} of a request or a token: the scopes that narrow, and the others. */
public record Scopes(Narrowing narrowing, List<String> others) {
    public Scopes {
        others = List.copyOf(others);
    }

    static Scopes parse(@Nullable String text, ClientModel client) {
        return split(text, scope -> isPlain(scope, client));
    }

    private static Scopes split(@Nullable String text, Predicate<String> isPlain) {
        List<String> narrowing = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (String scope : Objects.requireNonNullElse(text, "").split(" ", -1)) {
            if (Narrowing.isSpeltAsOne(scope) && !isPlain.test(scope)) {
                narrowing.add(scope);
            } else if (!scope.isEmpty()) {
                others.add(scope);
            }
        }
        return new Scopes(new Narrowing(narrowing), others);
    }

    /** An ID token does not say whether it was narrowed, so one that may have been stands for nothing of ours. */
    public static Scopes of(AccessToken token, RealmModel realm) {
        if (TokenUtil.TOKEN_TYPE_ID.equals(token.getType())
                && clientOf(token, realm).filter(Scopes::canNarrow).isPresent()) {
            return new Scopes(Narrowing.TO_NOTHING, List.of());
        }
        return split(
                token.getScope(),
                scope -> clientOf(token, realm)
                        .filter(client -> isPlain(scope, client))
                        .isPresent());
    }

    /** A scope whose whole name is {@code project:read}, say, is somebody else's, where it can be read in no other way. */
    private static boolean isPlain(String scope, ClientModel client) {
        return !takesParameter(Narrowing.nameOf(scope), client)
                && (client.getClientScopes(true).containsKey(scope)
                        || client.getClientScopes(false).containsKey(scope));
    }

    /** The client's optional scope of this name, if a token's {@code scope} names it. */
    static Optional<ClientScopeModel> statedScope(String name, ClientModel client) {
        return Optional.ofNullable(client.getClientScopes(false).get(name))
                .filter(ClientScopeModel::isIncludeInTokenScope);
    }

    static boolean canNarrow(ClientModel client) {
        return Narrowing.SCOPE_NAMES.stream().anyMatch(name -> takesParameter(name, client));
    }

    private static boolean takesParameter(String name, ClientModel client) {
        ClientScopeModel scope = client.getClientScopes(false).get(name);
        return scope != null && Boolean.parseBoolean(scope.getAttribute("is.parameterized.scope"));
    }

    private static Optional<ClientModel> clientOf(AccessToken token, RealmModel realm) {
        return Optional.ofNullable(token.getIssuedFor()).map(realm::getClientByClientId);
    }

    /** Keycloak verifies the token itself, and refuses one that cannot be read. What is read here only takes away. */
    static Narrowing narrowingOf(@Nullable String token, RealmModel realm) {
        if (token == null) {
            return Narrowing.NONE;
        }
        try {
            AccessToken content = new JWSInput(token).readJsonContent(AccessToken.class);
            return content == null ? Narrowing.NONE : of(content, realm).narrowing();
        } catch (JWSInputException e) {
            return Narrowing.NONE;
        }
    }

    /** The text for a token, with this narrowing in place of its own. */
    public String narrowedTo(Narrowing other) {
        return with(other.statedScopes());
    }

    String with(Collection<String> narrowingScopes) {
        return Stream.concat(others.stream(), narrowingScopes.stream())
                .distinct()
                .collect(Collectors.joining(" "));
    }
}
