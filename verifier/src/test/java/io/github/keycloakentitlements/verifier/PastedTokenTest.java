package io.github.keycloakentitlements.verifier;

import static io.github.keycloakentitlements.verifier.Outcome.ACCEPTED;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.verifier.InvalidTokenException.Reason;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A token as a person pastes it gets the answer that the clean one gets. */
class PastedTokenTest {
    @AutoClose
    private final MockIssuer issuer = new MockIssuer();

    private final Verifier verifier = issuer.verifier().build();
    private final String token = issuer.token();

    @ParameterizedTest(name = "{index}")
    @ValueSource(
            strings = {
                "Bearer %s",
                "bearer\u00A0 %s\r\n",
                "Authorization: Bearer %s",
                "\"%s\"",
                "\uFEFF'Bearer %s'\n",
                "Bearer \u201C%s\u201D",
                " \t%s "
            })
    void whatIsAroundItIsPassedOver(String form) throws Exception {
        assertThat(verifier.verify(form.formatted(token)).claims())
                .isSameAs(verifier.verify(token).claims())
                .isSameAs(verifier.verify(form.formatted(token)).claims());
        assertThat(Outcome.of(verifier, form.formatted(issuer.token("aud", "other"))))
                .isEqualTo(Reason.AUDIENCE);
    }

    @ParameterizedTest(name = "{index}")
    @ValueSource(strings = {"\n", "\r\n", " \n  "})
    void itMayBeWrapped(String lineBreak) {
        assertThat(Outcome.of(verifier, token.replaceAll("(.{70})", "$1" + lineBreak)))
                .isEqualTo(ACCEPTED);
    }

    @ParameterizedTest(name = "{index}")
    @ValueSource(strings = {"%1$s %1$s", "%1$s\n%1$s", "%1$s,%1$s", "Basic %s", "DPoP %s", "Bearer Bearer %s"})
    void anythingElseBesideItIsRefused(String form) {
        assertThat(Outcome.of(verifier, form.formatted(token))).isEqualTo(Reason.MALFORMED);
    }

    @Test
    void wrappingAloneIsNoToken() {
        assertThatThrownBy(() -> verifier.verify(" \"\"\n")).hasMessage("there is no token");
    }

    @Test
    void theIssuerIsAskedAboutTheCleanToken() throws Exception {
        List<String> forms = new CopyOnWriteArrayList<>();
        issuer.handle("/introspect", exchange -> {
            forms.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            MockIssuer.reply(exchange, 200, Json.print(issuer.claims("active", true)));
        });

        issuer.verifier().introspection("id", "secret").build().verify("Bearer " + token + "\n");

        assertThat(forms.get(0).split("&")).contains("token=" + token);
    }

    @Test
    void pastingNeitherUnbindsATokenNorRenewsItsProof() {
        MockIssuerClient client = new MockIssuerClient();
        String bound = issuer.token("cnf", client.binding());
        DpopProof proof = new DpopProof(client.proof(bound, "GET", issuer.url()), "GET", URI.create(issuer.url()));

        assertThat(Outcome.of(verifier, bound + "\n", proof)).isEqualTo(ACCEPTED);
        assertThat(Outcome.of(verifier, " " + bound, proof)).isEqualTo(Reason.REPLAY);
        assertThat(Outcome.of(verifier, "Bearer " + bound)).isEqualTo(Reason.SENDER_CONSTRAINED);
    }
}
