package io.github.keycloakentitlements.mapper.internal.groups;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.keycloak.models.GroupModel;
import org.keycloak.models.UserModel;

/** Counts what is asked of Keycloak, and feeds in broken trees that a real server does not let us build. */
class PersonTest {
    private final Map<String, GroupModel> realm = new HashMap<>();
    private final List<String> reads = new ArrayList<>();

    @Test
    void readsEachAncestorOnceAndNothingElse() {
        group("top", null);
        group("mid", "top");
        group("unrelated", "top");

        Person person = memberOf(group("a", "mid"), group("b", "mid"), realm.get("mid"));

        assertThat(person.groups().keySet()).extracting(Group::name).containsExactlyInAnyOrder("top", "mid", "a", "b");
        assertThat(reads).containsExactlyInAnyOrder("top", "mid", "a", "b");
    }

    @Test
    void aGroupWhoseParentIsGoneIsNotTakenForATopGroup() {
        assertThat(memberOf(group("admins", "gone")).groups()).isEmpty();
    }

    @Test
    void aGroupThatCannotBePlacedMayHaveRestrictedSoWhatCanRestrictIsWithheld() {
        GroupModel staff = group("staff", null);
        group("a", "b");

        assertThat(memberOf(staff, group("banned", "gone")).holdings("rules", text -> text))
                .isEmpty();
        assertThat(memberOf(staff, group("b", "a")).holdings("rules", text -> text))
                .isEmpty();
        assertThat(memberOf(staff, group("organization", null)).holdings("rules", text -> text))
                .isPresent();
    }

    @Test
    void aCycleOfParentsGivesNothing() {
        group("a", "b");

        assertThat(memberOf(group("b", "a")).groups()).isEmpty();
    }

    @Test
    void anOrganizationsGroupGivesNothingEvenIfAUserStoreListsIt() {
        group("organization", null);

        assertThat(memberOf(group("team", "organization")).groups()).isEmpty();
    }

    /** With no session and no realm, any attempt to list or search groups would throw. */
    private Person memberOf(GroupModel... groups) {
        UserModel user = fake(
                UserModel.class,
                Map.of(
                        "getGroupsStream",
                        () -> Stream.of(groups),
                        "getId",
                        () -> "kim",
                        "getFederationLink",
                        () -> null));
        return new Person(user, new GroupTree(null, null, problem -> {}), Instant.EPOCH);
    }

    private GroupModel group(String name, String parent) {
        GroupModel group = fake(
                GroupModel.class,
                Map.of(
                        "getId", () -> name,
                        "getName", () -> name,
                        "getType",
                                () -> name.equals("organization")
                                        ? GroupModel.Type.ORGANIZATION
                                        : GroupModel.Type.REALM,
                        "getParentId", () -> parent,
                        "getParent", () -> realm.get(parent),
                        "getAttributes",
                                () -> {
                                    reads.add(name);
                                    return Map.of();
                                }));
        realm.put(name, group);
        return group;
    }

    private static <T> T fake(Class<T> type, Map<String, Supplier<?>> answers) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> answers.get(method.getName()).get()));
    }
}
