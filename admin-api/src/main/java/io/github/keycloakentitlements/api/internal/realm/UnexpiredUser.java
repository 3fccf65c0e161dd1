package io.github.keycloakentitlements.api.internal.realm;

import io.github.keycloakentitlements.mapper.internal.groups.GroupTree;
import io.github.keycloakentitlements.mapper.internal.groups.Unfiltered;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.keycloak.models.GroupModel;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.RealmModel;
import org.keycloak.models.RoleModel;
import org.keycloak.models.UserModel;
import org.keycloak.models.utils.RoleUtils;
import org.keycloak.models.utils.UserModelDelegate;

/** A user without their expired groups, and without the roles that only those give. */
final class UnexpiredUser extends UserModelDelegate {
    private final List<GroupModel> groups;
    private final boolean hasLapsedGroups;

    UnexpiredUser(KeycloakSession session, RealmModel realm, UserModel user, Instant now) {
        super(user);
        GroupTree tree = new GroupTree(session, realm, problem -> {});
        List<GroupModel> all =
                Unfiltered.read(session, () -> user.getGroupsStream().toList());
        this.groups = all.stream()
                .filter(model -> model.getType() != GroupModel.Type.REALM
                        || tree.place(model)
                                .filter(group -> !group.expiry().hasPassed(now))
                                .isPresent())
                .toList();
        this.hasLapsedGroups = groups.size() < all.size();
    }

    boolean hasLapsedGroups() {
        return hasLapsedGroups;
    }

    @Override
    public Stream<GroupModel> getGroupsStream() {
        return groups.stream();
    }

    @Override
    public boolean isMemberOf(GroupModel group) {
        return RoleUtils.isMember(getGroupsStream(), group);
    }

    @Override
    public boolean hasRole(RoleModel role) {
        return hasLapsedGroups
                ? RoleUtils.hasRole(getRoleMappingsStream(), role)
                        || RoleUtils.hasRoleFromGroup(getGroupsStream(), role, true)
                : super.hasRole(role);
    }
}
