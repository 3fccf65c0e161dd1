package io.github.keycloakentitlements.api.internal.simulation;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.api.internal.realm.Administrator;
import io.github.keycloakentitlements.api.internal.realm.InstalledMapper;
import io.github.keycloakentitlements.mapper.internal.groups.Person;
import io.github.keycloakentitlements.policy.InvalidInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keycloak.models.ClientModel;
import org.keycloak.models.ClientScopeModel;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.ProtocolMapperContainerModel;
import org.keycloak.models.ProtocolMapperModel;
import org.keycloak.models.RealmModel;
import org.keycloak.models.RoleModel;
import org.keycloak.models.UserModel;
import org.keycloak.models.utils.RoleUtils;
import org.keycloak.protocol.oidc.mappers.OIDCAttributeMapperHelper;

/** Whom tokens are for: one client, or any client, which stands for each client scope and client by itself. */
public final class Recipient {
    private final List<InstalledMapper> mappers;
    private final boolean oneClient;
    private final Consumer<Map<String, String>> adjustment;
    private final Map<List<InstalledMapper>, List<MapperSet>> prepared = new HashMap<>();

    private Recipient(List<InstalledMapper> mappers, boolean oneClient, Consumer<Map<String, String>> adjustment) {
        this.mappers = mappers;
        this.oneClient = oneClient;
        this.adjustment = adjustment;
    }

    public static Recipient anyClient(KeycloakSession session, RealmModel realm) {
        return new Recipient(usable(InstalledMapper.all(session, realm).stream()), false, config -> {});
    }

    /** A client that the administrator may see, asking for these optional scopes, or else any client. */
    public static Recipient of(Administrator admin, Optional<String> clientId, Optional<String> scope) {
        if (clientId.isEmpty()) {
            return anyClient(admin.session(), admin.realm());
        }
        ClientModel client = admin.client(clientId.get());
        List<ProtocolMapperContainerModel> owners = new ArrayList<>(List.of(client));
        owners.addAll(client.getClientScopes(true).values());
        Map<String, ClientScopeModel> optional = client.getClientScopes(false);
        for (String name : scope.stream()
                .flatMap(words -> Stream.of(words.split(" ", -1)))
                .filter(word -> !word.isEmpty())
                .distinct()
                .toList()) {
            ClientScopeModel asked = optional.get(name);
            if (asked == null) {
                throw new InvalidInputException(quote(name) + " is not an optional scope of the client");
            }
            owners.add(asked);
        }
        return new Recipient(
                usable(owners.stream().flatMap(owner -> InstalledMapper.of(admin.session(), owner).stream())),
                true,
                config -> {});
    }

    Recipient only(Set<String> providers) {
        return new Recipient(
                mappers.stream()
                        .filter(mapper -> providers.contains(mapper.provider()))
                        .toList(),
                oneClient,
                adjustment);
    }

    /** As if every mapper's settings were changed in this way. */
    Recipient adjusted(Consumer<Map<String, String>> change) {
        return new Recipient(mappers, oneClient, adjustment.andThen(change));
    }

    List<InstalledMapper> mappers() {
        return mappers;
    }

    Tokens tokensOf(Person person) {
        List<InstalledMapper> applying = mappers.stream()
                .filter(mapper -> appliesTo(person.user(), mapper.owner()))
                .toList();
        return new Tokens(prepared.computeIfAbsent(applying, this::prepare).stream()
                .map(set -> set.claims(person))
                .toList());
    }

    private List<MapperSet> prepare(List<InstalledMapper> applying) {
        Map<Object, List<MapperSet.Instance>> byToken = new LinkedHashMap<>();
        for (InstalledMapper mapper : applying) {
            MapperSet.Instance instance = MapperSet.Instance.of(mapper);
            adjustment.accept(instance.config());
            byToken.computeIfAbsent(oneClient ? this : mapper.owner(), key -> new ArrayList<>())
                    .add(instance);
        }
        return byToken.values().stream().distinct().map(MapperSet::new).toList();
    }

    /** Keycloak gives a client scope that has role mappings only to those who hold one of the roles. */
    private static boolean appliesTo(UserModel user, ProtocolMapperContainerModel owner) {
        if (owner instanceof ClientModel || !(owner instanceof ClientScopeModel scope)) {
            return true;
        }
        Set<RoleModel> roles = scope.getScopeMappingsStream().collect(Collectors.toSet());
        return roles.isEmpty() || RoleUtils.expandCompositeRoles(roles).stream().anyMatch(user::hasRole);
    }

    private static List<InstalledMapper> usable(Stream<InstalledMapper> mappers) {
        return mappers.filter(mapper -> mapper.fault().isEmpty() && isSwitchedOn(mapper.model()))
                .toList();
    }

    private static boolean isSwitchedOn(ProtocolMapperModel mapper) {
        return OIDCAttributeMapperHelper.includeInAccessToken(mapper)
                || OIDCAttributeMapperHelper.includeInLightweightAccessToken(mapper)
                || OIDCAttributeMapperHelper.includeInIntrospection(mapper)
                || OIDCAttributeMapperHelper.includeInUserInfo(mapper)
                || OIDCAttributeMapperHelper.includeInIDToken(mapper);
    }
}
