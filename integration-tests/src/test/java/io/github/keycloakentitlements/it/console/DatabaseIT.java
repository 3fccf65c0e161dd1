package io.github.keycloakentitlements.it.console;

import static io.github.keycloakentitlements.it.console.Api.CAPABILITY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fabric.Portal;
import io.github.keycloakentitlements.it.fixture.AsOperated;
import io.github.keycloakentitlements.it.fixture.Http;
import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Together;
import java.net.URLEncoder;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Input and races that one database takes and another does not. */
@OnKeycloak
@Tag("operated")
class DatabaseIT {
    private static final String EMOJI = "\uD83D\uDE00";

    private final TestRealm realm;
    private final Api api;

    DatabaseIT(KeycloakServer server, TestRealm realm) {
        this.realm = realm;
        this.api = Api.master(server, realm);
    }

    @Test
    void ofWritesOnOneVersionOneIsStoredWhicheverRoutesTheyTake() {
        String values = api.group("/vo") + "/grants/" + CAPABILITY;
        for (int round = 0; round < 3; round++) {
            String prefix = "vm-" + round + "-";
            IntFunction<String> file = n -> "group,attribute,value\n/vo,capability," + prefix + n + "\n";
            String version = api.versionOf("/vo");
            String ofFile = api.importCsv("?dryRun=true", file.apply(0))
                    .ok()
                    .tree()
                    .get("version")
                    .asText();

            List<Integer> statuses = Together.run(
                    6,
                    n -> (switch (n % 3) {
                                case 0 ->
                                    api.call("PUT", values, Map.of("version", version, "values", List.of(prefix + n)));
                                case 1 -> api.save("/vo", version, Map.of(CAPABILITY, List.of(prefix + n)));
                                default -> api.importCsv("?mode=replace&version=" + ofFile, file.apply(n));
                            })
                            .status());

            assertThat(statuses).containsExactlyInAnyOrder(200, 409, 409, 409, 409, 409);
            assertThat(api.values("/vo", CAPABILITY)).containsExactly(prefix + statuses.indexOf(200));
        }
    }

    @Test
    void simultaneousWritesWithNoVersionNeverMixAndAdditionsAllCount() {
        String values = api.group("/vo") + "/grants/" + CAPABILITY;
        assertThat(Together.run(
                        6,
                        n -> api.call("PUT", values, Map.of("values", List.of("vm-" + n)))
                                .status()))
                .containsOnly(200);
        assertThat(api.values("/vo", CAPABILITY)).hasSize(1);

        assertThat(Together.run(
                        6,
                        n -> api.importCsv("", "group,attribute,value\n/vo,capability,wiki-" + n)
                                .status()))
                .containsOnly(200);
        assertThat(api.values("/vo", CAPABILITY)).hasSize(7);
    }

    @Test
    void setUpTakesSeveralClicks() {
        Map<String, Object> settings =
                Map.of("namespace", Mapper.NAMESPACE, "authority", Mapper.AUTHORITY, "audiences", List.of("wiki"));

        assertThat(Together.run(4, n -> Portal.outcome(api.call("POST", "/set-up", settings))))
                .contains("200")
                .isSubsetOf("200", "409 conflict");
        assertThat(api.call("POST", "/set-up", settings).ok().body()).doesNotContain("\"created\":true");
    }

    @Test
    void anEmojiIsStoredAsItIsOrRefusedWithTheValue() {
        realm.set("/vo", "entitlements.cas", "read /old");
        String grant = "read /store/" + EMOJI;
        for (Http.Reply reply : List.of(
                api.save("/vo", api.versionOf("/vo"), Map.of("entitlements.cas", List.of(grant))),
                api.importCsv("?mode=replace", "group,attribute,value\n/vo,cas," + grant))) {
            assertThat(reply.status()).as(reply.body()).isEqualTo(AsOperated.ON ? 400 : 200);
            assertThat(reply.body()).contains(AsOperated.ON ? "U+1F600" : "version");
        }
        assertThat(api.values("/vo", "entitlements.cas")).containsExactly(AsOperated.ON ? "read /old" : grant);
    }

    @Test
    void noIdOrNameBreaksALookUp() {
        Portal portal = new Portal(realm);
        String user = "/users/" + realm.user("operator", Portal.OPERATORS);
        portal.create("operator", "optics").ok();
        for (String odd : List.of("\0", "a\0b", EMOJI, "x".repeat(300))) {
            String encoded = URLEncoder.encode(odd, UTF_8);
            assertThat(List.of(
                            api.get("/groups/" + encoded),
                            api.get("/groups?parent=" + encoded),
                            api.call(
                                    "PUT", "/groups/" + encoded + "/grants/" + CAPABILITY, Map.of("values", List.of())),
                            api.get("/users/" + encoded),
                            api.get(user + "?client=" + encoded),
                            api.get(user + "/token?client=" + encoded),
                            api.call(
                                    "POST",
                                    "/set-up",
                                    Map.of(
                                            "namespace",
                                            Mapper.NAMESPACE,
                                            "authority",
                                            Mapper.AUTHORITY,
                                            "clients",
                                            List.of(odd))),
                            portal.call("operator", "GET", "/" + encoded, null),
                            portal.add("operator", "/optics/members", odd),
                            portal.call("operator", "DELETE", "/optics/members/" + encoded, null)))
                    .allSatisfy(reply -> assertThat(reply.status())
                            .as(reply.response().toString())
                            .isIn(400, 404));
            assertThat(api.get("/users?search=" + encoded).status()).isIn(200, 400);
        }
    }

    @Test
    void onlyTheExactIdOrNameFindsAGroupOrAPerson() {
        Portal portal = new Portal(realm);
        realm.user("operator", Portal.OPERATORS);
        String zoe = realm.user("zoe");
        portal.create("operator", "optics").ok();
        String vo = realm.group("/vo");

        for (String other : List.of(vo.toUpperCase(Locale.ROOT), vo + "%20")) {
            assertThat(api.call("PUT", "/groups/" + other + "/grants/" + CAPABILITY, Map.of("values", List.of("wiki")))
                            .status())
                    .isEqualTo(404);
        }
        assertThat(Portal.outcome(portal.add("operator", "/optics/members", "zoë")))
                .isEqualTo("404 unknown_user");
        portal.add("operator", "/optics/members", "Zoe").ok();
        assertThat(Portal.outcome(
                        portal.call("operator", "DELETE", "/optics/members/" + zoe.toUpperCase(Locale.ROOT), null)))
                .isEqualTo("404 unknown_user");
    }
}
