package io.github.keycloakentitlements.it.files;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.demo.internal.CodeLogin;
import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.Programs;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Tokens;
import io.github.keycloakentitlements.policy.cas.CasPolicy;
import io.github.keycloakentitlements.policy.cas.FileGrant;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@OnKeycloak
@Tag("operated")
class CasMapperIT {
    private static final Mapper CAS = Mapper.of("cas-policy-mapper");
    private static final String ATTRIBUTE = "entitlements.cas";

    @Test
    void inheritedGrantsBecomeOneCompactPolicyThatEndsWithThem(TestRealm realm) {
        Instant end = Instant.now().plusSeconds(200).truncatedTo(ChronoUnit.SECONDS);
        realm.set("/vo", ATTRIBUTE, "read /store/*", "read /a/../b", "read /x\nOBJECT_NAME=/*");
        realm.set("/vo/mc", ATTRIBUTE, "read,write /store/mc/*");
        realm.set("/vo/mc", "entitlements.until", end.toString());
        realm.set("/past", ATTRIBUTE, "read /*");
        realm.set("/past", "entitlements.until", "2020-01-01");
        realm.user("alice", "/vo/mc", "/past");

        Tokens tokens = realm.client(CAS).signIn("alice");

        assertThat(grantsIn(tokens)).containsExactly("read /store/*", "write /store/mc/*");
        assertThat(Tokens.expiry(tokens.access())).isEqualTo(end);
        assertThat(realm.logged("the grant is skipped")).hasSize(2);

        realm.deleteGroup("/vo/mc");
        assertThat(tokens.introspection().value("cas_policy")).isEmpty();
        assertThat(tokens.refresh().everywhere("cas_policy")).isNull();
    }

    @Test
    void releaseIntersectsAndInstancesAddUp(TestRealm realm) {
        realm.set("/a", ATTRIBUTE, "read /*", "write /storefront/*", "create ftp://other.example/b/*");
        realm.set("/b", ATTRIBUTE, "lookup /*", "delete ftp://other.example/*");
        realm.user("alice", "/a", "/b");
        TestClient client = realm.client(
                CAS.with("groups", "/a").with("release", "/store"),
                CAS.with("groups", "/b").with("release", "grid.example"));

        assertThat(grantsIn(client.signIn("alice"))).containsExactly("read /store/*", "lookup ftp://grid.example/*");
        assertThat(client.add(CAS.with("release", "store/mc")).body()).contains("(release)");
    }

    @Test
    void theDemoHasTheExampleAndExplainsIt(KeycloakServer server) throws IOException {
        String issuer = server.url() + "/realms/demo";
        String token = new CodeLogin(issuer, "demo-app")
                .signIn("alice", "alice")
                .getAccessToken()
                .getValue();

        assertThat(Programs.cli(token, "explain", "--issuer", issuer, "--audience", "myserver.edu")
                        .output())
                .startsWith("VERIFIED")
                .contains(
                        "has read, lookup on \"ftp://myserver.edu/etc/grid-security/gridmap\"",
                        "has read, lookup, write on \"ftp://myserver.edu/tmp/foo\"",
                        "has read, lookup, write on \"ftp://myserver.edu/tmp/bar\"",
                        "has read, lookup on \"ftp://myserver.edu/home/user\" and all below it",
                        "has chdir on \"ftp://myserver.edu/\" and all below it");
    }

    private static List<String> grantsIn(Tokens tokens) {
        return CasPolicy.parse((String) tokens.everywhere("cas_policy")).grants().stream()
                .map(FileGrant::toString)
                .toList();
    }
}
