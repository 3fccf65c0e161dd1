package io.github.keycloakentitlements.benchmarks.internal.decide;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * One request to a FABRIC service, in terms that each contender can take.
 *
 * @param creator who created the slice or the sliver
 * @param sliverCreator who created the sliver that is in the slice
 */
record Question(
        Person caller,
        Action action,
        String project,
        String projectCreator,
        boolean valid,
        String creator,
        String sliverCreator,
        boolean creatorIsMember) {

    /** Those that the rules alone decide. The others take a ledger, which the peers do not have. */
    enum Action {
        CREATE_PROJECT,
        DELETE_PROJECT,
        MANAGE_OWNERS,
        MANAGE_MEMBERS,
        READ,
        CREATE_SLICE,
        MODIFY_SLICE,
        DELETE_SLICE,
        DELETE_SLIVER,
        STITCH
    }

    record Person(String name, boolean lead, boolean operator, List<String> owns, List<String> memberOf) {}

    static final List<Person> PEOPLE = List.of(
            new Person("alice", true, false, List.of("edge"), List.of("edge", "optics")),
            new Person("bob", false, false, List.of("optics"), List.of("optics", "edge", "radio")),
            new Person("carol", false, false, List.of(), List.of("edge", "radio", "quantum")),
            new Person("dave", false, false, List.of(), List.of("optics", "quantum")),
            new Person("erin", false, true, List.of(), List.of()),
            new Person("frank", true, false, List.of(), List.of()));

    private static final List<String> PROJECTS = List.of("edge", "optics", "radio", "quantum");

    /** The same in every run. */
    static List<Question> mix() {
        Random random = new Random(1);
        return Stream.generate(() -> any(random)).limit(1024).toList();
    }

    private static Question any(Random random) {
        Person caller = oneOf(PEOPLE, random);
        return new Question(
                caller,
                oneOf(List.of(Action.values()), random),
                oneOf(PROJECTS, random),
                oneOf(List.of("alice", "frank"), random),
                random.nextInt(10) > 0,
                (random.nextBoolean() ? caller : oneOf(PEOPLE, random)).name(),
                (random.nextBoolean() ? caller : oneOf(PEOPLE, random)).name(),
                random.nextInt(4) > 0);
    }

    private static <T> T oneOf(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
