package io.github.keycloakentitlements.it.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Changes to grants and expiries, through our admin API and through Keycloak's. */
final class GrantSteps {
    private static final List<String> FALLIBLE = List.of(
            Value.UNTIL, Value.UNTIL, Value.HUB, Value.HUB, Value.ARPA2, Value.ARPA2, Value.CAPABILITY, Value.CAS);

    private GrantSteps() {}

    /** One attribute, through our API. */
    record PutGrants(Group group, String key, List<Value> values) implements Step {
        static Step draw(Choices choose) {
            Group group = choose.groupForGrants(any -> true);
            String key = choose.dice().oneOf(Value.GRANTS);
            List<Value> values = new ArrayList<>(choose.words().values(key, group, 0));
            if (key.equals(Value.CAS) && choose.dice().oneIn(2)) {
                values.add(choose.words().longValue());
            }
            return new PutGrants(group, key, values);
        }

        @Override
        public void take(LiveRealm live, Realm model) {
            live.admin(
                    "PUT",
                    "/entitlements/groups/" + group.id() + "/grants/" + key,
                    Map.of("values", Value.texts(values)));
            group.set(key, values);
        }
    }

    /** Several attributes, as our console saves them. */
    record SaveGroup(Group group, Map<String, List<Value>> attributes) implements Step {
        static Step draw(Choices choose) {
            Group group = choose.groupForGrants(any -> true);
            return new SaveGroup(group, choose.attributes(group, Value.GRANTS_AND_EXPIRY, 0));
        }

        @Override
        public void take(LiveRealm live, Realm model) {
            String address = "/entitlements/groups/" + group.id();
            String version =
                    live.admin("GET", address, null).tree().get("version").asText();
            Map<String, List<String>> texts = new HashMap<>();
            attributes.forEach((key, values) -> texts.put(key, Value.texts(values)));
            live.admin("PUT", address, Map.of("version", version, "attributes", texts));
            attributes.forEach(group::set);
        }
    }

    /** One attribute, through Keycloak's API, which checks nothing. */
    record TypeAttribute(Group group, String key, List<Value> values) implements Step {
        static Step draw(Choices choose) {
            Group group = choose.groupForGrants(any -> true);
            String key = choose.dice().oneOf(Value.GRANTS);
            return new TypeAttribute(group, key, choose.words().values(key, group, 0));
        }

        @Override
        public void take(LiveRealm live, Realm model) {
            live.setAttribute(group, key, Value.texts(values));
            group.set(key, values);
        }
    }

    /** Only Keycloak's API can give a group two expiries. */
    record Expire(Group group, List<Value> dates, boolean throughOurApi) implements Step {
        static Step draw(Choices choose) {
            List<Value> dates = choose.dice().several(1, 2, choose.words()::until);
            return new Expire(choose.movableGroup(), dates, dates.size() == 1);
        }

        @Override
        public void take(LiveRealm live, Realm model) {
            set(group, Value.UNTIL, dates, throughOurApi).take(live, model);
        }
    }

    record LiftExpiry(Group group, boolean throughOurApi) implements Step {
        static Step draw(Choices choose) {
            return new LiftExpiry(
                    choose.group(group -> !group.values(Value.UNTIL).isEmpty()),
                    choose.dice().oneIn(2));
        }

        @Override
        public void take(LiveRealm live, Realm model) {
            set(group, Value.UNTIL, List.of(), throughOurApi).take(live, model);
        }
    }

    /** Good values under a key that is nearly ours. */
    record Misspell(Group group, String key, List<Value> values) implements Step {
        static Step draw(Choices choose) {
            Group group = choose.movableGroup();
            String meant = choose.dice().oneOf(FALLIBLE);
            return new Misspell(
                    group,
                    choose.dice().oneOf(Vocabulary.misspellingsOf(meant)),
                    choose.words().values(meant, group, 1));
        }

        @Override
        public void take(LiveRealm live, Realm model) {
            new TypeAttribute(group, key, values).take(live, model);
        }
    }

    /** A value that cannot be read, beside good ones. */
    record Garble(Group group, String key, List<Value> values) implements Step {
        static Step draw(Choices choose) {
            Group group = choose.movableGroup();
            String key = choose.dice().oneOf(FALLIBLE);
            List<Value> values = new ArrayList<>(choose.words().values(key, group, 0));
            values.add(Vocabulary.unreadable(key));
            return new Garble(group, key, values);
        }

        @Override
        public void take(LiveRealm live, Realm model) {
            new TypeAttribute(group, key, values).take(live, model);
        }
    }

    /** Removes an attribute that is misspelt or cannot be read. */
    record Mend(Group group, String key) implements Step {
        static Step draw(Choices choose) {
            return choose.dice()
                    .oneOf(choose.realm().groups().stream()
                            .flatMap(group ->
                                    group.attributes().keySet().stream().map(key -> new Mend(group, key)))
                            .filter(Mend::isNeeded)
                            .toList());
        }

        private boolean isNeeded() {
            return group.values(key, Value.Unreadable.class).findAny().isPresent()
                    || FALLIBLE.stream()
                            .anyMatch(meant -> Vocabulary.misspellingsOf(meant).contains(key));
        }

        @Override
        public void take(LiveRealm live, Realm model) {
            new TypeAttribute(group, key, List.of()).take(live, model);
        }
    }

    private static Step set(Group group, String key, List<Value> values, boolean throughOurApi) {
        return throughOurApi ? new PutGrants(group, key, values) : new TypeAttribute(group, key, values);
    }
}
