package io.github.keycloakentitlements.it.model;

import java.util.Map;

/** Changes to the tree and to memberships, through Keycloak's own admin API. */
final class GroupSteps {
    private GroupSteps() {}

    record Create(Group parent, String name) implements Step {
        static Step draw(Choices choose) {
            Group parent = choose.parent(group -> true);
            return new Create(parent, choose.words().freeName(parent));
        }

        @Override
        public void take(LiveRealm live, Realm model) {
            parent.add(
                    live.admin("POST", childrenOf(parent), Map.of("name", name)).createdId(), name);
        }
    }

    record Rename(Group group, String name) implements Step {
        static Step draw(Choices choose) {
            Group group = choose.movableGroup();
            return new Rename(group, choose.words().freeName(group.parent()));
        }

        @Override
        public void take(LiveRealm live, Realm model) {
            live.editGroup(group, representation -> representation.put("name", name));
            group.rename(name);
        }
    }

    record Move(Group group, Group parent) implements Step {
        static Step draw(Choices choose) {
            Group group = choose.movableGroup();
            return new Move(
                    group,
                    choose.parent(parent -> !parent.line().contains(group)
                            && parent.child(group.name()).isEmpty()));
        }

        @Override
        public void take(LiveRealm live, Realm model) {
            live.admin("POST", childrenOf(parent), Map.of("id", group.id(), "name", group.name()));
            group.moveTo(parent);
        }
    }

    record Delete(Group group) implements Step {
        static Step draw(Choices choose) {
            return new Delete(choose.movableGroup());
        }

        @Override
        public void take(LiveRealm live, Realm model) {
            live.admin("DELETE", "/groups/" + group.id(), null);
            model.delete(group);
        }
    }

    record Join(Person person, Group group) implements Step {
        static Step draw(Choices choose) {
            return new Join(choose.person(), choose.dice().oneOf(choose.realm().groups()));
        }

        @Override
        public void take(LiveRealm live, Realm model) {
            live.admin("PUT", "/users/" + person.id() + "/groups/" + group.id(), null);
            person.memberships().add(group);
        }
    }

    record Leave(Person person, Group group) implements Step {
        static Step draw(Choices choose) {
            Person person = choose.person();
            return new Leave(person, choose.group(person.memberships()::contains));
        }

        @Override
        public void take(LiveRealm live, Realm model) {
            live.admin("DELETE", "/users/" + person.id() + "/groups/" + group.id(), null);
            person.memberships().remove(group);
        }
    }

    private static String childrenOf(Group parent) {
        return parent.isRoot() ? "/groups" : "/groups/" + parent.id() + "/children";
    }
}
