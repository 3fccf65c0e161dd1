package io.github.keycloakentitlements.it.console;

import static io.github.keycloakentitlements.it.console.Api.CAPABILITY;
import static io.github.keycloakentitlements.it.console.Api.HUB;
import static io.github.keycloakentitlements.it.console.Api.UNTIL;
import static io.github.keycloakentitlements.it.console.Api.items;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Together;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@OnKeycloak
@Tag("operated")
class WritesIT {
    private static final String HEADER = "group,attribute,value\n";

    private final TestRealm realm;
    private final Api api;

    WritesIT(KeycloakServer server, TestRealm realm) {
        this.realm = realm;
        this.api = Api.master(server, realm);
    }

    @Test
    void ofSeveralWritesOnOneVersionExactlyOneIsSavedAndLogged() {
        realm.set("/vo", CAPABILITY, "old");
        realm.admin("PUT", "/events/config", Map.of("adminEventsEnabled", true, "adminEventsDetailsEnabled", true))
                .ok();
        String version = api.versionOf("/vo");

        List<Integer> statuses = Together.run(
                6,
                n -> api.save("/vo", version, Map.of(CAPABILITY, List.of("new-" + n)))
                        .status());

        assertThat(statuses).containsExactlyInAnyOrder(200, 409, 409, 409, 409, 409);
        String saved = "new-" + statuses.indexOf(200);
        assertThat(api.values("/vo", CAPABILITY)).containsExactly(saved);
        assertThat(realm.admin("GET", "/admin-events?resourceTypes=GROUP", null)
                        .ok()
                        .tree())
                .singleElement()
                .asString()
                .contains(saved);
    }

    @Test
    void aBadValueSavesNothingButOneThatIsThereMayStay() {
        realm.set("/vo", CAPABILITY, "act:broken");
        String version = api.versionOf("/vo");

        assertThat(api.save("/vo", version, Map.of(CAPABILITY, List.of("good"), UNTIL, List.of("soon")))
                        .body())
                .contains(UNTIL, "neither a date");
        assertThat(api.save("/vo", version, Map.of("fabric.creator", List.of("me")))
                        .status())
                .isEqualTo(400);
        api.save("/vo", version, Map.of(CAPABILITY, List.of("act:broken", "good")))
                .ok();

        assertThat(api.values("/vo", CAPABILITY)).containsExactly("act:broken", "good");
    }

    @Test
    void anImportIsAllOrNothingAndAnExportComesBackUnchanged() {
        realm.set("/a", CAPABILITY, "kept");
        realm.group("/b~/c");
        String file = HEADER + "/a,capability,=1+1\n/a,until,30.06.2099\n/b~/c,hub,\"{\"\"path\"\":\"\""
                + "é".repeat(300) + "\"\",\"\"allow\"\":\"\"R\"\"}\"\n";

        assertThat(api.importCsv("", file + "/a,cas,reed /x\n").body())
                .contains("row 5", "reed", "nothing was imported");
        assertThat(api.importCsv("?dryRun=yes", file).status()).isEqualTo(400);
        String stale =
                api.importCsv("?dryRun=true", file).ok().tree().get("version").asText();
        realm.set("/b~/c", CAPABILITY, "theirs");
        assertThat(api.importCsv("?version=" + stale, file).status()).isEqualTo(409);
        assertThat(api.values("/a", CAPABILITY)).containsExactly("kept");

        assertThat(items(api.importCsv("", file), "/added")).containsExactly("true", "true", "true");
        assertThat(api.values("/a", UNTIL)).containsExactly("2099-06-30");
        assertThat(api.values("/b~/c", HUB)).singleElement().asString().contains("é".repeat(300));
        assertThat(items(api.importCsv("", file), "/value")).isEmpty();
        String export = api.get("/export").ok().body();
        assertThat(export).contains("\"'=1+1\"");
        assertThat(items(api.importCsv("?mode=replace", export), "/value")).isEmpty();

        api.importCsv("?mode=replace", HEADER + "/a,capability,only\n").ok();
        assertThat(api.values("/a", CAPABILITY)).containsExactly("only");
        assertThat(api.values("/a", UNTIL)).isEmpty();
        assertThat(api.values("/b~/c", CAPABILITY)).containsExactly("theirs");
    }

    @Test
    void aGrantWithBlanksAroundItIsStoredAsWithout() {
        Map<String, String> grants = Map.of(
                CAPABILITY,
                "vm:act:create",
                "entitlements.cas",
                "read /store/*",
                "entitlements.arpa2",
                "%R //products/",
                "entitlements.role",
                "admins",
                UNTIL,
                "2099-06-30",
                HUB,
                "{\"path\":\"photos\",\"allow\":\"R\"}");

        grants.forEach((attribute, grant) -> {
            String address = api.group("/vo") + "/grants/" + attribute;
            String clean = api.call("PUT", address, Map.of("values", List.of(grant)))
                    .ok()
                    .body();
            String padded = " \t\u00A0" + grant + "\u00A0 \r\n";

            assertThat(api.call("PUT", address, Map.of("values", List.of(padded)))
                            .ok()
                            .body())
                    .isEqualTo(clean);
            assertThat(api.save("/vo", api.versionOf("/vo"), Map.of(attribute, List.of(padded, grant)))
                            .status())
                    .isEqualTo(200);
            assertThat(api.get(address).ok().body()).isEqualTo(clean);
            assertThat(items(
                            api.importCsv(
                                    "", HEADER + "/vo," + attribute + ",\"" + padded.replace("\"", "\"\"") + "\""),
                            "/value"))
                    .isEmpty();
        });
    }

    @Test
    void setUpLogsWhatItCreatesAndNothingElse() {
        realm.admin("PUT", "/events/config", Map.of("adminEventsEnabled", true, "adminEventsDetailsEnabled", true))
                .ok();
        Api installer = Api.user(api.server(), realm, "installer", "manage-realm", "manage-clients", "manage-users");
        Function<String, Integer> setUp = audience -> installer
                .call(
                        "POST",
                        "/set-up",
                        Map.of(
                                "namespace",
                                Mapper.NAMESPACE,
                                "authority",
                                Mapper.AUTHORITY,
                                "audiences",
                                List.of(audience)))
                .status();

        assertThat(Stream.of("email", "wiki", "wiki", "vault").map(setUp)).containsExactly(400, 200, 200, 200);

        JsonNode newestFirst = realm.admin("GET", "/admin-events?resourcePath=entitlements/set-up", null)
                .ok()
                .tree();
        assertThat(newestFirst).hasSize(2).allSatisfy(event -> {
            assertThat(event.at("/authDetails/userId").asText()).isEqualTo(realm.user("installer"));
            assertThat(event.get("operationType").asText() + " "
                            + event.get("resourceType").asText())
                    .isEqualTo("UPDATE REALM");
        });
        assertThat(newestFirst.at("/0/representation").asText())
                .contains("vault")
                .doesNotContain("wiki", "fabric");
        assertThat(newestFirst.at("/1/representation").asText())
                .contains("wiki", "eduperson_entitlement", "/fabric/projects");
    }

    @Test
    void aRefusedSetUpLeavesNothingAndNoneTrustsWhatUsersTyped() {
        Map<String, Object> profile = new HashMap<>(
                realm.admin("GET", "/users/profile", null).ok().object().asMap());
        profile.put("unmanagedAttributePolicy", "ENABLED");
        realm.admin("PUT", "/users/profile", profile).ok();
        Map<String, Object> settings = new HashMap<>(
                Map.of("namespace", Mapper.NAMESPACE, "authority", Mapper.AUTHORITY, "audiences", List.of("email")));

        assertThat(api.call("POST", "/set-up", settings).body()).contains("does not add that audience");
        assertThat(realm.admin("GET", "/client-scopes", null).ok().body()).doesNotContain("aarc");
        settings.remove("audiences");
        api.call("POST", "/set-up", settings).ok();

        assertThat(api.call("POST", "/set-up", settings).ok().body())
                .contains("fabric")
                .doesNotContain("\"created\":true");
        assertThat(items(api.get("/health"), "/kind", "/place")).contains("editableIdentity eppn");
    }
}
