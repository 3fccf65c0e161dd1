package io.github.keycloakentitlements.it.console;

import static io.github.keycloakentitlements.it.console.Api.items;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.Http;
import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.policy.internal.StoredValues;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The admin API neither loses, moves nor overstates a grant, and tells nobody more than they may know. */
@OnKeycloak
@Tag("operated")
class NothingLostIT {
    private static final String CAPABILITY = "entitlements.capability";
    private static final String HUB = "entitlements.hub";

    private final KeycloakServer server;
    private final TestRealm realm;
    private final Api api;

    NothingLostIT(KeycloakServer server, TestRealm realm) {
        this.server = server;
        this.realm = realm;
        this.api = Api.master(server, realm);
    }

    @Test
    void aDamagedValueStopsASaveAndTheImportOfItsExportElsewhere() {
        realm.set(
                "/a",
                HUB,
                StoredValues.split("{\"deny\":\"R\",\"path\":\"" + "x".repeat(300) + "\"}")
                        .get(0));
        realm.group("/b");
        String export = api.get("/export").ok().body();

        assertThat(api.save("/a", api.versionOf("/a"), Map.of(HUB, List.of())).status())
                .isEqualTo(409);
        assertThat(api.importCsv("?mode=replace", export).ok().object().value("removed"))
                .contains(0);
        assertThat(api.importCsv("", export.replace("\"/a\"", "\"/b\"")).body())
                .contains("row 2: the exported group had a damaged value");
    }

    @Test
    void anExportReadsBackUnchangedAndHoldsNoFormulaAfterAnySeparator() {
        realm.set("/vo", CAPABILITY, "x;=1+1;", "y;'@z");
        realm.set("/vo\u00A0", CAPABILITY, "other");

        String export = api.get("/export").ok().body();

        assertThat(export).contains("x;'=1+1;").doesNotContain(";=");
        assertThat(api.importCsv("?mode=replace", export).ok().object().asMap())
                .containsEntry("added", 0)
                .containsEntry("removed", 0);
    }

    @Test
    void thePreviewOfAFutureExpirySaysWhoLosesWhatThen() {
        realm.set("/vo", CAPABILITY, "wiki:act:read");
        realm.user("alice", "/vo");
        realm.client(Mapper.aarc());

        Http.Reply preview = api.preview("/vo", "entitlements.until", "2999-12-31");

        assertThat(items(preview, "/user/username")).containsExactly("alice");
        assertThat(preview.tree().at("/member/loses").toString()).contains("wiki");
        assertThat(preview.object().asMap()).containsEntry("later", true).containsEntry("at", "3000-01-01T00:00:00Z");
    }

    @Test
    void healthKnowsTheSamlMapper() {
        realm.set("/vo", CAPABILITY, "wiki");
        List<Object> mappers = Stream.of(Mapper.NAMESPACE, "nonsense")
                .<Object>map(namespace -> Map.of(
                        "name",
                        namespace,
                        "protocol",
                        "saml",
                        "protocolMapper",
                        "aarc-entitlement-saml-mapper",
                        "config",
                        Map.of("namespace", namespace, "authority", "a")))
                .toList();
        realm.admin("POST", "/clients", Map.of("clientId", "sp", "protocol", "saml", "protocolMappers", mappers))
                .ok();

        assertThat(api.get("/health").ok().body())
                .contains("badSetting", "is not a namespace")
                .doesNotContain("noMapper");
    }

    @Test
    void hiddenPeopleAndClientsLeaveNoTrace() {
        List.of("ann", "anna", "anne").forEach(realm::user);
        TestClient client = realm.client(Mapper.aarc());
        Api lister = Api.user(server, realm, "lister", "query-users", "query-groups");
        Api viewer = Api.user(server, realm, "viewer", "view-users");

        assertThat(lister.get("/users?search=ann&max=1").ok().object().asMap())
                .containsEntry("items", List.of())
                .doesNotContainKey("next");
        assertThat(api.get("").ok().body()).contains(Mapper.NAMESPACE);
        assertThat(lister.get("").ok().body()).doesNotContain(Mapper.NAMESPACE);
        assertThat(viewer.get("/clients").ok().body()).doesNotContain(client.clientId());
        assertThat(viewer.get("/users/" + realm.user("ann") + "?client=" + client.clientId())
                        .status())
                .isEqualTo(404);
    }

    @Test
    void anImportLeavesAnAdminEvent() {
        realm.group("/vo");
        realm.admin("PUT", "/events/config", Map.of("adminEventsEnabled", true, "adminEventsDetailsEnabled", true))
                .ok();

        api.importCsv("", "group,attribute,value\n/vo,capability,imported\n").ok();

        assertThat(realm.admin("GET", "/admin-events?resourceTypes=GROUP", null)
                        .ok()
                        .body())
                .contains("imported");
    }
}
