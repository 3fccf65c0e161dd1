package io.github.keycloakentitlements.verifier;

import static io.github.keycloakentitlements.verifier.Outcome.ACCEPTED;
import static io.github.keycloakentitlements.verifier.Outcome.UNAVAILABLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** An issuer that cannot be understood leaves a token undecided. */
@Timeout(120)
class IssuerFaultTest {
    @AutoClose
    private final MockIssuer issuer = new MockIssuer();

    private final String token = issuer.token("_claim_names", Map.of("entitlements", "src"));

    static Stream<Arguments> faults() {
        return Stream.of(MockIssuer.DISCOVERY, "/keys", "/introspect", "/userinfo")
                .flatMap(path -> Stream.of(Fault.values()).map(fault -> Arguments.of(path, fault)));
    }

    @ParameterizedTest
    @MethodSource("faults")
    @Tag("slow")
    void eachFaultOfEachEndpointIsNamed(String path, Fault fault) {
        issuer.handle(path, fault.handler);
        Verifier.Builder builder = issuer.verifier().timeout(fault.timeout());
        Verifier verifier = (path.equals("/introspect") ? builder.introspection("id", "secret") : builder).build();

        assertThatThrownBy(() -> verifier.verify(token))
                .isInstanceOf(IssuerUnavailableException.class)
                .hasMessageContaining(fault.cause)
                .hasMessageNotContaining(token);
        // The JDK's client tries a GET once more on a connection that was closed.
        assertThat(issuer.callsTo(path)).isLessThanOrEqualTo(fault == Fault.HANGS_UP ? 2 : 1);
        assertThat(issuer.callsTo("/elsewhere")).isZero();
    }

    @Test
    void aClockThatIsBehindTheIssuersShowsItself() {
        SettableClock clock = new SettableClock();
        String fresh = issuer.token("iat", clock.secondsIn(Duration.ZERO));
        clock.move(Duration.ofHours(-1));

        assertThatThrownBy(() -> issuer.verifier().clock(clock).build().verify(fresh))
                .isInstanceOf(InvalidTokenException.class)
                .hasMessageContaining("this service's clock says " + clock.instant());
    }

    @Test
    void anAnswerAboutATokenIsNotStretchedOverAnOutage() {
        SettableClock clock = new SettableClock();
        Verifier.Builder builder = issuer.verifier().clock(clock);
        Verifier[] verifiers = {
            builder.build(), builder.introspection("id", "secret").build()
        };
        issuer.answer("/userinfo", issuer.claims());
        issuer.answer("/introspect", issuer.claims("active", true));
        assertThat(verifiers).allMatch(verifier -> Outcome.of(verifier, token) == ACCEPTED);

        issuer.close();
        clock.move(Duration.ofSeconds(10));

        assertThat(verifiers).allMatch(verifier -> Outcome.of(verifier, token) == UNAVAILABLE);
    }
}
