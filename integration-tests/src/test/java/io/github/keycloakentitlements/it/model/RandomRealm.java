package io.github.keycloakentitlements.it.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;

/** Draws the realm that a round starts from. */
record RandomRealm(Dice dice, Vocabulary words, Realm realm) {
    /** The client whose mappers read and release everything. It may also call the project API. */
    static final String PLAIN_CLIENT = "plain";

    static Realm draw(Dice dice, boolean fineGrainedPermissions) {
        RandomRealm random = new RandomRealm(dice, new Vocabulary(dice), new Realm());
        random.realm.fineGrainedPermissions = fineGrainedPermissions;
        Vocabulary.PEOPLE.forEach(random::addPerson);
        random.addTree();
        random.addFabric();
        random.addGrants();
        random.addEveryLanguage();
        random.realm.clients.put(
                PLAIN_CLIENT,
                Stream.of(Language.values()).map(Vocabulary::plainMapper).toList());
        Stream.of("first", "second")
                .forEach(client -> random.realm.clients.put(client, random.words.mappers(random.realm)));
        return random.realm;
    }

    /** The first person has every attribute and a verified address. */
    private void addPerson(String name) {
        boolean complete = realm.people.isEmpty();
        Map<String, String> attributes = new TreeMap<>(Map.of(
                "did", "did:example:" + name,
                "identity", name + "+work@staff." + Vocabulary.DOMAIN,
                "eppn", name + "@uni.example",
                "affiliation", "staff@uni.example;faculty@uni.example"));
        attributes.keySet().removeIf(key -> !complete && dice.oneIn(8));
        realm.people.add(new Person(newId(), name, complete || !dice.oneIn(8), attributes, new LinkedHashSet<>()));
    }

    private void addTree() {
        List<Group> parents = new ArrayList<>(List.of(realm.root, realm.root, realm.root));
        for (int count = dice.between(10, 14); count > 0; count--) {
            Group parent = dice.oneOf(parents);
            parents.add(parent.add(newId(), words.freeName(parent)));
        }
        realm.people.forEach(person -> person.memberships().addAll(dice.some(2, 3, realm.groups())));
    }

    private void addFabric() {
        Group fabric = realm.root.add(newId(), Realm.FABRIC.get(0));
        Group leads = addWithMembers(fabric, Realm.LEADS.get(1), 1, 2);
        addWithMembers(fabric, Realm.OPERATORS.get(1), 1, 1);
        Group projects = fabric.add(newId(), Realm.PROJECTS.get(1));
        for (String name : Vocabulary.PROJECTS.subList(0, 2)) {
            Group project = projects.add(newId(), name);
            Person creator = dice.mostly(person -> person.memberships().contains(leads), realm.people);
            project.set(Group.CREATOR, List.of(new Value.Word(creator.id())));
            project.set(Group.TAG, words.tags());
            addWithMembers(project, "owners", 0, 1);
            addWithMembers(project, "members", 1, 2);
        }
        Group flat = fabric.add(newId(), Realm.FLAT.get(1));
        for (String uuid : Vocabulary.FLAT_PROJECTS) {
            addWithMembers(flat, uuid + "-pc", 0, 1).set(Group.TAG, words.tags());
            addWithMembers(flat, uuid + "-pm", 1, 2);
            dice.some(0, 2, List.of("-po", "-tk")).forEach(suffix -> addWithMembers(flat, uuid + suffix, 1, 1));
        }
    }

    private void addGrants() {
        for (Group group : realm.groups()) {
            boolean fabric = group.isInFabric();
            for (String key : Value.GRANTS) {
                if (dice.oneIn(fabric ? 12 : 2)) {
                    group.set(key, words.values(key, group, 1));
                }
            }
            if (!isFabricsOwn(group) && dice.oneIn(8)) {
                group.set(Value.UNTIL, List.of(words.until()));
            }
        }
    }

    /** Whatever the seed, the first token holds something in each language. */
    private void addEveryLanguage() {
        Group group = realm.root.add(newId(), "vo");
        group.set(Value.CAPABILITY, List.of(new Value.Capability(List.of("vm"), List.of("create"))));
        group.set(Value.CAS, List.of(new Value.FileRight(List.of("read"), new FileName("", List.of("store"), true))));
        group.set(Value.ARPA2, List.of(new Value.Rule(List.of("@."), "", "RW", "//products/")));
        group.set(Value.HUB, List.of(new Value.Specification("", "profile", "allow", "R")));
        realm.people.get(0).memberships().add(group);
    }

    private static boolean isFabricsOwn(Group group) {
        return group.isInFabric() && group.path().size() < 3;
    }

    private Group addWithMembers(Group parent, String name, int least, int most) {
        Group group = parent.add(newId(), name);
        dice.some(least, most, realm.people)
                .forEach(person -> person.memberships().add(group));
        return group;
    }

    /** Not from the seed, since ids must differ between all the realms of a server. No choice depends on one. */
    private static String newId() {
        return UUID.randomUUID().toString();
    }
}
