package io.github.keycloakentitlements.it.model;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** What a step is drawn from. */
record Choices(Dice dice, Vocabulary words, Realm realm) {
    Person person() {
        return dice.oneOf(realm.people);
    }

    /** Mostly one that shows in somebody's token. */
    Group group(Predicate<Group> allowed) {
        List<Group> flat = realm.groups(allowed.and(FabricModel::describesAFlatProject));
        return dice.mostly(realm::matters, !flat.isEmpty() && dice.oneIn(8) ? flat : realm.groups(allowed));
    }

    /** Mostly outside {@code /fabric}, where few mappers look for grants. */
    Group groupForGrants(Predicate<Group> allowed) {
        boolean anywhere = dice.oneIn(4);
        return group(allowed.and(group -> anywhere || !group.isInFabric()));
    }

    Group movableGroup() {
        return group(group -> !Realm.FIXED.contains(group.path()));
    }

    /** A group, or sometimes the top of the realm. */
    Group parent(Predicate<Group> allowed) {
        return dice.oneIn(5) && allowed.test(realm.root) ? realm.root : group(allowed);
    }

    /** New values for one to three of a group's attributes. No value removes the attribute. */
    Map<String, List<Value>> attributes(Group group, List<String> keys, int leastValues) {
        Map<String, List<Value>> attributes = new TreeMap<>();
        dice.some(1, 3, keys).forEach(key -> attributes.put(key, words.values(key, group, leastValues)));
        return attributes;
    }
}
