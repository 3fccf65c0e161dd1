package io.github.keycloakentitlements.it.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.keycloakentitlements.it.fixture.Http;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Calls to the project API, mostly by someone who may make them. Anyone else must get 403, and change nothing. */
final class ProjectSteps {
    private ProjectSteps() {}

    /** Who may make a call, by docs/fabric-projects.md. */
    private enum Allowed {
        LEAD,
        CREATOR,
        OWNER,
        OPERATOR;

        static Allowed toChange(String list) {
            return list.equals("owners") ? CREATOR : OWNER;
        }

        boolean includes(Person person, Group project, Realm realm) {
            List<String> roles = FabricModel.roles(new Standing(realm, person, Instant.now()));
            return roles.contains("facilityOperator")
                    || switch (this) {
                        case LEAD -> roles.contains("projectLead");
                        case CREATOR -> roles.contains("projectLead") && FabricModel.isCreator(person, project);
                        case OWNER ->
                            roles.contains("projectOwner:" + project.name())
                                    || CREATOR.includes(person, project, realm);
                        case OPERATOR -> false;
                    };
        }

        Caller draw(Choices choose, Group project) {
            Predicate<Person> may = person -> includes(person, project, choose.realm());
            Person person = choose.dice().mostly(may, choose.realm().people);
            return new Caller(person, may.test(person));
        }
    }

    record Caller(Person person, boolean permitted) {
        /** Whether the call took effect. */
        boolean calls(LiveRealm live, String method, String path, Object body) {
            Http.Reply reply = live.projects(person, method, path, body);
            if (permitted) {
                reply.ok();
            } else {
                assertThat(reply.status()).as("the answer %s", reply.body()).isEqualTo(403);
            }
            return permitted;
        }
    }

    record CreateProject(Caller caller, String name) implements Step {
        static Step draw(Choices choose) {
            Group projects = choose.realm().projects();
            List<String> free = Vocabulary.PROJECTS.stream()
                    .filter(name -> projects.children().stream()
                            .noneMatch(project -> project.name().equalsIgnoreCase(name)))
                    .toList();
            return new CreateProject(
                    Allowed.LEAD.draw(choose, projects), choose.dice().oneOf(free));
        }

        @Override
        public void take(LiveRealm live, Realm model) {
            if (caller.calls(live, "POST", "", Map.of("name", name))) {
                Group project = created(live, model.projects(), name);
                project.set(
                        Group.CREATOR, List.of(new Value.Word(caller.person().id())));
                created(live, project, "owners");
                created(live, project, "members");
            }
        }
    }

    record DeleteProject(Caller caller, Group project) implements Step {
        static Step draw(Choices choose) {
            Group project = anyProject(choose);
            return new DeleteProject(Allowed.CREATOR.draw(choose, project), project);
        }

        @Override
        public void take(LiveRealm live, Realm model) {
            if (caller.calls(live, "DELETE", "/" + project.name(), null)) {
                project.children().forEach(model::delete);
                project.set(Group.TAG, List.of());
                project.set(Group.DELETED, List.of(new Value.Word("the time")));
            }
        }
    }

    record AddToProject(Caller caller, Group project, String list, Person person) implements Step {
        static Step draw(Choices choose) {
            Group project = anyProject(choose);
            String list = choose.dice().oneOf("owners", "members");
            return new AddToProject(Allowed.toChange(list).draw(choose, project), project, list, choose.person());
        }

        @Override
        public void take(LiveRealm live, Realm model) {
            if (caller.calls(live, "POST", "/" + project.name() + "/" + list, Map.of("username", person.name()))) {
                person.memberships().add(project.child(list).orElseGet(() -> created(live, project, list)));
            }
        }
    }

    record RemoveFromProject(Caller caller, Group project, String list, Person person) implements Step {
        static Step draw(Choices choose) {
            Group project = anyProject(choose);
            String list = choose.dice().oneOf("owners", "members");
            Person person = choose.dice()
                    .mostly(
                            one -> groupsOf(project, list).anyMatch(one.memberships()::contains),
                            choose.realm().people);
            return new RemoveFromProject(Allowed.toChange(list).draw(choose, project), project, list, person);
        }

        @Override
        public void take(LiveRealm live, Realm model) {
            if (caller.calls(live, "DELETE", "/" + project.name() + "/" + list + "/" + person.id(), null)) {
                groupsOf(project, list).forEach(person.memberships()::remove);
            }
        }

        private static Stream<Group> groupsOf(Group project, String list) {
            return project.child(list).stream().flatMap(Group::subtree);
        }
    }

    /** With no date, it lifts the expiry. */
    record SetProjectExpiry(Caller caller, Group project, List<Value> until) implements Step {
        static Step draw(Choices choose) {
            Group project = anyProject(choose);
            return new SetProjectExpiry(
                    Allowed.OPERATOR.draw(choose, project),
                    project,
                    choose.words().values(Value.UNTIL, project, 0));
        }

        @Override
        public void take(LiveRealm live, Realm model) {
            Object body = until.isEmpty() ? null : Map.of("until", until.get(0).text());
            if (caller.calls(live, body == null ? "DELETE" : "PUT", "/" + project.name() + "/expiry", body)) {
                project.set(Value.UNTIL, until);
            }
        }
    }

    record SetProjectTags(Caller caller, Group project, List<Value.Word> tags) implements Step {
        static Step draw(Choices choose) {
            Group project = anyProject(choose);
            return new SetProjectTags(
                    Allowed.OPERATOR.draw(choose, project),
                    project,
                    choose.words().tags());
        }

        @Override
        public void take(LiveRealm live, Realm model) {
            if (caller.calls(live, "PUT", "/" + project.name() + "/tags", Map.of("tags", Value.texts(tags)))) {
                project.set(Group.TAG, tags);
            }
        }
    }

    /** One that is not deleted, and has a name that the API takes. */
    private static Group anyProject(Choices choose) {
        return choose.group(group -> group.parent().path().equals(Realm.PROJECTS)
                && Vocabulary.PROJECTS.contains(group.name())
                && group.values(Group.DELETED).isEmpty());
    }

    /** Adds a group that the API has made to the model, with Keycloak's id. */
    private static Group created(LiveRealm live, Group parent, String name) {
        JsonNode child = live.admin("GET", "/groups/" + parent.id() + "/children?max=100", null)
                .tree()
                .valueStream()
                .filter(group -> group.get("name").asText().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError(parent + " has no subgroup " + name));
        return parent.add(child.get("id").asText(), name);
    }
}
