package io.github.keycloakentitlements.api.internal.realm;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.api.internal.rest.Caller;
import io.github.keycloakentitlements.api.internal.rest.Lock;
import io.github.keycloakentitlements.api.internal.rest.Refusal;
import io.github.keycloakentitlements.mapper.internal.groups.Group;
import io.github.keycloakentitlements.mapper.internal.groups.GroupTree;
import jakarta.ws.rs.core.Response.Status;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keycloak.common.util.Time;
import org.keycloak.models.AdminRoles;
import org.keycloak.models.ClientModel;
import org.keycloak.models.ClientScopeModel;
import org.keycloak.models.GroupModel;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.ProtocolMapperContainerModel;
import org.keycloak.models.RealmModel;
import org.keycloak.models.UserModel;
import org.keycloak.services.resources.admin.AdminEventBuilder;
import org.keycloak.services.resources.admin.fgap.AdminPermissionEvaluator;

/** The caller of the admin API. Keycloak's own permissions say what they may see and change. It serves one transaction. */
public final class Administrator {
    private final Caller caller;
    private final KeycloakSession session;
    private final RealmModel realm;
    private final AdminPermissionEvaluator permissions;
    private final boolean seesEveryone;
    private final Instant now = Instant.ofEpochMilli(Time.currentTimeMillis());
    private final Map<String, Boolean> seenGroups = new HashMap<>();
    private @Nullable RealmGroups groups;

    public Administrator(Caller caller) {
        this.caller = caller;
        this.session = caller.session();
        this.realm = caller.realm();
        this.permissions = PresentRights.of(caller, now);
        this.seesEveryone = permissions.hasOneAdminRole(AdminRoles.VIEW_USERS, AdminRoles.MANAGE_USERS);
    }

    public KeycloakSession session() {
        return session;
    }

    public RealmModel realm() {
        return realm;
    }

    public AdminPermissionEvaluator permissions() {
        return permissions;
    }

    public AdminEventBuilder events() {
        return caller.event();
    }

    /** See {@link Caller#lock}. */
    public void lock(Collection<Lock> locks) {
        caller.lock(locks);
    }

    public Instant now() {
        return now;
    }

    /** Whether every group and user is visible by a role. A fine-grained permission on all may have exceptions. */
    public boolean seesEveryone() {
        return seesEveryone;
    }

    public boolean sees(GroupModel group) {
        return seesEveryone
                || seenGroups.computeIfAbsent(
                        group.getId(), id -> permissions.groups().canView(group));
    }

    public boolean sees(Group group) {
        return sees(group.model());
    }

    public boolean sees(UserModel user) {
        return seesEveryone || permissions.users().canView(user);
    }

    public boolean sees(ProtocolMapperContainerModel owner) {
        return owner instanceof ClientModel client
                ? permissions.clients().canView(client)
                : permissions.clients().canView((ClientScopeModel) owner);
    }

    /** Every group, visible or not. */
    public RealmGroups groups() {
        if (groups == null) {
            groups = new RealmGroups(session, realm);
        }
        return groups;
    }

    public Stream<Group> visibleGroups() {
        permissions.groups().requireList();
        return groups().all().stream().filter(this::sees);
    }

    /** The visible people who are directly in any of these groups, each once. */
    public Stream<UserModel> members(Stream<Group> visible) {
        Set<String> met = new HashSet<>();
        return visible.flatMap(group -> session.users().getGroupMembersStream(realm, group.model()))
                .filter(user -> met.add(user.getId()) && sees(user));
    }

    /** Answers as Keycloak does for a group that is missing or hidden. */
    public Group group(String id) {
        Optional<Group> found =
                Names.groupWithId(session, realm, id).flatMap(new GroupTree(session, realm, problem -> {})::place);
        if (found.isEmpty()) {
            permissions.groups().requireList();
            throw missing("group", id);
        }
        permissions.groups().requireView(found.get().model());
        return found.get();
    }

    public Group managedGroup(String id) {
        Group group = group(id);
        permissions.groups().requireManage(group.model());
        return group;
    }

    public UserModel user(String id) {
        UserModel user = Names.userWithId(session, realm, id).orElse(null);
        if (user == null) {
            permissions.users().requireQuery();
            throw missing("user", id);
        }
        permissions.users().requireView(user);
        return user;
    }

    public ClientModel client(String clientId) {
        ClientModel client = Names.canBeStored(clientId) ? realm.getClientByClientId(clientId) : null;
        if (client == null || !sees(client)) {
            throw missing("client", clientId);
        }
        return client;
    }

    private static Refusal missing(String kind, String id) {
        return new Refusal(
                Status.NOT_FOUND, "unknown_" + kind, "the realm has no " + kind + " with the id " + quote(id));
    }
}
