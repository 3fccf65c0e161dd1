package io.github.keycloakentitlements.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.verifier.MockIssuer;
import io.github.keycloakentitlements.verifier.MockIssuerClient;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ServeForwardAuthTest {
    private static final String RULES = """
            rules:
              - {methods: GET, path: /files/public/admin, action: hold, type: entitlement, resource: "urn:example:ri.org:group:admins"}
              - {methods: [GET, HEAD], path: "/files/{*rest}", action: read, type: file, resource: "/{*rest}"}
              - {methods: delete, path: "/vms/{name}", action: delete, resource: "urn:example:ri.org:res:vm:{name}"}
              - {methods: POST, path: "/{project}/slices", action: create, type: slice, resource: new, properties: {project: "{project}"}}
            """;

    @AutoClose
    private static final MockIssuer ISSUER = new MockIssuer();

    private static final String BEARER = "Authorization: Bearer "
            + ISSUER.token(
                    "sub",
                    "zoë\r\nX: 1",
                    "wlcg.ver",
                    "1.0",
                    "scope",
                    "storage.read:/public",
                    "entitlements",
                    "urn:example:ri.org:res:vm:mine:act:delete",
                    "fabric_project",
                    List.of("p"));

    @TempDir
    static Path folder;

    @AutoClose
    private static Served nginx;

    @AutoClose
    private static Served traefik;

    @AutoClose
    private static Served envoy;

    @BeforeAll
    static void start() throws IOException {
        nginx = new Served("--site", site("proxy: nginx\norigin: https://files.example\n" + RULES), "--audit");
        traefik = new Served("--site", site("proxy: traefik\nfrom: [10.0.0.0/8, 127.0.0.0/8, '::1']\n" + RULES));
        envoy = new Served("--site", site("proxy: envoy\n" + RULES));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GET    | /files/public/f                 | 200
            HEAD   | /files/public/f?x=/../..;%zz    | 200
            GET    | /files/public/                  | 200
            GET    | /files/public/caf%C3%A9%20a+b   | 200
            GET    | /files/public/100%25.txt        | 200
            GET    | /files/publicity                | 403
            GET    | /files/                         | 403
            PUT    | /files/public/f                 | 403
            GET    | /files/public/admin             | 403
            GET    | /files/public/admin/            | 403
            GET    | /files/public/%61dmin           | 403
            HEAD   | /files/public/admin             | 403
            DELETE | /vms/mine                       | 200
            DELETE | /vms/yours                      | 403
            DELETE | /vms/mine%3Aact%3Adelete        | 403
            POST   | /p/slices                       | 200
            POST   | /q/slices                       | 403
            GET    | /health                         | 403
            """)
    void theFirstRuleThatMatchesDecidesForEachProxy(String method, String target, int status) {
        assertThat(askAll(method, target, BEARER)).containsOnly(status);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../secret",
                "../../../health",
                "%2e%2e/secret",
                ".%2E/secret",
                "./f",
                "/f",
                "a%2Fb",
                "a%5Cb",
                "a\\b",
                "..;/secret",
                "f;x=1",
                "%252e%252e/secret",
                "f%00",
                "f%0A",
                "f%",
                "f%zz",
                "%u002e",
                "%C0%AE%C0%AE/secret",
                "%FF",
                "é",
                "f#x",
                "f%23x",
                "f%3Fx",
                "..%20/secret",
                "a b"
            })
    void refusesAPathThatCouldBeReadInTwoWays(String rest) {
        assertThat(askAll("GET", "/files/public/" + rest, BEARER)).containsOnly(403);
    }

    @Test
    void believesOnlyItsOwnProxysHeaders() throws IOException {
        String[] forNginx = {"X-Original-Method: GET", "X-Original-URI: /files/public/f"};
        String[] forTraefik = {"X-Forwarded-Method: GET", "X-Forwarded-Uri: /files/public/f"};

        assertThat(askNginx("GET", "/files/secret", with(forTraefik, BEARER)).status())
                .isEqualTo(403);
        assertThat(nginx.send("GET /forward-auth", "", with(forTraefik, BEARER)).status())
                .isEqualTo(403);
        assertThat(traefik.send("GET /forward-auth", "", with(forNginx, BEARER)).status())
                .isEqualTo(403);
        assertThat(envoy.send("GET /forward-auth/files/secret", "", with(forNginx, with(forTraefik, BEARER)))
                        .status())
                .isEqualTo(403);
        assertThat(askNginx("GET", "/files/public/f", BEARER, "X-Original-URI: /files/secret")
                        .status())
                .isEqualTo(403);
        assertThat(askAll("GET", "/files/public/f", BEARER, "X-HTTP-Method-Override: DELETE"))
                .containsOnly(403);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "X-Original-URL: /files/secret",
                "X_Rewrite_URL: /files/secret",
                "x_http_method_override: DELETE",
                "X.HTTP.Method: DELETE",
                "X_Auth_User: root",
                "x-auth_user: root"
            })
    void refusesEverySpellingOfAHeaderThatChangesTheRequest(String header) {
        assertThat(askAll("GET", "/files/public/f", BEARER, header)).containsOnly(403);
    }

    @Test
    void leavesItToTheProxyToReplaceTheUsersHeader() {
        assertThat(askAll("GET", "/files/public/f", BEARER, "x-auth-user: root"))
                .containsOnly(200);
    }

    @Test
    void believesOnlyItsOwnProxysAddress() throws Exception {
        try (Served elsewhere = new Served("--site", site("proxy: envoy\nfrom: 192.0.2.1\n" + RULES))) {
            Served.Answer answer =
                    elsewhere.send("GET /forward-auth/files/public/f", "", BEARER, "X-Forwarded-For: 192.0.2.1");

            assertThat(answer.status()).isEqualTo(403);
            assertThat(answer.body()).contains("not among the proxy's addresses");
        }
    }

    @Test
    void answersWithFourStatusesOnly() {
        String marked = "Authorization: Bearer " + ISSUER.token("_claim_names", Map.of("cas_policy", "src"));

        assertThat(askAll("GET", "/files/public/f")).containsOnly(401);
        assertThat(askAll("GET", "/files/public/f", "Authorization: Bearer x")).containsOnly(401);
        assertThat(askAll("GET", "/files/public/f", BEARER, BEARER)).containsOnly(401);
        assertThat(askAll("GET", "/files/public/f", marked)).containsOnly(503);
        assertThat(askAll("GET", "/files/public/f", BEARER, "Bad Header: 1")).containsOnly(403);
    }

    @Test
    void challengesAsTheRfcsSayAndNamesTheUserSafely() {
        assertThat(askNginx("GET", "/files/f").headers().get("WWW-Authenticate"))
                .startsWith("Bearer realm=")
                .contains(", DPoP algs=")
                .doesNotContain("error");
        assertThat(askNginx("GET", "/files/%C3%A9%22", BEARER).headers().get("WWW-Authenticate"))
                .matches("Bearer realm=\"api\", error=\"insufficient_scope\", error_description=\"[ !#-\\[\\]-~]+\"");
        assertThat(askNginx("GET", "/files/public/f", BEARER).headers())
                .containsEntry("X-Auth-User", "zo%C3%AB%0D%0AX:%201")
                .doesNotContainKey("X");
        askNginx("GET", "/other?access_token=eyJ", BEARER);
        assertThat(nginx.output()).contains("no rule covers").doesNotContain("eyJ");
    }

    @Test
    void aDpopProofMustNameTheConfiguredOrigin() {
        MockIssuerClient client = new MockIssuerClient();
        String token = ISSUER.token("wlcg.ver", "1.0", "scope", "storage.read:/", "cnf", client.binding());
        String[] good = {
            "Authorization: DPoP " + token, "DPoP: " + client.proof(token, "GET", "https://files.example/files/f")
        };
        String[] forAnother = {
            good[0],
            "DPoP: " + client.proof(token, "GET", "https://other.example/files/f"),
            "X-Forwarded-Host: other.example"
        };

        assertThat(askAll("GET", "/files/f?a=1", good)).containsExactly(200, 401, 401);
        assertThat(askNginx("GET", "/files/f", good).headers().get("WWW-Authenticate"))
                .startsWith("DPoP ")
                .contains("invalid_dpop_proof", "used before");
        assertThat(askNginx("GET", "/files/f", forAnother).status()).isEqualTo(401);
        assertThat(askNginx("GET", "/files/f", good[0]).status()).isEqualTo(401);
        assertThat(askNginx("GET", "/files/f", "Authorization: Bearer " + token, good[1])
                        .status())
                .isEqualTo(401);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {proxy: apache, rules: []}                                                                     | proxy: "apache" is not one of
            {proxy: nginx}                                                                                 | rules: is missing
            {proxy: nginx, from: proxy.example, rules: []}                                                 | from: "proxy.example" is not an IP address
            {proxy: nginx, origin: files.example, rules: []}                                               | origin: "files.example" is not an address
            {proxy: nginx, rules: [{methods: GET, path: /a/*, action: read, type: file, resource: /a}]}    | rules[0].path: "/a/*" is not like
            {proxy: nginx, rules: [{methods: GET, path: /a, action: read, type: file, resource: "/{x}"}]}  | rules[0]: uses {x}, which its path lacks
            {proxy: nginx, rules: [{methods: GET, path: /a, action: read, type: files, resource: /a}]}     | rules[0].resource: resource.type "files"
            {proxy: nginx, rules: [{methods: GET PUT, path: /a, action: read, type: file, resource: /a}]}  | rules[0].methods: "GET PUT" is not one
            """)
    void aBadSectionStopsItWithThePlace(String section, String message) throws IOException {
        Run run = Run.of("", "serve", "--port", "0", "--site", site(section));

        assertThat(run.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(run.err()).containsPattern("yaml:[45]: ").contains("forwardAuth." + message);
        assertThat(Run.of("", "lint", site(section)).status()).isEqualTo(Main.FAILED);
    }

    private static String site(String section) throws IOException {
        String yaml = "issuer: %s\naudience: dashboard\naarc: {namespaces: [urn:example:ri.org]}\nforwardAuth:\n%s"
                .formatted(ISSUER.url(), section.indent(2));
        return Files.writeString(Files.createTempFile(folder, "site", ".yaml"), yaml)
                .toString();
    }

    private static Served.Answer askNginx(String method, String target, String... headers) {
        return nginx.send(
                "GET /forward-auth", "", with(headers, "X-Original-Method: " + method, "X-Original-URI: " + target));
    }

    private static List<Integer> askAll(String method, String target, String... headers) {
        return List.of(
                askNginx(method, target, headers).status(),
                traefik.send(
                                "GET /forward-auth",
                                "",
                                with(headers, "X-Forwarded-Method: " + method, "X-Forwarded-Uri: " + target))
                        .status(),
                envoy.send(method + " /forward-auth" + target, "", headers).status());
    }

    private static String[] with(String[] headers, String... more) {
        return Stream.concat(Stream.of(headers), Stream.of(more)).toArray(String[]::new);
    }
}
