package io.github.keycloakentitlements.it.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.Http;
import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Tokens;
import io.github.keycloakentitlements.policy.Claims;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Tokens stay within their budget, and what is left out can be fetched whole. */
@OnKeycloak
class BudgetIT {
    private static final String BUDGET = "entitlements.token.budget";
    private static final String CLAIM = "eduperson_entitlement";
    private static final String CAPABILITY = "entitlements.capability";

    @Test
    void aListThatDoesNotFitIsLeftOutMarkedAndFetchedWhole(TestRealm realm) {
        grant(realm, CAPABILITY, "vm%04d", 1_000);
        realm.user("alice", "/fabric/projects/optics/members");
        TestClient client = realm.client(Mapper.aarc(), Mapper.fabric());

        Tokens tokens = client.signIn("alice").refresh();

        assertThat(List.of(tokens.accessToken(), tokens.idToken())).allMatch(token -> token.length() < 7_000);
        for (Claims token : List.of(tokens.access(), tokens.id())) {
            assertThat(token.value(CLAIM)).isEmpty();
            assertThat(token.value("_claim_names")).contains(Map.of(CLAIM, "src"));
            assertThat(token.value("_claim_sources"))
                    .contains(Map.of("src", Map.of("endpoint", client.endpoint("/userinfo"))));
        }
        for (Claims fetched : List.of(tokens.userinfo(), tokens.introspection())) {
            assertThat(fetched.strings(CLAIM)).hasSize(1_000);
            assertThat(fetched.asMap()).doesNotContainKeys("_claim_names", "_claim_sources");
        }
        assertThat(tokens.everywhere("fabric_project")).isEqualTo(List.of("optics"));
    }

    @Test
    void theBudgetCountsTheSignedTokenAndIsSharedByTheMappers(TestRealm realm) {
        grant(realm, CAPABILITY, "vm%04d", 40);
        grant(realm, "entitlements.cas", "read /data/set%04d", 40);
        Mapper[] mappers = {Mapper.aarc(), Mapper.of("cas-policy-mapper")};
        Tokens whole = realm.client(Map.of(BUDGET, "99999"), mappers).signIn("alice");
        int longest = Math.max(whole.accessToken().length(), whole.idToken().length());

        Tokens roomy =
                realm.client(Map.of(BUDGET, "" + (longest + 300)), mappers).signIn("alice");
        Tokens tight = realm.client(Map.of(BUDGET, "" + longest), mappers).signIn("alice");

        assertThat(roomy.everywhere(CLAIM)).isEqualTo(whole.everywhere(CLAIM));
        assertThat(List.of(tight.accessToken(), tight.idToken())).allMatch(token -> token.length() < longest);
        assertThat(tight.access().value("_claim_names")).contains(Map.of(CLAIM, "src"));
        assertThat(tight.everywhere("cas_policy")).isNotNull().isEqualTo(whole.everywhere("cas_policy"));
    }

    @Test
    void theBudgetFollowsTheKeyThatSigns(TestRealm realm) {
        grant(realm, CAPABILITY, "vm%04d", 40);
        Tokens whole = realm.client(Map.of(BUDGET, "99999"), Mapper.aarc()).signIn("alice");
        TestClient client =
                realm.client(Map.of(BUDGET, "" + (whole.accessToken().length() + 300)), Mapper.aarc());
        assertThat(client.signIn("alice").access().strings(CLAIM)).hasSize(40);

        Map<String, Object> longerKey = Map.of(
                "name", "longer",
                "providerId", "rsa-generated",
                "providerType", "org.keycloak.keys.KeyProvider",
                "config", Map.of("priority", List.of("200"), "keySize", List.of("3072")));
        realm.admin("POST", "/components", longerKey).ok();

        assertThat(client.signIn("alice").access().value("_claim_names")).contains(Map.of(CLAIM, "src"));
    }

    @Test
    void theClaimsOfOneLanguageLeaveTogether(TestRealm realm) {
        IntStream.range(0, 12).forEach(project -> realm.user("alice", "/fabric/projects/p" + project + "/owners"));

        Claims token = realm.client(Map.of(BUDGET, "2500"), Mapper.fabric().with("include.deployed", "true"))
                .signIn("alice")
                .access();

        assertThat(token.value("_claim_names"))
                .contains(Map.of("fabric_role", "src", "fabric_project", "src", "projects", "src"));
        assertThat(token.string("uuid")).contains(realm.user("alice"));
    }

    @Test
    void aNestedClaimIsMarkedByItsTopName(TestRealm realm) {
        grant(realm, CAPABILITY, "vm%04d", 200);

        Tokens tokens =
                realm.client(Mapper.aarc().with("claim.name", "ri.rights")).signIn("alice");

        assertThat(tokens.access().value("_claim_names")).contains(Map.of("ri", "src"));
        assertThat(tokens.introspection().value("ri"))
                .isPresent()
                .isEqualTo(tokens.userinfo().value("ri"));
    }

    @Test
    void aGrantThatIsLeftOutStillEndsTheToken(TestRealm realm) {
        Instant end = Instant.now().plusSeconds(200).truncatedTo(ChronoUnit.SECONDS);
        grant(realm, CAPABILITY, "vm%04d", 200);
        realm.set("/vo", "entitlements.until", end.toString());

        Claims token = realm.client(Mapper.aarc()).signIn("alice").access();

        assertThat(token.value(CLAIM)).isEmpty();
        assertThat(Tokens.expiry(token)).isEqualTo(end);
    }

    @Test
    void aClaimThatCouldNotBeFetchedIsRefusedAndNotLost(TestRealm realm) {
        grant(realm, CAPABILITY, "vm%04d", 200);
        Mapper noUserinfo = Mapper.aarc().with("userinfo.token.claim", "false");

        assertThat(realm.client(noUserinfo).signIn("alice").introspection().strings(CLAIM))
                .hasSize(200);
        assertThat(refusal(realm.client(noUserinfo.with("introspection.token.claim", "false"))))
                .contains("7000 bytes", CLAIM, "would not give it whole");
    }

    @Test
    void aClaimIsNotLeftOutIfAFetchWouldGiveOnlyPartOfIt(TestRealm realm) {
        grant(realm, CAPABILITY, "vm%04d", 200);
        Mapper userinfoOnly = Mapper.aarc().with("introspection.token.claim", "false");
        TestClient split = realm.client(userinfoOnly, Mapper.aarc().with("release", "vm0001"));

        assertThat(refusal(split, "openid")).contains("would not give it whole");
        assertThat(refusal(realm.client(userinfoOnly), "profile")).contains("would not give it whole");
        assertThat(realm.client(userinfoOnly).signIn("alice").userinfo().strings(CLAIM))
                .hasSize(200);
    }

    @Test
    void storageScopesPastTheBudgetAreAnErrorThatSaysToAskForLess(TestRealm realm) {
        grant(realm, "entitlements.cas", "read,lookup /data/set%04d/*", 300);
        Mapper wlcg = Mapper.of("wlcg-scope-mapper");

        assertThat(refusal(realm.client(wlcg))).contains("7000 bytes", "ask for less");
        assertThat(realm.client(wlcg.with("release", "/data/set0007"))
                        .signIn("alice")
                        .access()
                        .string("scope"))
                .hasValueSatisfying(scope -> assertThat(scope).containsOnlyOnce("storage.read:/data/set"));
    }

    @Test
    void wlcgGroupsLeaveButTheVersionAndTheScopesStay(TestRealm realm) {
        grant(realm, "entitlements.cas", "read,lookup /data/set%04d/*", 1);
        IntStream.range(0, 8).forEach(group -> realm.user("alice", "/vo/" + "g".repeat(200) + group));

        Claims token = realm.client(Map.of(BUDGET, "2500"), Mapper.of("wlcg-scope-mapper"))
                .signIn("alice")
                .access();

        assertThat(token.value("_claim_names")).contains(Map.of("wlcg.groups", "src"));
        assertThat(token.string("wlcg.ver")).contains("1.0");
        assertThat(token.string("scope").orElseThrow()).contains("storage.read:/data/set0000");
    }

    @Test
    void theRealmsBudgetHoldsWhereTheClientHasNoneThatCanBeRead(KeycloakServer server) {
        try (TestRealm realm = new TestRealm(server, Map.of("attributes", Map.of(BUDGET, "30000")))) {
            grant(realm, CAPABILITY, "vm%04d", 200);

            assertThat(realm.client(Map.of(BUDGET, "7 KB"), Mapper.aarc())
                            .signIn("alice")
                            .access()
                            .strings(CLAIM))
                    .hasSize(200);
            assertThat(realm.logged("found \"7 KB\"")).hasSize(1);
        }
    }

    @Test
    void aTokenThatOtherMappersMakeTooLongIsIssuedAndLogged(TestRealm realm) {
        grant(realm, CAPABILITY, "vm%04d", 5);
        Mapper stock = Mapper.of("oidc-hardcoded-claim-mapper")
                .with("claim.name", "ballast")
                .with("claim.value", "x".repeat(6_000));

        assertThat(realm.client(Mapper.aarc(), stock).signIn("alice").access().asMap())
                .containsKeys("ballast", "_claim_names");
        assertThat(realm.logged("even without our claims")).hasSize(1);
    }

    private static void grant(TestRealm realm, String attribute, String format, int count) {
        realm.set(
                "/vo",
                attribute,
                IntStream.range(0, count).mapToObj(format::formatted).toArray(String[]::new));
        realm.user("alice", "/vo");
    }

    private static String refusal(TestClient client) {
        return refusal(client, "openid");
    }

    private static String refusal(TestClient client, String scope) {
        Http.Reply reply = client.post(
                "/token", Map.of("grant_type", "password", "username", "alice", "password", "alice", "scope", scope));
        assertThat(reply.status()).isEqualTo(400);
        assertThat(reply.object().string("error")).contains("invalid_scope");
        return reply.object().string("error_description").orElseThrow();
    }
}
