package io.github.keycloakentitlements.mapper.internal.groups;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.keycloak.component.ComponentModel;
import org.keycloak.models.GroupModel;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.LDAPConstants;
import org.keycloak.models.RealmModel;
import org.keycloak.models.UserModel;
import org.keycloak.storage.StorageId;
import org.keycloak.storage.UserStorageProvider;
import org.keycloak.storage.user.UserQueryMethodsProvider;

/** One of a realm's LDAP providers. Its settings come from Keycloak's cached realm, so reading them costs no query. */
public record Directory(RealmModel realm, ComponentModel settings) {
    private static final String PROVIDERS = "org.keycloak.storage.UserStorageProvider";
    private static final String MAPPERS = "org.keycloak.storage.ldap.mappers.LDAPStorageMapper";

    /** The disabled ones too. */
    public static List<Directory> allOf(RealmModel realm) {
        return realm.getComponentsStream(realm.getId(), PROVIDERS)
                .filter(Directory::isLdap)
                .map(provider -> new Directory(realm, provider))
                .toList();
    }

    /** The one that holds the user, whether or not Keycloak has imported them. */
    public static Optional<Directory> of(UserModel user, RealmModel realm) {
        return Optional.ofNullable(user.getFederationLink())
                .or(() -> Optional.ofNullable(StorageId.providerId(user.getId())))
                .map(id -> realm.getComponent(id))
                .filter(Directory::isLdap)
                .map(provider -> new Directory(realm, provider));
    }

    public String id() {
        return settings.getId();
    }

    public String name() {
        return String.valueOf(settings.getName());
    }

    public boolean isEnabled() {
        return Boolean.parseBoolean(settings.get("enabled", "true"));
    }

    /** Empty if it is disabled or does not answer. Keycloak's own list of members would then just lack its people. */
    @SuppressWarnings("deprecation") // The successor of getProvider does not make user stores.
    public Optional<List<UserModel>> membersOf(GroupModel group, KeycloakSession session) {
        try {
            return isEnabled()
                            && session.getProvider(UserStorageProvider.class, settings)
                                    instanceof UserQueryMethodsProvider store
                    ? Optional.of(store.getGroupMembersStream(realm, group, null, null)
                            .toList())
                    : Optional.empty();
        } catch (RuntimeException e) {
            return Optional.empty();
        }
    }

    List<ComponentModel> mappers(String... types) {
        Set<String> wanted = Set.of(types);
        return realm.getComponentsStream(id(), MAPPERS)
                .filter(mapper -> wanted.contains(mapper.getProviderId()))
                .toList();
    }

    private static boolean isLdap(ComponentModel provider) {
        return LDAPConstants.LDAP_PROVIDER.equals(provider.getProviderId());
    }
}
