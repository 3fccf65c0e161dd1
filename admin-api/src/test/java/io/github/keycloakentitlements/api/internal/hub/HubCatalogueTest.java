package io.github.keycloakentitlements.api.internal.hub;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.mapper.internal.groups.GroupTree;
import io.github.keycloakentitlements.mapper.internal.groups.Problem;
import io.github.keycloakentitlements.mapper.internal.hub.HubSettings;
import io.github.keycloakentitlements.policy.hub.Did;
import io.github.keycloakentitlements.policy.hub.HubPath;
import io.github.keycloakentitlements.policy.hub.HubRequest;
import io.github.keycloakentitlements.policy.hub.Listing;
import io.github.keycloakentitlements.policy.hub.Notification;
import io.github.keycloakentitlements.policy.hub.Operation;
import io.github.keycloakentitlements.policy.hub.internal.Specification;
import io.github.keycloakentitlements.policy.hub.internal.StoredSpecification;
import io.github.keycloakentitlements.policy.internal.Expiry;
import io.github.keycloakentitlements.policy.internal.Json;
import java.lang.reflect.Proxy;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.keycloak.models.GroupModel;
import org.keycloak.models.GroupProvider;
import org.keycloak.models.KeycloakContext;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.RealmModel;
import org.keycloak.models.UserModel;
import org.keycloak.models.UserProvider;
import org.keycloak.representations.userprofile.config.UPConfig;
import org.keycloak.userprofile.UserProfileProvider;

/** Faults in a realm that must not cost the listing a denial. */
class HubCatalogueTest {
    private static final Did OWNER = new Did("did:example:owner");
    private static final String DAN = "did:example:dan";
    private static final String CALLBACK =
            "'path':'a','allow':'R','ext':{'callbacks':[{'event':'updated','did':'did:x:y'}]}}";
    private static final GroupModel FOR_DAN = group("apps", "{'did':'" + DAN + "'," + CALLBACK);
    private static final GroupModel FOR_MEMBER = group("team", "{" + CALLBACK);
    private static final GroupModel BANNED = group("banned", "{'path':'**','deny':'R'}");
    private static final String MISSPELT = "{'did':'" + DAN + "','path':'a','deny':'r'}";

    private final List<Problem> problems = new ArrayList<>();

    @Test
    void aDisabledMemberKeepsTheDenialsAndLosesTheGrants() {
        assertThat(fired(List.of(FOR_DAN, BANNED))).hasSize(1);
        assertThat(fired(List.of(FOR_DAN, BANNED), member(BANNED, true, DAN))).isEmpty();
        assertThat(fired(List.of(FOR_DAN, BANNED), member(BANNED, false, DAN))).isEmpty();
        assertThat(fired(List.of(FOR_MEMBER), member(FOR_MEMBER, false, DAN))).isEmpty();
    }

    @Test
    void aMemberWithSeveralDidsIsDeniedUnderEach() {
        assertThat(fired(List.of(FOR_DAN, BANNED), member(BANNED, true, "did:example:other", "no DID", DAN)))
                .isEmpty();
    }

    @Test
    void anUnreadableSpecificationStopsThoseThatAreListedWithoutAMember() {
        assertThat(fired(List.of(FOR_DAN, group("limits", MISSPELT)))).isEmpty();
        assertThat(problems).singleElement().asString().contains("limits");
    }

    @Test
    void anUnreadableSpecificationSparesOtherGroupsMembersAndEndsWithItsGroup() {
        assertThat(fired(List.of(FOR_MEMBER, group("limits", MISSPELT)), member(FOR_MEMBER, true, DAN)))
                .hasSize(1);
        assertThat(fired(List.of(FOR_DAN, group("limits", MISSPELT, "2020-01-01"))))
                .hasSize(1);
    }

    @Test
    void aGroupWhoseParentIsGoneStopsThoseThatAreListedWithoutAMember() {
        GroupModel lost = fake(
                GroupModel.class,
                Map.of("getId", any -> "lost", "getParentId", any -> "gone", "getType", any -> GroupModel.Type.REALM));

        assertThat(fired(List.of(FOR_DAN, lost))).isEmpty();
        assertThat(problems).singleElement().asString().contains("lost");
    }

    private List<Notification> fired(List<GroupModel> groups, UserModel... users) {
        UPConfig profile = new UPConfig();
        profile.setAttributes(List.of());
        GroupProvider allGroups = fake(GroupProvider.class, Map.of("getGroupsStream", any -> groups.stream()));
        UserProvider allUsers = fake(
                UserProvider.class,
                Map.of(
                        "getGroupMembersStream",
                        arguments -> Stream.of(users)
                                .filter(user -> user.getGroupsStream().anyMatch(arguments[1]::equals))));
        KeycloakSession session = fake(
                KeycloakSession.class,
                Map.of(
                        "getContext", any -> fake(KeycloakContext.class, Map.of()),
                        "users", any -> allUsers,
                        "getProvider",
                                arguments -> arguments[0] == GroupProvider.class
                                        ? allGroups
                                        : fake(
                                                UserProfileProvider.class,
                                                Map.of("getConfiguration", none -> profile))));
        HubCatalogue catalogue = new HubCatalogue(
                new GroupTree(
                        session,
                        fake(RealmModel.class, Map.of("getComponentsStream", any -> Stream.empty())),
                        problems::add),
                Instant.parse("2027-01-01T00:00:00Z"),
                OWNER,
                List.of(HubSettings.of(Map.of("owner", OWNER.text()))));
        return Listing.parse(Json.print(
                        catalogue.read().stream().map(Specification::toJson).toList()))
                .triggeredBy(HubRequest.of(Operation.UPDATE, HubPath.resolve(OWNER, "a")));
    }

    private static GroupModel group(String name, String specification, String... until) {
        Map<String, List<String>> attributes = Map.of(
                StoredSpecification.ATTRIBUTE,
                List.of(specification.replace('\'', '"')),
                Expiry.ATTRIBUTE,
                List.of(until));
        return fake(
                GroupModel.class,
                Map.of(
                        "getId",
                        any -> name,
                        "getName",
                        any -> name,
                        "equals",
                        arguments -> ((GroupModel) arguments[0]).getId().equals(name),
                        "getType",
                        any -> GroupModel.Type.REALM,
                        "getAttributes",
                        any -> attributes,
                        "getAttributeStream",
                        arguments -> attributes.getOrDefault(arguments[0], List.of()).stream()));
    }

    private static UserModel member(GroupModel group, boolean enabled, String... dids) {
        return fake(
                UserModel.class,
                Map.of(
                        "getId", any -> "dan",
                        "isEnabled", any -> enabled,
                        "getGroupsStream", any -> Stream.of(group),
                        "getAttributeStream", any -> Stream.of(dids)));
    }

    /** Every other method answers null. */
    private static <T> T fake(Class<T> type, Map<String, Function<Object[], Object>> answers) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) ->
                        answers.getOrDefault(method.getName(), any -> null).apply(arguments)));
    }
}
