package io.github.keycloakentitlements.it.services;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.Http;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@OnKeycloak
@Tag("once")
class NginxIT {
    @Test
    void guardsFilesAndShutsOutSomeoneWhoLeavesTheGroup(TestRealm realm, @TempDir Path folder) throws Exception {
        realm.set("/vo", "entitlements.cas", "read /vo/*");
        realm.user("alice", "/vo");
        TestClient client = realm.client(Mapper.of("cas-policy-mapper"));
        String token = client.signIn("alice").accessToken();

        try (GuardedFiles files =
                new GuardedFiles(folder, client, "--introspect-as", client.clientId(), "--cache-seconds", "1")) {
            files.put("/files/vo/f", "/files/secret");

            assertThat(files.get("/files/vo/f", token).ok().body()).isEqualTo("/files/vo/f");
            assertThat(outcome(files.get("/files/vo/f", null))).startsWith("401 Bearer");
            assertThat(outcome(files.get("/files/secret", token)))
                    .startsWith("403 Bearer")
                    .contains("insufficient_scope");
            for (String trick : List.of("/files/vo/../secret", "/files/vo/%2e%2e/secret", "/files/vo/..%2Fsecret")) {
                assertThat(files.get(trick, token).status()).as(trick).isEqualTo(403);
            }
            assertThat(Http.send(HttpRequest.newBuilder(URI.create(files.url("/files/secret")))
                                    .headers(
                                            "Authorization",
                                            "Bearer " + token,
                                            "X-Original-URI",
                                            "/files/vo/f",
                                            "X-Forwarded-Uri",
                                            "/files/vo/f"))
                            .status())
                    .isEqualTo(403);

            files.get("/files/vo/f", token).ok();
            realm.leave("alice", "/vo");
            Thread.sleep(1000);
            assertThat(files.get("/files/vo/f", token).status()).isEqualTo(403);

            assertThat(files.guard().stop()).isEqualTo(143);
            assertThat(files.guard().output().lines().skip(1))
                    .isNotEmpty()
                    .allMatch(line -> line.startsWith("{") && !line.contains("eyJ"));
            assertThat(files.get("/files/vo/f", token).status()).isEqualTo(503);
        }
    }

    private static String outcome(Http.Reply reply) {
        return reply.status() + " "
                + reply.response().headers().firstValue("WWW-Authenticate").orElse("");
    }
}
