package io.github.keycloakentitlements.mapper.internal.groups;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.internal.Expiry;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.keycloak.common.util.Time;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.UserModel;
import org.keycloak.models.UserSessionModel;

/** A user's groups at one moment: the first step of every mapper. */
public final class Person {
    private final UserModel user;
    private final GroupTree tree;
    private final Instant now;
    private final ProtectedAttributes attributes;
    private final Memberships memberships;
    private final Map<Group, Expiry> held;

    public Person(UserModel user, GroupTree tree, Instant now) {
        this.user = user;
        this.tree = tree;
        this.now = now;
        this.attributes = new ProtectedAttributes(user, tree);
        this.memberships = new Memberships(user, tree);
        this.held = withAncestors(memberships.certain(), Group::expiry);
    }

    /** The user of a session, by Keycloak's clock. */
    public static Person now(KeycloakSession session, UserSessionModel user, Consumer<Problem> problems) {
        GroupTree tree = new GroupTree(session, user.getRealm(), problems);
        return new Person(user.getUser(), tree, Instant.ofEpochMilli(Time.currentTimeMillis()));
    }

    public UserModel user() {
        return user;
    }

    public ProtectedAttributes attributes() {
        return attributes;
    }

    public GroupTree tree() {
        return tree;
    }

    public Instant now() {
        return now;
    }

    /** The unexpired memberships and their ancestors, each until the last membership at or below it ends. */
    public Map<Group, Expiry> groups() {
        return Collections.unmodifiableMap(held);
    }

    /** The grants in one attribute of the person's groups. One that the parser refuses is reported and skipped. */
    public <T> List<Held<T>> grants(String attribute, Subtrees subtrees, Function<String, T> parser) {
        List<Group> granting =
                held.keySet().stream().filter(subtrees::grantsFrom).toList();
        if (holdTooMany(granting, attribute)) {
            return List.of();
        }
        List<Held<T>> grants = new ArrayList<>();
        for (Group group : granting) {
            for (T value : group.read(
                    attribute, parser, cause -> report(group, attribute, cause + "; the grant is skipped"))) {
                grants.add(new Held<>(value, group, Objects.requireNonNull(held.get(group))));
            }
        }
        return grants;
    }

    /**
     * The values of an attribute that can restrict, from all the person's groups. Empty, with a report, if any of them
     * cannot be read: it may have been a restriction, so nothing may be issued.
     */
    public <T> Optional<Holdings<T>> holdings(String attribute, Function<String, T> parser) {
        return holdingsByGroup(attribute, group -> parser);
    }

    /** As {@link #holdings}, for values whose reading depends on their group. */
    public <T> Optional<Holdings<T>> holdingsByGroup(String attribute, Function<Group, Function<String, T>> parsers) {
        Map<Group, Expiry> restricting = withAncestors(memberships.possible(), Group::restrictsUntil);
        if (!memberships.areAllKnown() || holdTooMany(restricting.keySet(), attribute)) {
            return Optional.empty();
        }
        List<Held<T>> unexpired = new ArrayList<>();
        List<Held<T>> restrictions = new ArrayList<>();
        List<Problem> unreadable = new ArrayList<>();
        restricting.forEach((group, until) -> {
            Expiry grantsUntil = held.get(group);
            for (T value : group.readRestricting(
                    attribute,
                    parsers.apply(group),
                    cause -> unreadable.add(
                            Problem.inGroup(group.path(), attribute, cause + "; the whole claim is withheld")))) {
                restrictions.add(new Held<>(value, group, until));
                if (grantsUntil != null) {
                    unexpired.add(new Held<>(value, group, grantsUntil));
                }
            }
        });
        unreadable.forEach(tree::report);
        return unreadable.isEmpty() ? Optional.of(new Holdings<>(unexpired, restrictions)) : Optional.empty();
    }

    private void report(Group group, String attribute, String cause) {
        tree.report(Problem.inGroup(group.path(), attribute, cause));
    }

    private void report(String cause) {
        tree.report(new Problem("user " + quote(user.getId()), cause));
    }

    private boolean holdTooMany(Collection<Group> groups, String attribute) {
        long count = 0;
        for (Group group : groups) {
            count += group.count(attribute);
        }
        if (count > ReadLimits.VALUES_OF_PERSON) {
            report("their groups hold more values of " + attribute + " than the limit of " + ReadLimits.VALUES_OF_PERSON
                    + "; none of them is issued");
        }
        return count > ReadLimits.VALUES_OF_PERSON;
    }

    private Map<Group, Expiry> withAncestors(Collection<Group> direct, Function<Group, Expiry> end) {
        Map<Group, Expiry> groups = new LinkedHashMap<>(2 * direct.size());
        direct.forEach(membership -> addWithAncestors(groups, membership, end.apply(membership)));
        return groups;
    }

    private void addWithAncestors(Map<Group, Expiry> groups, Group membership, Expiry until) {
        if (until.hasPassed(now)) {
            return;
        }
        for (Group group = membership; group != null; group = group.parent()) {
            Expiry known = groups.get(group);
            if (known != null && !until.isAfter(known)) {
                return;
            }
            groups.put(group, until);
        }
    }
}
