package io.github.keycloakentitlements.it.pipeline;

import static io.github.keycloakentitlements.it.pipeline.WaysIn.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.github.keycloakentitlements.demo.internal.KeycloakProcess;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.NarrowingScopes;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Tokens;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A client is given no refresh token or request id that Keycloak would find too long to take back. */
@OnKeycloak
class UsableTokensIT {
    private static final int MOST_FOR_REFRESH = 4_000;
    private static final String CAUSE = "the refresh_token would be too long to use";
    private static final String MANY = IntStream.range(0, 45)
            .mapToObj(n -> "project:" + "p".repeat(55) + n)
            .collect(Collectors.joining(" ", "openid ", ""));

    private final TestRealm realm;
    private String projectScope;

    UsableTokensIT(TestRealm realm) {
        this.realm = realm;
        realm.user("alice");
    }

    @Test
    void aSignInThatCouldNotBeRefreshedIsRefusedOnEveryGrant() {
        WaysIn ways = narrowing(Mapper.fabric());

        assertAll(
                () -> assertRefused(ways.password(MANY), CAUSE),
                () -> assertRefused(ways.password(MANY + " offline_access"), CAUSE),
                () -> assertRefused(ways.serviceAccount(MANY), CAUSE),
                () -> assertRefused(ways.browser(ways.request("scope", MANY)), CAUSE),
                () -> assertRefused(ways.device(MANY), CAUSE),
                () -> assertRefused(ways.exchangeForRefreshToken(MANY), CAUSE),
                () -> assertRefused(narrowing().password(MANY), CAUSE),
                () -> assertRefused(ways.backchannel(MANY), "the auth_req_id would be too long to use"));
    }

    @Test
    void theLongestRefreshTokenThatKeycloakTakesIsIssued() {
        WaysIn ways = narrowing(Mapper.fabric());
        String scope = "openid project:" + "p".repeat(1_000);
        int spare = MOST_FOR_REFRESH
                - ways.tokens(ways.password(scope)).refreshToken().length();
        String longest = scope + "p".repeat(spare * 3 / 4);

        Tokens tokens = ways.tokens(ways.password(longest));

        assertThat(tokens.refresh().refresh().refreshToken()).hasSizeBetween(MOST_FOR_REFRESH - 2, MOST_FOR_REFRESH);
        assertRefused(ways.password(longest + "pp"), "Keycloak accepts 4000");
    }

    @Test
    void aSignInWithoutARefreshTokenMayAskForMore() {
        WaysIn ways = narrowing(Mapper.fabric());
        ways.change(Map.of("attributes", Map.of("use.refresh.tokens", "false")));

        assertThat(ways.password(MANY).asMap()).containsKey("access_token");
    }

    @Test
    void plainScopesCountOnlyWhereOurMappersRunAndKeycloakHasALimit() {
        WaysIn ours = WaysIn.of(realm, Mapper.aarc());
        List<String> names =
                IntStream.range(0, 12).mapToObj(n -> "s".repeat(240) + n).toList();
        names.forEach(ours.client()::addOptionalScope);
        String scope = String.join(" ", names);
        WaysIn other = WaysIn.of(realm);
        realm.admin("GET", "/clients/" + ours.client().id() + "/optional-client-scopes", null)
                .tree()
                .forEach(each ->
                        NarrowingScopes.offer(other.client(), each.get("id").asText()));

        assertThat(other.tokens(other.password(scope)).refreshToken()).hasSizeGreaterThan(MOST_FOR_REFRESH);
        if (hasLimits()) {
            assertRefused(ours.password(scope), CAUSE);
        } else {
            assertThat(ours.tokens(ours.password(scope)).refresh().refreshToken())
                    .hasSizeGreaterThan(MOST_FOR_REFRESH);
        }
    }

    private WaysIn narrowing(Mapper... mappers) {
        assumeFalse(KeycloakProcess.features().isEmpty(), "narrowing needs Keycloak 26.7");
        WaysIn ways = WaysIn.of(realm, mappers);
        if (projectScope == null) {
            projectScope = NarrowingScopes.create(realm, "project");
        }
        NarrowingScopes.offer(ways.client(), projectScope);
        return ways;
    }

    /** Of the versions that we test, the one that narrows is the one whose token endpoint limits its parameters. */
    private static boolean hasLimits() {
        return !KeycloakProcess.features().isEmpty();
    }
}
