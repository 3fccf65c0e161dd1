package io.github.keycloakentitlements.api.internal.realm;

import io.github.keycloakentitlements.mapper.internal.request.ClientMappers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keycloak.models.ClientModel;
import org.keycloak.models.UserModel;
import org.keycloak.models.utils.KeycloakModelUtils;
import org.keycloak.protocol.oidc.mappers.GroupMembershipMapper;
import org.keycloak.protocol.oidc.mappers.OIDCAttributeMapperHelper;
import org.keycloak.services.resources.admin.AdminAuth;
import org.keycloak.utils.JsonUtils;

/** The claims in which Keycloak's own mapper has listed a user's groups. A group policy may go by one of those. */
final class GroupClaims {
    private GroupClaims() {}

    /** Those of the token that list a group which this user is not in, each with the groups that are left. */
    static Map<String, List<?>> corrected(AdminAuth auth, UserModel user) {
        Map<String, List<?>> corrected = new HashMap<>();
        for (String claim : namesFor(auth.getClient())) {
            if (auth.getToken().getOtherClaims().get(claim) instanceof List<?> listed) {
                Set<String> held = namesAndPathsOfGroups(user);
                if (!held.containsAll(listed)) {
                    corrected.put(claim, listed.stream().filter(held::contains).toList());
                }
            }
        }
        return corrected;
    }

    /** A policy reads no nested claim. */
    private static Set<String> namesFor(ClientModel client) {
        return ClientMappers.of(client)
                .filter(mapper -> GroupMembershipMapper.PROVIDER_ID.equals(mapper.getProtocolMapper()))
                .filter(mapper -> OIDCAttributeMapperHelper.includeInAccessToken(mapper)
                        || OIDCAttributeMapperHelper.includeInLightweightAccessToken(mapper))
                .map(mapper -> mapper.getConfig().get(OIDCAttributeMapperHelper.TOKEN_CLAIM_NAME))
                .filter(Objects::nonNull)
                .flatMap(name -> JsonUtils.splitClaimPath(name).stream().limit(1))
                .collect(Collectors.toSet());
    }

    private static Set<String> namesAndPathsOfGroups(UserModel user) {
        return user.getGroupsStream()
                .flatMap(group -> Stream.of(group.getName(), KeycloakModelUtils.buildGroupPath(group)))
                .collect(Collectors.toSet());
    }
}
