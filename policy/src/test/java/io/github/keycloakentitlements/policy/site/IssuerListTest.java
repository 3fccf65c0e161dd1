package io.github.keycloakentitlements.policy.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.keycloakentitlements.policy.fabric.FabricLanguage;
import io.github.keycloakentitlements.policy.hub.HubLanguage;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An issuer is trusted for no more, and for no longer, than the site file says. */
class IssuerListTest {
    @Test
    void anEntryHasOnlyItsOwnLanguagesEvenOnItsOwn() {
        Site site = parse("issuers: [{issuer: a, audience: y, hub: {}}, {issuer: b, audience: y, fabric: {}}]");

        assertThat(site.languages()).isEmpty();
        assertThat(site.issuers()).map(Site::issuer).containsExactly(Optional.of("a"), Optional.of("b"));
        Site entry = site.issuers().get(0);
        assertThat(entry.issuers()).containsExactly(entry);
        assertThat(entry.languages()).singleElement().isInstanceOf(HubLanguage.class);
    }

    @Test
    void aFileWithOneIssuerNamesOnlyTheLanguagesOfItsSections() {
        Site site = parse("fabric: {}");

        assertThat(site.issuers()).isEmpty();
        assertThat(site.namedLanguages()).singleElement().isInstanceOf(FabricLanguage.class);
    }

    @Test
    void theWayToTheIssuerIsAsTheFileHasIt() {
        Site site = parse("""
                allowPlainHttp: true
                introspection: {client: c, cacheSeconds: 0}
                keys: {lifetimeSeconds: 2592000, outageToleranceSeconds: 0}
                """);

        assertThat(site.allowsPlainHttp()).isTrue();
        assertThat(Site.defaults().allowsPlainHttp()).isFalse();
        assertThat(site.introspection())
                .contains(new Site.Introspection("c", "ENTITLEMENTS_CLIENT_SECRET", true, Optional.of(Duration.ZERO)));
        assertThat(parse("introspection: {client: c, for: everyToken}").introspection())
                .hasValueSatisfying(
                        settings -> assertThat(settings.everyToken()).isTrue());
        assertThat(site.keyLifetime()).contains(Duration.ofDays(30));
        assertThat(site.keyOutageTolerance()).contains(Duration.ZERO);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {issuers: []}                                                    | issuers: is an empty list
            {issuers: [{issuer: x, hub: {}}]}                                | issuers[0].audience: is missing
            {issuers: [{issuer: x, audience: y}]}                            | issuers[0]: is trusted for nothing
            {issuers: [{issuer: x, audience: y, files: {wlcgBasePath: /a}}]} | issuers[0].files: needs a ceiling
            {issuers: [{issuer: x, audience: y, issuers: []}]}               | issuers[0].issuers: unknown key
            {fabric: {}, issuers: [{issuer: x, audience: y, hub: {}}]}       | fabric: cannot stand beside issuers
            {issuers: [{issuer: x, audience: y, hub: {}}, {issuer: x, audience: z, hub: {}}]} | issuers[1].issuer: is listed twice
            {introspection: {client: c, secret: s}}                          | introspection.secret: unknown key
            {introspection: {client: c, cacheSeconds: 3601}}                 | introspection.cacheSeconds: must be at most
            {keys: {lifetime: 60}}                                           | keys.lifetime: unknown key
            {keys: {lifetimeSeconds: 2}}                                     | keys.lifetimeSeconds: expected a whole number of 3
            {keys: {outageToleranceSeconds: 2592001}}                        | keys.outageToleranceSeconds: must be at most 2592000
            """)
    void aBadSiteFileNamesItsPlace(String yaml, String message) {
        assertThatThrownBy(() -> parse(yaml)).hasMessageStartingWith("site.yaml:1: " + message);
    }

    private static Site parse(String yaml) {
        return Site.parse(yaml, "site.yaml");
    }
}
