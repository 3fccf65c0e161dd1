package io.github.keycloakentitlements.it.restrictions;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.Http;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What stands under a misspelt key may have been a restriction. */
@OnKeycloak
class MisspeltKeysIT {
    private static final String DENIAL = "{\"path\": \"collections/photos\", \"deny\": \"R\"}";

    private final TestRealm realm;
    private final Administration administration;
    private final EveryLanguage languages;

    MisspeltKeysIT(TestRealm realm) {
        this.realm = realm;
        administration = new Administration(realm);
        languages = new EveryLanguage(realm);
        languages.grant("/staff", "photos");
        languages.user("alice", "/staff");
    }

    @Test
    void aMisspeltHubDenialWithholdsTheClaim() {
        for (String key : List.of(
                "entitlement.hub",
                "Entitlements.Hub",
                "entitlements_hub",
                "entitlement.hubs",
                "entitlements.hub\u200b")) {
            realm.set("/banned", key, DENIAL);
            realm.user("alice", "/banned/sub");

            assertThat(claims())
                    .as(key)
                    .containsExactly("eduperson_entitlement", "cas_policy", "scope", "arpa2_access");
            assertThat(administration.findings("unknownAttribute"))
                    .singleElement()
                    .asString()
                    .contains("error /banned", "looks like entitlements.hub");
            realm.deleteGroup("/banned");
        }
        assertThat(claims()).isEqualTo(EveryLanguage.CLAIMS);
    }

    @Test
    void theHubsListingDoesNotPermitWhatAMisspeltDenialMayForbid() {
        languages.user("owner");
        assertThat(languages.listing("owner")).contains("did:example:alice", "photos");

        realm.set("/banned", "entitlement.hub", DENIAL);
        realm.user("alice", "/banned");

        assertThat(languages.listing("owner")).doesNotContain("photos");
    }

    @Test
    void aMisspeltArpa2MaskWithholdsTheClaim() {
        realm.set("/guests", "entitlements.arpa", "%K //photos/");
        realm.user("alice", "/guests");

        assertThat(claims()).containsExactly("eduperson_entitlement", "cas_policy", "scope", "hub_capabilities");
    }

    @Test
    void anExpiryWithASlipInEachWordEndsEveryGrant() {
        realm.set("/staff", "entitelments.unitl", "2020-01-01");

        assertThat(claims()).isEmpty();
    }

    @Test
    void aMisspeltDeletionEndsTheProject() {
        realm.user("alice", "/fabric/projects/gone/members", "/fabric/projects/live/members");
        realm.set("/fabric/projects/gone", "fabric.delete", "2020-01-01T00:00:00Z");

        assertThat(languages.client().signIn("alice").everywhere("fabric_project"))
                .isEqualTo(List.of("live"));
    }

    @Test
    void aMisspeltSettingThatWouldHaveWithheldSomethingIsRefused() {
        Map<String, Mapper> slips = Map.of(
                "omit.identity", Mapper.fabric().with("omit_identity", "true"),
                "did.attribute", EveryLanguage.HUB.with("did.atribute", "verified-did"),
                "identity.attribute", EveryLanguage.ARPA2.with("identityAttribute", "login"));

        slips.forEach((key, mapper) -> {
            Http.Reply reply = realm.client().add(mapper);
            assertThat(reply.status()).as(key).isEqualTo(400);
            assertThat(reply.body()).contains(key, "misspelling");
            assertThat(realm.client(mapper).signIn("alice").access().asMap())
                    .doesNotContainKeys("arpa2_access", "hub_capabilities");
        });
    }

    @Test
    void otherPeoplesKeysRestrictNothing() {
        for (String key : List.of("hub", "until", "entitlements", "department.hub", "fabric.deleted")) {
            realm.set("/staff", key, "2020-01-01");
        }

        assertThat(claims()).isEqualTo(EveryLanguage.CLAIMS);
    }

    private List<String> claims() {
        return EveryLanguage.claimsWith("photos", languages.client().signIn("alice"));
    }
}
