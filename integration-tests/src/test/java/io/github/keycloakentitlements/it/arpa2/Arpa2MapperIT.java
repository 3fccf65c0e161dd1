package io.github.keycloakentitlements.it.arpa2;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Tokens;
import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.arpa2.AccessName;
import io.github.keycloakentitlements.policy.arpa2.Arpa2Language;
import io.github.keycloakentitlements.policy.arpa2.Domain;
import io.github.keycloakentitlements.policy.arpa2.Rights;
import io.github.keycloakentitlements.policy.arpa2.internal.AccessClaim;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.verifier.Access;
import io.github.keycloakentitlements.verifier.VerificationException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@OnKeycloak
@Tag("operated")
class Arpa2MapperIT {
    private static final String CLAIM = "arpa2_access";
    private static final String RULES = "entitlements.arpa2";
    private static final String UNTIL = "entitlements.until";
    private static final Mapper MAPPER = Mapper.of("arpa2-access-mapper").with("domain", "example.org");

    private final TestRealm realm;

    Arpa2MapperIT(TestRealm realm) {
        this.realm = realm;
        realm.set("/staff", RULES, "~@example.org %RW //products/v1.2/", "~bob@example.org %A //products/v1.2/");
        realm.user("alice", "/staff");
    }

    @Test
    void rulesOfTwoGroupsAddUpAndTheMostConcreteWins() throws Exception {
        realm.set("/a", RULES, "=gcooks+chef@example.org %R //menu/Café du jour", "%K //products/v1.2/");
        realm.set("/b/sub", RULES, "%W //menu/Café du jour");
        TestClient client = realm.client(MAPPER);
        assertThat(rights(client, "//products/v1.2/")).isEqualTo("WRV");

        realm.user("alice", "/a", "/b/sub");
        Tokens tokens = client.signIn("alice");

        assertThat(tokens.everywhere(CLAIM)).isEqualTo(Json.parseObject("""
                {"identity": "alice@example.org", "domain": "example.org", "rules": {
                  "//menu/Café du jour": ["~alice@example.org %W", "~alice@example.org =gcooks+chef@example.org %R"],
                  "//products/v1.2/": ["~@example.org %WR", "~alice@example.org %K"]}}"""));
        AccessName menu = new AccessName("//menu/Café du jour");
        assertThat(verify(tokens, "example.org").can(Rights.parse("RW"), menu).details())
                .isEqualTo(Map.of("rights", "WRV", "actor", "cooks+chef@example.org"));
        assertThat(rights(client, "//products/v1.2/")).isEqualTo("KV");
        assertThat(verify(tokens, "example.net").can(Rights.parse("V"), menu).permitted())
                .isFalse();

        realm.deleteGroup("/b");
        assertThat(Json.print(tokens.refresh().everywhere(CLAIM))).doesNotContain("alice@example.org %W");
    }

    @Test
    void aRuleOutsideTheGroupsThatAreReadMasksButNeverGrants() throws Exception {
        realm.set("/other", RULES, "%A //products/v1.2/", "%R //secret/plans");
        realm.user("alice", "/other");
        TestClient client = realm.client(MAPPER.with("groups", "/staff"));

        assertThat(rights(client, "//products/v1.2/")).isEqualTo("V");
        assertThat(Json.print(client.signIn("alice").everywhere(CLAIM))).doesNotContain("secret");
    }

    @Test
    void aMaskOutlivesAnUnreadableExpiryButNotOneThatHasPassed() throws Exception {
        realm.set("/guests", RULES, "%K //products/v1.2/");
        realm.user("alice", "/guests");
        TestClient client = realm.client(MAPPER);
        Instant end = Instant.now().plusSeconds(120).truncatedTo(ChronoUnit.SECONDS);

        realm.set("/guests", UNTIL, end.toString());
        assertThat(Tokens.expiry(client.signIn("alice").access())).isEqualTo(end);
        realm.set("/guests", UNTIL, "soon");
        assertThat(rights(client, "//products/v1.2/")).isEqualTo("V");
        realm.set("/guests", UNTIL, "2020-01-01");
        assertThat(rights(client, "//products/v1.2/")).isEqualTo("WRV");
    }

    @Test
    void instancesGiveTheUnionOfWhatEachReleasesByWholeSegments() {
        realm.set("/a", RULES, "%R //a/x", "%R //a/x/y", "%R //a/xy", "%R //products/other");
        realm.user("alice", "/a");

        Object claim = realm.client(
                        MAPPER.with("groups", "/a").with("release", "//a/x"),
                        MAPPER.with("groups", "/staff").with("release", "//products"))
                .signIn("alice")
                .everywhere(CLAIM);

        assertThat(AccessClaim.read(Claims.of(Map.of(CLAIM, claim))).rules())
                .containsOnlyKeys("//a/x", "//a/x/y", "//products/v1.2/");
    }

    @Test
    void whatCannotBeReadOrDoesNotAgreeWithholdsTheClaim() {
        assertThat(claimFrom(MAPPER, MAPPER.with("domain", "example.net"))).isNull();
        assertThat(realm.logged("differ in domain")).hasSize(1);

        realm.user("alice", "/other");
        realm.set("/other", RULES, "=gcooks+chef@example.net %R //a/x");
        assertThat(claimFrom(MAPPER)).isNull();

        realm.set("/other", RULES, "%v //products/v1.2/");
        assertThat(claimFrom(MAPPER.with("groups", "/staff"), MAPPER.with("groups", "/a")))
                .isNull();
        assertThat(realm.logged("a letter outside")).singleElement().asString().contains("/other", "withheld");
    }

    @Test
    void theIdentityIsAVerifiedAddressOrAnAttributeThatUsersCannotEdit() {
        realm.updateUser("alice", Map.of("email", "+smtp@example.org"));
        realm.updateUser("alice", Map.of("emailVerified", true));
        assertThat(claimFrom(MAPPER)).isNull();
        realm.updateUser("alice", Map.of("email", "alice@example.org", "emailVerified", false));
        assertThat(claimFrom(MAPPER)).isNull();

        Mapper byAttribute = MAPPER.with("identity.attribute", "arpa2");
        realm.declareUserAttribute("arpa2", "admin");
        realm.updateUser("alice", Map.of("attributes", Map.of("arpa2", List.of("+SMTP@example.org"))));
        assertThat(claimFrom(byAttribute))
                .isEqualTo(Map.of("identity", "+smtp@example.org", "domain", "example.org", "rules", Map.of()));
        realm.declareUserAttribute("arpa2", "admin", "user");
        assertThat(claimFrom(byAttribute)).isNull();
    }

    @Test
    void badSettingsAreRefused() {
        TestClient client = realm.client();

        assertThat(client.add(MAPPER.with("domain", "")).body()).contains("(domain): a value is required");
        assertThat(client.add(MAPPER.with("release", "/inbox")).body()).contains("(release)", "cannot have rules");
    }

    private Object claimFrom(Mapper... mappers) {
        return realm.client(mappers).signIn("alice").everywhere(CLAIM);
    }

    private static Object rights(TestClient client, String name) throws VerificationException {
        return verify(client.signIn("alice"), "example.org")
                .decide(Request.of("V", "document", name))
                .details()
                .get("rights");
    }

    private static Access verify(Tokens tokens, String domain) throws VerificationException {
        return tokens.client()
                .verifier()
                .language(Arpa2Language.forDomain(new Domain(domain)))
                .build()
                .verify(tokens.accessToken());
    }
}
