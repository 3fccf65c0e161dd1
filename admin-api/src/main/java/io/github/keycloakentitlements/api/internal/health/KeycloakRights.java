package io.github.keycloakentitlements.api.internal.health;

import io.github.keycloakentitlements.mapper.internal.groups.Group;
import io.github.keycloakentitlements.policy.internal.Json;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.keycloak.authorization.model.Policy;
import org.keycloak.authorization.model.ResourceServer;
import org.keycloak.authorization.store.StoreFactory;
import org.keycloak.connections.jpa.JpaConnectionProvider;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.RealmModel;
import org.keycloak.services.resources.admin.fgap.AdminPermissionManagement;
import org.keycloak.services.resources.admin.fgap.AdminPermissions;

/** The groups through which Keycloak itself gives something, and goes on giving it after they have expired. */
final class KeycloakRights {
    private final Set<String> withRoles;
    private final Set<String> inPolicies = new HashSet<>();
    private final Set<String> inPoliciesWithSubgroups = new HashSet<>();
    private final Set<String> managed = new HashSet<>();

    KeycloakRights(KeycloakSession session, RealmModel realm) {
        withRoles = Set.copyOf(session.getProvider(JpaConnectionProvider.class)
                .getEntityManager()
                .createQuery(
                        "select m.group.id from GroupRoleMappingEntity m where m.group.realm = :realm", String.class)
                .setParameter("realm", realm.getId())
                .getResultList());
        AdminPermissionManagement permissions = AdminPermissions.management(session, realm);
        ResourceServer server = permissions.realmResourceServer();
        if (server != null) {
            StoreFactory stores = permissions.authz().getStoreFactory();
            stores.getPolicyStore().findByType(server, "group").forEach(this::readPolicy);
            stores.getResourceStore().findByResourceServer(server).forEach(resource -> managed.add(resource.getName()));
        }
    }

    /** What the group's members keep, or others keep over it. Those of its ancestors count if asked for. */
    List<String> of(Group group, boolean withAncestors) {
        String id = group.model().getId();
        List<String> above = Stream.iterate(group, Objects::nonNull, Group::parent)
                .skip(1)
                .filter(ancestor -> withAncestors)
                .map(ancestor -> ancestor.model().getId())
                .toList();
        List<String> rights = new ArrayList<>();
        if (withRoles.contains(id) || above.stream().anyMatch(withRoles::contains)) {
            rights.add("its members keep Keycloak roles");
        }
        if (inPolicies.contains(id) || above.stream().anyMatch(inPoliciesWithSubgroups::contains)) {
            rights.add("its members keep admin permissions, by a group policy");
        }
        if (managed.contains(id)) {
            rights.add("it is the subject of an admin permission, with which a manager may lift the expiry");
        }
        return rights;
    }

    private void readPolicy(Policy policy) {
        for (Object named : Json.parseArray(policy.getConfig().getOrDefault("groups", "[]"))) {
            if (named instanceof Map<?, ?> group && group.get("id") instanceof String id) {
                inPolicies.add(id);
                if (Boolean.TRUE.equals(group.get("extendChildren"))) {
                    inPoliciesWithSubgroups.add(id);
                }
            }
        }
    }
}
