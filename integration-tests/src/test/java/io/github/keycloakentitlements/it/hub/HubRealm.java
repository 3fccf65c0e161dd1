package io.github.keycloakentitlements.it.hub;

import io.github.keycloakentitlements.it.fixture.Http;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.hub.Crudx;
import io.github.keycloakentitlements.policy.hub.internal.Specification;
import io.github.keycloakentitlements.policy.internal.ClaimPath;
import io.github.keycloakentitlements.policy.internal.Json;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A realm in which users have DIDs, and the calls that the hub's tests share. JSON is written with single quotes. */
record HubRealm(TestRealm realm) {
    static final String ATTRIBUTE = "entitlements.hub";
    static final String OWNER = "did:example:owner";
    static final Mapper MAPPER = Mapper.of("hub-capability-mapper").with("owner", OWNER);

    HubRealm {
        realm.declareUserAttribute("did", "admin");
    }

    static String json(String text) {
        return text.replace('\'', '"');
    }

    /** A user with the DID {@code did:example:NAME}. */
    void user(String name, String... groups) {
        realm.user(name, groups);
        realm.updateUser(name, Map.of("attributes", Map.of("did", List.of("did:example:" + name))));
    }

    /** Gives a user one of Keycloak's own administrative roles. */
    void administrator(String name, String role) {
        realm.mapAdminRoles("POST", "/users/" + realm.user(name), role);
    }

    /** Writes the attribute itself, as Keycloak's own form does. */
    void type(String group, String... specifications) {
        realm.set(
                group, ATTRIBUTE, Stream.of(specifications).map(HubRealm::json).toArray(String[]::new));
    }

    Http.Reply put(String group, String... specifications) {
        return realm.admin(
                "PUT",
                grantsOf(group),
                Map.of("values", Stream.of(specifications).map(HubRealm::json).toList()));
    }

    String grantsOf(String group) {
        return "/entitlements/groups/" + realm.group(group) + "/grants/" + ATTRIBUTE;
    }

    List<String> rawValues(String group) {
        Claims representation =
                realm.admin("GET", "/groups/" + realm.group(group), null).ok().object();
        return Json.strings(new ClaimPath(List.of("attributes", ATTRIBUTE)).valueIn(representation.asMap()));
    }

    /** Each specification in short, as {@code dan owner/profile +R -U}. */
    static List<String> brief(Object specifications) {
        return Specification.readAll(specifications).stream()
                .map(one -> (one.toJson().get("did") + " " + one.path() + letters(" +", one.allow())
                                + letters(" -", one.deny()))
                        .replace("did:example:", ""))
                .toList();
    }

    private static String letters(String sign, Crudx operations) {
        return operations.isEmpty() ? "" : sign + operations.toString().replace("-", "");
    }
}
