package io.github.keycloakentitlements.verifier;

import static io.github.keycloakentitlements.verifier.Outcome.ACCEPTED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.site.Site;
import io.github.keycloakentitlements.verifier.InvalidTokenException.Reason;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each setting takes effect, and one that would weaken a check by mistake is refused. */
class SettingsTest {
    @AutoClose
    private final MockIssuer issuer = new MockIssuer();

    @ParameterizedTest
    @CsvSource({"cacheSeconds: 0, true", "cacheSeconds: 3600, false", "for: leftOutClaims, false"})
    void aSiteFileSaysHowSoonALogoutIsSeen(String setting, boolean seen) {
        Verifier verifier = site(issuer.url(), "introspection: {client: c, " + setting + "}", "secret")
                .build();
        String token = issuer.token();
        issuer.answer("/introspect", issuer.claims("active", true));
        assertThat(Outcome.of(verifier, token)).isEqualTo(ACCEPTED);

        issuer.answer("/introspect", Map.of("active", false));

        assertThat(Outcome.of(verifier, token)).isEqualTo(seen ? Reason.INACTIVE : ACCEPTED);
    }

    @Test
    void aSiteFileAllowsPlainHttpOnlyIfItSaysSo() {
        assertThat(site("http://login.example", "allowPlainHttp: true", "").build())
                .isNotNull();
        assertThatThrownBy(() -> site("http://login.example", "hub: {}", "").build())
                .hasMessageContaining("plain HTTP");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ftp://localhost/a", "https:/a", "https://kim@login.example", "https://login.example#a"})
    void anIssuerIsAPlainWebAddress(String address) {
        assertThatThrownBy(() -> Verifier.forIssuer(address).audience("a").build())
                .hasMessageContaining("is not an address");
    }

    @Test
    void senselessSettingsAreRefused() {
        Verifier.Builder builder = issuer.verifier();

        assertThatThrownBy(() -> builder.timeout(Duration.ZERO)).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> builder.introspectionCache(Duration.ofSeconds(3601)))
                .isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> builder.introspectionCache(Duration.ofSeconds(-1)))
                .isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> builder.introspection("", "secret")).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> builder.introspection("c", "")).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> site(issuer.url(), "introspection: {client: c}", ""))
                .hasMessageContaining("environment variable");
        assertThatThrownBy(Verifier::forIssuers).hasMessageContaining("is empty");
    }

    @Test
    void anIssuersAnswerDoesNotMendWhatIsWrongWithAToken() {
        Verifier verifier = issuer.verifier().introspection("c", "secret").build();
        issuer.answer("/introspect", issuer.claims("active", true));

        assertThat(Outcome.of(verifier, issuer.token())).isEqualTo(ACCEPTED);
        assertThat(Outcome.of(verifier, issuer.token("typ", "ID"))).isEqualTo(Reason.NOT_AN_ACCESS_TOKEN);
        assertThat(Outcome.of(verifier, issuer.token("iss", "https://other.example")))
                .isEqualTo(Reason.ISSUER);
        assertThat(Outcome.of(verifier, issuer.token() + "==")).isEqualTo(Reason.MALFORMED);
        assertThat(Outcome.of(verifier, "==")).isEqualTo(Reason.MALFORMED);
    }

    private static Verifier.Builder site(String address, String more, String secret) {
        String yaml = "{issuer: '%s', audience: %s, %s}".formatted(address, MockIssuer.AUDIENCE, more);
        return Verifier.forSite(Site.parse(yaml, "site.yaml"), variable -> secret);
    }
}
