package io.github.keycloakentitlements.api.internal.projects;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.api.internal.realm.Names;
import io.github.keycloakentitlements.api.internal.rest.Refusal;
import io.github.keycloakentitlements.mapper.internal.fabric.FabricGroups;
import io.github.keycloakentitlements.mapper.internal.groups.Group;
import io.github.keycloakentitlements.mapper.internal.groups.GroupTree;
import io.github.keycloakentitlements.mapper.internal.groups.Person;
import io.github.keycloakentitlements.mapper.internal.groups.Subtrees;
import jakarta.ws.rs.core.Response.Status;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.keycloak.models.GroupModel;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.ModelDuplicateException;
import org.keycloak.models.RealmModel;
import org.keycloak.models.UserModel;

/** Projects as Keycloak's groups. Every group is found from {@code /fabric/projects} down, never by an id from outside. */
final class ProjectGroups {
    private final KeycloakSession session;
    private final RealmModel realm;
    private final Person person;
    private final GroupTree tree;
    private final DirectoryMembers members;

    ProjectGroups(KeycloakSession session, RealmModel realm, Person person) {
        this.session = session;
        this.realm = realm;
        this.person = person;
        this.tree = person.tree();
        this.members = new DirectoryMembers(tree);
    }

    /** Finds deleted projects too. */
    Optional<Group> find(String name) {
        return parent().filter(parent -> Names.canBeStored(name)).flatMap(parent -> tree.child(parent, name));
    }

    /** All projects by name, with the deleted ones. */
    List<Optional<Group>> all(int first, int max) {
        List<GroupModel> models = parent().map(
                        parent -> parent.model().getSubGroupsStream(first, max).toList())
                .orElse(List.of());
        return models.stream()
                .map(model -> tree.place(model).filter(FabricGroups::isProject))
                .toList();
    }

    /** The database's constraint on the names of siblings settles a race between two creators. */
    Group create(String name) {
        members.requireRoomForProjects();
        find(name).ifPresent(existing -> {
            Caches.drop(session, existing);
            throw nameTaken(
                    name,
                    FabricGroups.isDeleted(existing)
                            ? "was that of a deleted project, and is never reused"
                            : "is taken");
        });
        Group parent = childOrNew(FabricGroups.top(person).orElseThrow(), FabricGroups.PROJECTS);
        GroupModel project;
        try {
            project = session.groups().createGroup(realm, name, parent.model());
        } catch (ModelDuplicateException e) {
            throw nameTaken(name, "is taken");
        }
        project.setSingleAttribute(FabricGroups.CREATOR, person.user().getId());
        for (Roster roster : Roster.values()) {
            session.groups().createGroup(realm, roster.groupName(), project);
        }
        return tree.place(project).orElseThrow();
    }

    /** Leaves an empty group, which keeps the name from being used again. */
    void delete(Group project) {
        GroupModel model = project.model();
        model.setSingleAttribute(
                FabricGroups.DELETED,
                person.now().truncatedTo(ChronoUnit.SECONDS).toString());
        model.removeAttribute(FabricGroups.TAG);
        model.getSubGroupsStream().toList().forEach(below -> session.groups().removeGroup(realm, below));
        members.empty(project);
    }

    List<UserModel> people(Group project, Roster roster, int first, int max) {
        return tree.child(project, roster.groupName())
                .map(group -> members.of(group, first, max))
                .orElse(List.of());
    }

    /** False if they were in it already. Otherwise the quota is told how many lists they are on, and may refuse. */
    boolean add(Group project, Roster roster, UserModel cached, IntConsumer quota) {
        UserModel user = Caches.bypass(cached);
        Group group = childOrNew(project, roster.groupName());
        members.requireClear(user, group);
        List<Group> held = members.membershipsWithin(Subtrees.PROJECTS, user);
        if (held.contains(group)) {
            return false;
        }
        quota.accept(held.size());
        members.join(user, group);
        return true;
    }

    /** Also from the subgroups that an administrator has made, since those give the role too. False if they were in none. */
    boolean remove(Group project, Roster roster, UserModel cached) {
        return members.leaveAllWithin(project.path().child(roster.groupName()), Caches.bypass(cached));
    }

    private Group childOrNew(Group parent, String name) {
        return tree.child(parent, name)
                .or(() -> tree.place(session.groups().createGroup(realm, name, parent.model())))
                .orElseThrow();
    }

    private Optional<Group> parent() {
        return FabricGroups.top(person).flatMap(fabric -> tree.child(fabric, FabricGroups.PROJECTS));
    }

    private static Refusal nameTaken(String name, String how) {
        return new Refusal(Status.CONFLICT, "name_taken", "the name " + quote(name) + " " + how);
    }
}
