package io.github.keycloakentitlements.api.internal.projects;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.api.internal.realm.Names;
import io.github.keycloakentitlements.api.internal.rest.Caller;
import io.github.keycloakentitlements.api.internal.rest.Lock;
import io.github.keycloakentitlements.api.internal.rest.Page;
import io.github.keycloakentitlements.api.internal.rest.Refusal;
import io.github.keycloakentitlements.mapper.internal.fabric.FabricGroups;
import io.github.keycloakentitlements.mapper.internal.fabric.FabricRoles;
import io.github.keycloakentitlements.mapper.internal.groups.Group;
import io.github.keycloakentitlements.mapper.internal.groups.GroupTree;
import io.github.keycloakentitlements.mapper.internal.groups.Person;
import io.github.keycloakentitlements.mapper.internal.token.ProblemLog;
import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.fabric.FabricGrants;
import io.github.keycloakentitlements.policy.fabric.FabricLanguage;
import io.github.keycloakentitlements.policy.fabric.Project;
import io.github.keycloakentitlements.policy.fabric.Role;
import io.github.keycloakentitlements.policy.fabric.Validity;
import io.github.keycloakentitlements.policy.internal.Expiry;
import io.github.keycloakentitlements.policy.internal.Members;
import jakarta.ws.rs.core.Response.Status;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.keycloak.common.util.Time;
import org.keycloak.events.admin.OperationType;
import org.keycloak.models.UserModel;

/**
 * What one caller does to projects. Each call is decided as a service would decide it, on the roles that the caller's
 * groups give now. A body is read only after that, so that its errors tell an outsider nothing.
 */
final class Projects {
    private static final String EVENT_TYPE = "FABRIC_PROJECT";

    private final Caller caller;
    private final Person person;
    private final FabricGrants grants;
    private final ProjectGroups groups;

    Projects(Caller caller) {
        this.caller = caller;
        GroupTree tree = new GroupTree(caller.session(), caller.realm(), ProblemLog.of(caller.realm()));
        person = new Person(caller.user(), tree, Instant.ofEpochMilli(Time.currentTimeMillis()));
        List<String> roles = FabricRoles.of(person).stream().map(Role::toString).toList();
        grants = FabricLanguage.standard()
                .read(Claims.of(Map.of("sub", caller.user().getId(), "fabric_role", roles)));
        groups = new ProjectGroups(caller.session(), caller.realm(), person);
    }

    Map<String, Object> list(Page page) {
        Page.Source<Optional<Group>> candidates = isOperator() ? groups::all : Page.Source.of(ownProjects());
        return page.fill(
                candidates,
                candidate -> candidate
                        .filter(project -> !FabricGroups.isDeleted(project)
                                && grants.canRead(factsOf(project)).permitted())
                        .map(this::describe));
    }

    Map<String, Object> create(Supplier<Members> body) {
        Refusal.unless(grants.canCreateProject());
        String name = body.get().as("name", Values::newName);
        if (!isOperator()) {
            Quota.PROJECTS_OF_LEAD.requireRoom(FabricGroups.createdBy(person).size());
        }
        Group project = groups.create(name);
        log(OperationType.CREATE, Map.of("name", project.name()), project);
        return describe(project);
    }

    Map<String, Object> get(String name) {
        return describe(open(name, grants::canRead));
    }

    void delete(String name) {
        Group project = openToChange(name, grants::canDeleteProject);
        groups.delete(project);
        log(OperationType.DELETE, Map.of("name", project.name()), project);
    }

    Map<String, Object> people(String name, Roster roster, Page page) {
        Group project = open(name, grants::canRead);
        return page.fill(
                (first, max) -> groups.people(project, roster, first, max), user -> Optional.of(describeUser(user)));
    }

    Map<String, Object> add(String name, Roster roster, Supplier<Members> body) {
        Group project = openToChange(name, facts -> roster.mayChange(grants, facts));
        UserModel user = userIn(body.get());
        IntConsumer quota = isOperator() ? lists -> {} : Quota.LISTS_OF_PERSON::requireRoom;
        if (groups.add(project, roster, user, quota)) {
            log(OperationType.CREATE, describeUser(user), project, roster.groupName(), user.getId());
        }
        return describeUser(user);
    }

    void remove(String name, Roster roster, String userId) {
        Group project = openToChange(name, facts -> roster.mayChange(grants, facts));
        UserModel user =
                Names.userWithId(caller.session(), caller.realm(), userId).orElseThrow(() -> unknownUser("id", userId));
        if (groups.remove(project, roster, user)) {
            log(OperationType.DELETE, describeUser(user), project, roster.groupName(), user.getId());
        }
    }

    /** With no value, the project has no expiry. */
    void setExpiry(String name, Supplier<List<String>> until) {
        setTerm(name, "expiry", Expiry.ATTRIBUTE, until);
    }

    void setTags(String name, Supplier<List<String>> tags) {
        setTerm(name, "tags", FabricGroups.TAG, tags);
    }

    private void setTerm(String name, String term, String attribute, Supplier<List<String>> given) {
        Group project = openToChange(name, facts -> grants.canSetTerms());
        List<String> values = given.get();
        if (Set.copyOf(values)
                .equals(new HashSet<>(project.model().getAttributes().getOrDefault(attribute, List.of())))) {
            Caches.drop(caller.session(), project);
        } else {
            project.model().setAttribute(attribute, values);
            log(OperationType.UPDATE, Map.of(attribute, values), project, term);
        }
    }

    private Group openToChange(String name, Function<Project, Decision> rule) {
        Group project = open(name, rule);
        caller.lock(List.of(Lock.onGroup(project.model().getId())));
        return project;
    }

    /** The rule comes first, so that an outsider gets one answer whether or not the project exists. */
    private Group open(String name, Function<Project, Decision> rule) {
        Optional<Group> found = groups.find(name);
        Refusal.unless(rule.apply(found.map(this::factsOf).orElseGet(() -> Project.of(name, null, Validity.INVALID))));
        Group project = found.orElseThrow(
                () -> new Refusal(Status.NOT_FOUND, "unknown_project", "there is no project " + quote(name)));
        if (FabricGroups.isDeleted(project)) {
            throw deleted(project);
        }
        return project;
    }

    private boolean isOperator() {
        return grants.roles().contains(Role.Global.FACILITY_OPERATOR);
    }

    /** Another node may not have heard of the deletion. */
    private Refusal deleted(Group project) {
        Caches.drop(caller.session(), project);
        return new Refusal(Status.GONE, "deleted_project", "the project " + quote(project.name()) + " was deleted");
    }

    /** Those that the caller is in or has created, by name. It costs the same in a realm of any size. */
    private List<Optional<Group>> ownProjects() {
        Stream<Group> created = grants.roles().contains(Role.Global.PROJECT_LEAD)
                ? FabricGroups.createdBy(person).stream()
                : Stream.empty();
        return Stream.concat(person.groups().keySet().stream().filter(FabricGroups::isProject), created)
                .distinct()
                .sorted(Comparator.comparing(Group::name))
                .map(Optional::of)
                .toList();
    }

    /** By an exact user name or id: there is no search, and so no way to list the realm's users. */
    private UserModel userIn(Members body) {
        if (body.has("username") == body.has("id")) {
            throw new InvalidInputException("the body must have either username or id");
        }
        String key = body.has("id") ? "id" : "username";
        String value = body.string(key).strip();
        Optional<UserModel> user = body.has("id")
                ? Names.userWithId(caller.session(), caller.realm(), value)
                : Names.userNamed(caller.session(), caller.realm(), value);
        return user.orElseThrow(() -> unknownUser(key, value));
    }

    private static Refusal unknownUser(String key, String value) {
        return new Refusal(Status.NOT_FOUND, "unknown_user", "no user has the " + key + " " + quote(value));
    }

    private Project factsOf(Group project) {
        Validity validity = project.expiry().hasPassed(person.now()) ? Validity.INVALID : Validity.VALID;
        return Project.of(project.name(), FabricGroups.creatorOf(project).orElse(null), validity);
    }

    private Map<String, Object> describe(Group project) {
        Project facts = factsOf(project);
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", project.name());
        json.put("uuid", project.model().getId());
        FabricGroups.creatorOf(project).ifPresent(creator -> json.put("creator", creator));
        if (!project.expiry().equals(Expiry.NEVER) && !project.expiry().equals(Expiry.UNREADABLE)) {
            json.put(
                    "expiresAt",
                    Instant.ofEpochSecond(project.expiry().epochSecond()).toString());
        }
        json.put("expired", facts.validity() == Validity.INVALID);
        json.put("tags", FabricGroups.tagsOf(project));
        json.put(
                "can",
                new TreeMap<>(Map.of(
                        "delete", grants.canDeleteProject(facts).permitted(),
                        "manageOwners", grants.canManageOwners(facts).permitted(),
                        "manageMembers", grants.canManageMembers(facts).permitted(),
                        "setTerms", grants.canSetTerms().permitted())));
        return json;
    }

    private static Map<String, Object> describeUser(UserModel user) {
        return new TreeMap<>(Map.of("id", user.getId(), "username", user.getUsername()));
    }

    private void log(OperationType operation, Map<String, ?> change, Group project, String... below) {
        String[] path = Stream.concat(Stream.of("fabric", "projects", project.name()), Stream.of(below))
                .toArray(String[]::new);
        caller.event()
                .resource(EVENT_TYPE)
                .operation(operation)
                .resourcePath(path)
                .representation(change)
                .success();
    }
}
