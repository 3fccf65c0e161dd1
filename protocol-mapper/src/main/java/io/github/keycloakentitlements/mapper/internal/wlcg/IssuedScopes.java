package io.github.keycloakentitlements.mapper.internal.wlcg;

import io.github.keycloakentitlements.mapper.internal.request.ClientMappers;
import io.github.keycloakentitlements.mapper.internal.request.MappersRun;
import io.github.keycloakentitlements.policy.wlcg.StorageScope;
import io.github.keycloakentitlements.policy.wlcg.internal.TokenScopes;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keycloak.models.ClientModel;
import org.keycloak.models.ClientScopeModel;
import org.keycloak.representations.AccessToken;

/** Tells the storage scopes that our mapper once put into a token from those that its client has of its own. */
public record IssuedScopes(AccessToken token, ClientModel client) {
    /** The attributes by which 26.7 and 26.4 mark a client scope that takes a parameter. */
    private static final List<String> TAKES_PARAMETER = List.of("is.parameterized.scope", "is.dynamic.scope");

    /** Whether the answer has storage scopes that our mapper has not just derived. */
    public static boolean areCopiedInto(AccessToken answer, MappersRun run) {
        return answer.getScope() != null
                && answer.getScope().contains(StorageScope.PREFIX)
                && !run.ids().contains(WlcgMapper.ID);
    }

    /** Where a storage scope may be the client's own, it stays while the person is allowed a client scope of that name. */
    public void removeFrom(AccessToken answer, Supplier<List<ClientScopeModel>> allowed) {
        boolean hasOurMapper =
                ClientMappers.of(client).anyMatch(each -> WlcgMapper.ID.equals(each.getProtocolMapper()));
        if (!hasOurMapper && !looksLikeOurs()) {
            return;
        }
        List<ClientScopeModel> own = hasOurMapper && looksLikeOurs() ? List.of() : allowed.get();
        answer.setScope(Stream.of(answer.getScope().split(" ", -1))
                .filter(word ->
                        !word.startsWith(StorageScope.PREFIX) || own.stream().anyMatch(scope -> names(word, scope)))
                .collect(Collectors.joining(" ")));
    }

    /** The token itself must tell, since the mapper may be gone. It never writes a scope without these two claims. */
    private boolean looksLikeOurs() {
        return token.getOtherClaims().containsKey(TokenScopes.VERSION_CLAIM) && token.getNbf() != null;
    }

    private static boolean names(String word, ClientScopeModel scope) {
        return word.equals(scope.getName())
                || (word.startsWith(scope.getName() + ":")
                        && TAKES_PARAMETER.stream().map(scope::getAttribute).anyMatch(Boolean::parseBoolean));
    }
}
