package io.github.keycloakentitlements.policy.hub;

import static io.github.keycloakentitlements.policy.hub.Examples.KIM;
import static io.github.keycloakentitlements.policy.hub.Examples.OWNER;
import static io.github.keycloakentitlements.policy.hub.Examples.holding;
import static io.github.keycloakentitlements.policy.hub.Examples.issued;
import static io.github.keycloakentitlements.policy.hub.Examples.json;
import static io.github.keycloakentitlements.policy.hub.Examples.request;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.policy.site.Site;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each restriction of a specification, a site or a request holds on its own. */
class RestrictionsTest {
    private static final String ALL = "{'path':'**','allow':31}";

    @ParameterizedTest
    @CsvSource({
        "max_size, CREATE, 10, true",
        "max_size, CREATE, 11, false",
        "max_size, UPDATE, 11, false",
        "max_size, DELETE, 11, true",
        "min_size, CREATE, 10, true",
        "min_size, CREATE, 9, false"
    })
    void eitherBoundOnTheSizeBindsEachWrite(String bound, Operation operation, long size, boolean permitted) {
        assertThat(holding(KIM, "{'path':'a','allow':31,'ext':{'" + bound + "':10}}")
                        .can(request(operation, "a").withSize(size))
                        .permitted())
                .isEqualTo(permitted);
    }

    @Test
    void aNegativeSizeIsRefused() {
        Request asData = new Request("create", Map.of(), "hub", OWNER + "/a", Map.of("size", -1), Map.of());

        assertThatThrownBy(() -> request(Operation.CREATE, "a").withSize(-1)).hasMessageContaining("negative");
        assertThatThrownBy(() -> holding(KIM, ALL).decide(asData)).hasMessageContaining("negative");
    }

    @ParameterizedTest
    @CsvSource({"did:example:owner, true", "did:example:other, false", "did:example:kim, false"})
    void anIssuerForSomeHubsGivesNothingInOthersEvenToTheirOwner(String hub, boolean permitted) {
        HubGrants grants = Site.parse("hub: {owners: [did:example:owner]}", "site.yaml")
                .language(HubLanguage.class)
                .read(Claims.of(
                        Map.of("did", KIM.text(), "hub_capabilities", issued("{'path':'" + hub + "/a','allow':'R'}"))));

        assertThat(grants.can(request(Operation.READ, hub + "/a")).permitted()).isEqualTo(permitted);
    }

    @ParameterizedTest
    @CsvSource({"a*b*, a, false", "a*b*, ax, false", "a*b*, axb, true", "a*?, a, false", "a?*, a, false", "a**, a, true"
    })
    void aNameThatEndsBeforeItsGlobDoesNotMatch(String glob, String name, boolean permitted) {
        assertThat(holding(KIM, "{'path':'" + glob + "','allow':'R'}")
                        .can(request(Operation.READ, name))
                        .permitted())
                .isEqualTo(permitted);
    }

    @Test
    void aDenialHoldsWhereItsStarMatchesNothing() {
        assertThat(holding(KIM, ALL, "{'path':'a*b','deny':'R'}")
                        .can(request(Operation.READ, "ab"))
                        .permitted())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({"*:kim, true", "did:example:kim*, true", "did:example:kim?, false", "did:example:kimberly*, false"})
    void aGlobOverDidsMustMatchTheWholeDid(String glob, boolean permitted) {
        assertThat(holding(KIM, "{'did':'" + glob + "','path':'a','allow':'R'}")
                        .can(request(Operation.READ, "a"))
                        .permitted())
                .isEqualTo(permitted);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'k':null} | true
            {'k':0}    | false
            {}         | false
            """)
    void aFilterForNullIsNotMetByAnAbsentKey(String metadata, boolean permitted) {
        HubGrants grants = HubLanguage.standard().read(Claims.of(Json.parseObject(json("""
                {'did':'did:example:kim','hub_capabilities':[
                 {'did':'did:example:kim','path':'did:example:owner/a','allow':'R','object_filters':{'k':null}}]}"""))));

        assertThat(grants.can(request(Operation.READ, "a").withObject(Json.parseObject(json(metadata))))
                        .permitted())
                .isEqualTo(permitted);
    }

    @ParameterizedTest
    @CsvSource({"export, false", "view, true"})
    void aDenialGoesByItsArgumentFilter(String mode, boolean permitted) {
        assertThat(holding(KIM, ALL, "{'path':'a','deny':'X','argument_filters':{'mode':'export'}}")
                        .can(request(Operation.EXECUTE, "a").withArguments(Map.of("mode", mode)))
                        .permitted())
                .isEqualTo(permitted);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a/b", "a#phone"})
    void aSegmentCannotSmuggleAPathOrAFieldPastADenial(String segment) {
        assertThatThrownBy(() -> new HubPath(OWNER, List.of(segment))).isInstanceOf(InvalidInputException.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 32})
    void aNumberOutsideTheFiveBitsIsNoSetOfOperations(int bits) {
        assertThatThrownBy(() -> new Crudx(bits)).isInstanceOf(InvalidInputException.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'path':'a#','deny':'R'}",
                "{'path':'a#b#c','deny':'R'}",
                "{'path':'a','deny':'R','object_filters':{'\\ud83d':1}}",
                "{'path':'a','deny':'R','did':{'authenticationCredential':[]}}",
                "{'path':'a','deny':'R','did':{'authenticationCredential':['key']}}",
                "{'path':'a','deny':'R','did':{'authenticationCredential':[{'publicKeyPem':7}]}}",
                "{'path':'a#b','ext':{'callbacks':[{'event':'read','uri':'https://x.example/'}]}}",
                "{'path':'a','ext':{'callbacks':[{'event':'read','uri':'ftp://x.example/'}]}}",
                "{'path':'a','ext':{'callbacks':[{'event':'read','uri':'https:/x'}]}}",
                "{'path':'a','ext':{'callbacks':['https://x.example/']}}"
            })
    void aDenialThatWouldMissOrACallbackThatWouldStrayIsRefused(String stored) {
        assertThatThrownBy(() -> issued(stored)).isInstanceOf(InvalidInputException.class);
    }

    @ParameterizedTest
    @CsvSource({"photo, 1", "letter, 0"})
    void aCallbackFiresOnlyWhereItsOwnFiltersAreMet(String type, int fired) {
        Listing listing = Listing.parse(Json.print(issued(ALL, """
                {'path':'a','object_filters':{'type':'photo'},
                 'ext':{'callbacks':[{'event':'updated','uri':'https://x.example/'}]}}""")));

        assertThat(listing.triggeredBy(request(Operation.UPDATE, "a").withObject(Map.of("type", type))))
                .hasSize(fired);
    }
}
