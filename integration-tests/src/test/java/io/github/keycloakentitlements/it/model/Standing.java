package io.github.keycloakentitlements.it.model;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** What one person's memberships amount to at one moment, in every language. */
record Standing(Realm realm, Person person, Instant now) {
    /** The groups whose grants the person holds. */
    List<Group> granting() {
        return withAncestors(this::isLive);
    }

    /** The groups whose restrictions bind the person. Under an expiry that cannot be read, those never end. */
    List<Group> restricting() {
        return withAncestors(membership -> isLive(membership) || hasUnreadableExpiry(membership));
    }

    List<Group> granting(Settings mapper) {
        return granting().stream().filter(mapper::reads).toList();
    }

    boolean isLive(Group group) {
        return !hasUnreadableExpiry(group) && group.line().stream().noneMatch(this::hasEnded);
    }

    /** Whether a value that may have been a restriction cannot be read. */
    boolean cannotRead(String attribute) {
        return restricting().stream().anyMatch(group -> group.cannotRead(attribute));
    }

    Optional<String> protectedAttribute(String name) {
        return Optional.ofNullable(person.attributes().get(name)).filter(value -> !realm.usersEditAttributes);
    }

    private static boolean hasUnreadableExpiry(Group group) {
        return group.line().stream().anyMatch(above -> above.cannotRead(Value.UNTIL));
    }

    private boolean hasEnded(Group group) {
        return (group.isInFabric() && !group.values(Group.DELETED).isEmpty())
                || group.values(Value.UNTIL, Value.Until.class)
                        .anyMatch(until -> !until.end().isAfter(now));
    }

    private List<Group> withAncestors(Predicate<Group> counts) {
        return person.memberships().stream()
                .filter(counts)
                .flatMap(membership -> membership.line().stream())
                .distinct()
                .toList();
    }
}
