package io.github.keycloakentitlements.mapper.internal.narrowing;

import io.github.keycloakentitlements.mapper.internal.groups.Subtrees;
import io.github.keycloakentitlements.mapper.internal.groups.Unfiltered;
import io.github.keycloakentitlements.mapper.internal.request.ClientMappers;
import java.util.stream.Stream;
import org.keycloak.models.ClientModel;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.ProtocolMapperContainerModel;
import org.keycloak.models.ProtocolMapperModel;
import org.keycloak.models.RealmModel;
import org.keycloak.protocol.ProtocolMapper;

/** Tells the realms that use us from those on the same server whose {@code project:} scopes mean something else. */
public final class RealmUse {
    private RealmUse() {}

    /** The same answer for everyone, whichever groups and clients they may view as an administrator. */
    static boolean usesUs(KeycloakSession session) {
        return Unfiltered.read(session, () -> hasMapperOrProjects(session));
    }

    public static boolean hasOurMapper(ClientModel client, KeycloakSession session) {
        return ClientMappers.of(client).anyMatch(mapper -> isOurs(mapper, session));
    }

    /** The project API needs no mapper, only its groups. All the clients are read last, since they may be many. */
    private static boolean hasMapperOrProjects(KeycloakSession session) {
        RealmModel realm = session.getContext().getRealm();
        return holdOurMapper(Stream.ofNullable(session.getContext().getClient()), session)
                || holdOurMapper(realm.getClientScopesStream(), session)
                || session.groups()
                                .getGroupByName(
                                        realm, null, Subtrees.FABRIC.names().get(0))
                        != null
                || holdOurMapper(realm.getClientsStream(), session);
    }

    private static boolean holdOurMapper(
            Stream<? extends ProtocolMapperContainerModel> owners, KeycloakSession session) {
        return owners.flatMap(ProtocolMapperContainerModel::getProtocolMappersStream)
                .anyMatch(mapper -> isOurs(mapper, session));
    }

    private static boolean isOurs(ProtocolMapperModel mapper, KeycloakSession session) {
        return mapper.getProtocolMapper() != null
                && session.getKeycloakSessionFactory()
                                .getProviderFactory(ProtocolMapper.class, mapper.getProtocolMapper())
                        instanceof Narrowable;
    }
}
