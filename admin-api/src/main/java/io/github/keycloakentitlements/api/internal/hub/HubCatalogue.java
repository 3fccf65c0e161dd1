package io.github.keycloakentitlements.api.internal.hub;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.mapper.internal.groups.DirectoryMapper;
import io.github.keycloakentitlements.mapper.internal.groups.Group;
import io.github.keycloakentitlements.mapper.internal.groups.GroupTree;
import io.github.keycloakentitlements.mapper.internal.groups.Held;
import io.github.keycloakentitlements.mapper.internal.groups.Holdings;
import io.github.keycloakentitlements.mapper.internal.groups.Person;
import io.github.keycloakentitlements.mapper.internal.groups.Problem;
import io.github.keycloakentitlements.mapper.internal.groups.Unfiltered;
import io.github.keycloakentitlements.mapper.internal.hub.HubSettings;
import io.github.keycloakentitlements.mapper.internal.hub.ReleasedSpecifications;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.hub.Did;
import io.github.keycloakentitlements.policy.hub.internal.Grantee;
import io.github.keycloakentitlements.policy.hub.internal.Specification;
import io.github.keycloakentitlements.policy.hub.internal.StoredSpecification;
import io.github.keycloakentitlements.policy.internal.Json;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.keycloak.models.GroupModel;
import org.keycloak.models.GroupProvider;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.RealmModel;
import org.keycloak.models.UserModel;

/** Gathers one hub's specifications from all the groups of a realm. It serves one request. */
final class HubCatalogue {
    private static final String DENIED = "; the listing denies those whom a did names";

    private final GroupTree tree;
    private final KeycloakSession session;
    private final RealmModel realm;
    private final Instant now;
    private final Did owner;
    private final List<HubSettings> mappers;
    private final Map<String, Specification> byText = new TreeMap<>();
    /** The groups of which the listing cannot speak without knowing their members. */
    private final Set<Group> personal = new HashSet<>();

    /** Those of them that deny their members something. */
    private final Set<Group> denying = new HashSet<>();

    private final Map<String, UserModel> members = new HashMap<>();
    private boolean anyUnreadable;

    HubCatalogue(GroupTree tree, Instant now, Did owner, List<HubSettings> mappers) {
        this.tree = tree;
        this.session = tree.session();
        this.realm = session.getContext().getRealm();
        this.now = now;
        this.owner = owner;
        this.mappers = mappers;
    }

    /** Keycloak would hide groups from an owner who is also a limited administrator, and denials with them. */
    List<Specification> read() {
        return Unfiltered.read(session, this::gather);
    }

    private List<Specification> gather() {
        List<Group> groups = allGroups();
        add(withOwnDid(groups), owner);
        Set<Group> listed = new LinkedHashSet<>();
        for (Group group : groups) {
            if (isWithinAny(personal, group)) {
                List<Group> meant = withNamesakes(group);
                listed.addAll(meant);
                if (isWithinAny(denying, group) && !group.restrictsUntil().hasPassed(now)) {
                    meant.forEach(this::askDirectories);
                }
            }
        }
        if (anyUnreadable) {
            withholdFromAllListed();
        }
        for (Group group : listed) {
            session.users()
                    .getGroupMembersStream(realm, group.model())
                    .forEach(user -> members.put(user.getId(), user));
        }
        members.values().forEach(this::addMember);
        return List.copyOf(byText.values());
    }

    private static boolean isWithinAny(Set<Group> groups, Group group) {
        return Stream.iterate(group, Objects::nonNull, Group::parent).anyMatch(groups::contains);
    }

    /** Whom a directory puts into a group of the same name may have been meant for this one. */
    private List<Group> withNamesakes(Group group) {
        List<Group> meant = new ArrayList<>(List.of(group));
        tree.directories()
                .mappers()
                .forEach(mapper -> meant.addAll(tree.directories().namesakes(mapper, group)));
        return meant;
    }

    /** A denial must not be lost with the members whom a directory fails to name. */
    private void askDirectories(Group group) {
        for (DirectoryMapper mapper : tree.directories().mappers()) {
            if (anyUnreadable || !mapper.asksDirectory() || !(mapper.rootIsMissing() || mapper.reads(group.path()))) {
                continue;
            }
            Optional<List<UserModel>> answer = mapper.rootIsMissing()
                    ? Optional.empty()
                    : mapper.directory().membersOf(group.model(), session);
            answer.ifPresent(users -> users.forEach(user -> members.put(user.getId(), user)));
            if (answer.isEmpty()) {
                anyUnreadable = true;
                String cause = mapper.rootIsMissing()
                        ? "its Groups Path does not exist"
                        : "the directory is disabled or does not answer";
                tree.report(Problem.ofGroup(
                        group.path(), mapper.title() + " cannot list its members, since " + cause + DENIED));
            }
        }
    }

    /** From the store, since Keycloak's cache keeps the list as whoever first asked for it was allowed to see it. */
    private List<Group> allGroups() {
        List<Group> groups = new ArrayList<>();
        for (GroupModel model :
                session.getProvider(GroupProvider.class).getGroupsStream(realm).toList()) {
            Optional<Group> placed = tree.place(model);
            placed.ifPresent(groups::add);
            if (placed.isEmpty() && model.getType() == GroupModel.Type.REALM) {
                anyUnreadable = true;
                tree.report(new Problem("group " + quote(model.getId()), "its parents do not reach the top" + DENIED));
            }
        }
        return groups;
    }

    private Holdings<StoredSpecification> withOwnDid(List<Group> groups) {
        List<Held<StoredSpecification>> unexpired = new ArrayList<>();
        List<Held<StoredSpecification>> restrictions = new ArrayList<>();
        for (Group group : groups) {
            for (StoredSpecification stored : group.readRestricting(
                    StoredSpecification.ATTRIBUTE, StoredSpecification::parse, cause -> noteUnreadable(group, cause))) {
                if (stored.isForMember()) {
                    personal.add(group);
                    if (stored.denies()) {
                        denying.add(group);
                    }
                } else if (!group.restrictsUntil().hasPassed(now)) {
                    restrictions.add(new Held<>(stored, group, group.restrictsUntil()));
                    if (!group.expiry().hasPassed(now)) {
                        unexpired.add(new Held<>(stored, group, group.expiry()));
                    }
                }
            }
        }
        return new Holdings<>(unexpired, restrictions);
    }

    /** Read, it might have been a denial of any DID, whether or not that DID has a user in the group. */
    private void noteUnreadable(Group group, String cause) {
        personal.add(group);
        if (!group.restrictsUntil().hasPassed(now)) {
            anyUnreadable = true;
            tree.report(Problem.inGroup(group.path(), StoredSpecification.ATTRIBUTE, cause + DENIED));
        }
    }

    private void withholdFromAllListed() {
        for (Specification listed : List.copyOf(byText.values())) {
            if (!listed.allow().isEmpty() || !listed.callbacks().isEmpty()) {
                boolean cannotBeDenied = listed.grantee() instanceof Grantee.Keys keys && !keys.allRead();
                withhold(cannotBeDenied ? "*" : listed.toJson().getOrDefault("did", "*"));
            }
        }
    }

    private void addMember(UserModel user) {
        Person person = new Person(user, tree, now);
        Optional<Did> did = HubSettings.didOf(person, mappers);
        if (did.isEmpty()) {
            withholdFromEachDidOf(person);
            return;
        }
        person.holdings(StoredSpecification.ATTRIBUTE, StoredSpecification::parse)
                .map(holdings -> user.isEnabled() ? holdings : new Holdings<>(List.of(), holdings.restrictions()))
                .ifPresentOrElse(
                        holdings -> add(holdings, did.get()),
                        () -> withhold(did.get().text()));
    }

    /** Neither a second value in the attribute, nor a value that proves nothing, may free a DID of its denials. */
    private void withholdFromEachDidOf(Person person) {
        person.user()
                .getAttributeStream(mappers.get(0).didAttribute())
                .filter(Objects::nonNull)
                .flatMap(value -> asDid(value.strip()).stream())
                .forEach(did -> withhold(did.text()));
    }

    private static Optional<Did> asDid(String text) {
        try {
            return Optional.of(new Did(text));
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
    }

    /** Says in a listing what the lack of the claim says in a token. */
    private void withhold(Object did) {
        add(StoredSpecification.parse(Json.print(Map.of("did", did, "path", "**", "deny", "CRUDX")))
                .identifiedIn(owner.text())
                .resolve(owner, owner));
    }

    private void add(Holdings<StoredSpecification> holdings, Did member) {
        ReleasedSpecifications.of(holdings, mappers, member).forEach(held -> add(held.value()));
    }

    private void add(Specification specification) {
        byText.put(Json.print(specification.toJson()), specification);
    }
}
