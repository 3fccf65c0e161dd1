package io.github.keycloakentitlements.it.fabric;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.AdminPermissions;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Keycloak hides groups and users from anyone who has a query role and no permission on them. */
@OnKeycloak
@Tag("operated")
class LimitedLeadIT {
    @Test
    void aLeadWhoIsALimitedAdministratorRunsProjectsAsAnyLeadDoes(TestRealm realm) {
        new AdminPermissions(realm);
        Portal portal = new Portal(realm);
        for (String holder : List.of(realm.user("lead", Portal.LEADS), realm.user("operator", Portal.OPERATORS))) {
            realm.mapAdminRoles("POST", "/users/" + holder, "query-groups", "query-users");
        }
        String member = realm.user("member");
        realm.user("stayer");
        Runnable cool = () -> Stream.of("user", "realm")
                .forEach(cache ->
                        realm.admin("POST", "/clear-" + cache + "-cache", null).ok());

        portal.create("lead", "optics").ok();
        cool.run();
        portal.add("lead", "/optics/members", "member").ok();
        portal.add("lead", "/optics/members", "stayer").ok();
        cool.run();
        assertThat(portal.list("lead", "/optics/members", "username")).containsExactly("member", "stayer");
        assertThat(portal.list("operator", "", "name")).containsExactly("optics");
        assertThat(Portal.outcome(portal.create("operator", "optics"))).isEqualTo("409 name_taken");
        cool.run();
        assertThat(Portal.outcome(portal.call("lead", "DELETE", "/optics/members/" + member, null)))
                .isEqualTo("204");
        assertThat(portal.client().signIn("member").access().strings("fabric_role"))
                .isEmpty();

        portal.call("lead", "DELETE", "/optics", null).ok();
        assertThat(realm.admin("GET", "/users/" + realm.user("stayer") + "/groups", null)
                        .ok()
                        .tree())
                .isEmpty();
    }
}
