package io.github.keycloakentitlements.it.console;

import static io.github.keycloakentitlements.it.console.Api.CAPABILITY;
import static io.github.keycloakentitlements.it.console.Api.items;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.Http;
import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@OnKeycloak
class ApiLimitsIT {
    private static final String HEADER = "group,attribute,value\n";

    private final TestRealm realm;
    private final Api api;

    ApiLimitsIT(KeycloakServer server, TestRealm realm) {
        this.realm = realm;
        this.api = Api.master(server, realm);
        realm.set("/vo", CAPABILITY, "kept");
    }

    @Test
    void aBodyPastALimitIsRefusedWithItsCauseAndChangesNothing() {
        String values = api.group("/vo") + "/grants/" + CAPABILITY;
        Object nested = "x";
        for (int i = 0; i < 300; i++) {
            nested = List.of(nested);
        }

        refused(api.call("PUT", values, Map.of("values", List.of("x".repeat(1 << 20)))), "larger than 1048576 bytes");
        refused(api.call("PUT", values, Map.of("values", nested)), "nesting depth");
        refused(api.call("PUT", values, Map.of("values", List.of("x".repeat(70_000)))), "values[0]");
        refused(api.call("PUT", values, Map.of("values", names(10_001))), "at most 10000 values");
        refused(api.save("/vo", api.versionOf("/vo"), Map.of(CAPABILITY, names(10_001))), "at most 10000 values");
        refused(setUp("audiences", names(101)), "audiences has more than 100");
        refused(setUp("clients", names(101)), "clients has more than 100");
        refused(setUp("domain", "x".repeat(1001)), "domain has more than 1000");
        assertThat(api.values("/vo", CAPABILITY)).containsExactly("kept");
    }

    @Test
    void anImportMayFillAGroupButNotOverfillIt() {
        refused(api.importCsv("", HEADER + " ".repeat(8 << 20)), "larger than 8388608 bytes");
        refused(api.importCsv("", HEADER + rows(100_001)), "row 100002: the file has more than 100000 rows");
        refused(api.importCsv("", HEADER + rows(10_000)), "at most 10000 values");
        assertThat(api.values("/vo", CAPABILITY)).containsExactly("kept");

        api.importCsv("", HEADER + rows(9_999)).ok();

        assertThat(api.values("/vo", CAPABILITY)).hasSize(10_000);
        assertThat(items(api.importCsv("?mode=replace", api.get("/export").ok().body()), "/value"))
                .isEmpty();
    }

    @Test
    void searchesAndPagesHaveLimits() {
        realm.user("alice");

        assertThat(items(api.get("/users?max=200&search=" + "a+".repeat(250)), "/username"))
                .containsExactly("alice");
        for (String list : List.of("/users", "/groups")) {
            refused(api.get(list + "?search=" + "a".repeat(501)), "at most 500 characters");
            assertThat(api.get(list + "?search=a%00b").status()).isEqualTo(400);
            refused(api.get(list + "?max=201"), "max must be a whole number from 1 to 200");
            refused(api.get(list + "?first=1000000000"), "first must be a whole number");
            assertThat(items(api.get(list + "?first=999999999"), "/id")).isEmpty();
        }
    }

    private Http.Reply setUp(String member, Object value) {
        return api.call(
                "POST", "/set-up", Map.of("namespace", Mapper.NAMESPACE, "authority", Mapper.AUTHORITY, member, value));
    }

    private static List<String> names(int count) {
        return IntStream.range(0, count).mapToObj(n -> "vm-" + n).toList();
    }

    private static String rows(int count) {
        return names(count).stream()
                .map(name -> "/vo,capability," + name + "\n")
                .collect(Collectors.joining());
    }

    private static void refused(Http.Reply reply, String cause) {
        assertThat(reply.body()).contains(cause);
        assertThat(reply.status()).isEqualTo(400);
    }
}
