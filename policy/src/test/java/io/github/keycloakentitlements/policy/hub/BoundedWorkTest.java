package io.github.keycloakentitlements.policy.hub;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.Json;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Input within every limit on size, whose matching would take seconds, is refused. Large ordinary input is not. */
class BoundedWorkTest {

    private static final String OWNER = "did:example:owner";
    private static final String KIM = "did:example:kim";
    private static final String LONG_NAME = "a".repeat(4_000);
    private static final String OVER = "is over the limit of 10,000,000 steps";

    @Test
    void manyLongGlobsAreRefusedAgainstALongNameAndDecidedAgainstAShortOne() {
        HubGrants grants = holding(KIM, 1_900, i -> deny(KIM, slowGlob(i)));

        assertThat(grants.can(read(LONG_NAME)).details().get("error"))
                .asString()
                .contains(OVER);
        assertThat(grants.can(read("photo")).permitted()).isTrue();
    }

    @Test
    void globsOverALongDidVoidTheClaim() {
        HubGrants grants = holding("did:a:" + LONG_NAME, 1_900, i -> deny(slowGlob(i), "x"));

        assertThat(grants.can(read("photo")).toString()).startsWith("deny").contains(OVER);
    }

    @Test
    void manyPatternsThatStayOpenAlongADeepPathAreRefused() {
        HubGrants grants =
                holding(KIM, 1_000, i -> deny(KIM, "**/" + i % 40 + "/**/" + i / 40 + "/**/a".repeat(50) + "/x"));
        String deep = IntStream.range(0, 80).mapToObj(i -> i % 40 + "/").collect(Collectors.joining())
                + "a/".repeat(170) + "b";

        assertThat(grants.can(read(deep)).reason()).contains(OVER);
    }

    @Test
    void manyFiltersAreRefusedAgainstANumberOfAThousandDigits() {
        HubGrants grants = holding(
                KIM,
                20_000,
                i -> Map.of("did", KIM, "path", OWNER + "/x", "deny", "R", "object_filters", Map.of("n", i)));

        assertThat(grants.can(read("x")
                                .withObject(Map.of("n", BigInteger.TEN.pow(300).add(BigInteger.ONE))))
                        .reason())
                .contains(OVER);
        assertThat(grants.can(read("x").withObject(Map.of("n", 0.5))).permitted())
                .isTrue();
    }

    @Test
    void aLargeOrdinaryTokenIsDecided() {
        HubGrants grants =
                holding(KIM, 40_000, i -> deny(KIM, i % 2 == 0 ? "photos/" + i + "/**" : "photos/*-" + i + "-*"));

        assertThat(grants.can(read("photos/" + "summer-".repeat(30))).permitted())
                .isTrue();
        assertThat(grants.can(read("photos/summer-39999-a")).reason()).contains("is denied by");
    }

    @Test
    void aListingRefusesAnEventThatWouldMatchEachGranteeAgainstEachOther() {
        assertThatThrownBy(() -> listing(4_000, i -> "did:a:" + i + ":*").triggeredBy(read("x")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("100,000,000 steps");
        assertThat(listing(20_000, i -> i < 5 ? "did:b:" + i + ":*" : "did:a:" + i)
                        .triggeredBy(read("x")))
                .hasSize(1);
    }

    private static Listing listing(int count, IntFunction<String> did) {
        Map<String, Object> ext = Map.of("callbacks", List.of(Map.of("event", "read", "did", KIM)));
        return Listing.parse(Json.print(IntStream.range(0, count)
                .mapToObj(i -> Map.of("did", did.apply(i), "path", OWNER + "/x", "allow", "R", "ext", ext))
                .toList()));
    }

    private static String slowGlob(int number) {
        return "*" + "a".repeat(240) + number + "*";
    }

    private static Map<String, Object> deny(String did, String path) {
        return Map.of("did", did, "path", OWNER + "/" + path, "deny", "R");
    }

    /** Everything may be read, but for what these deny. */
    private static HubGrants holding(String did, int count, IntFunction<Map<String, Object>> denial) {
        List<Map<String, Object>> all =
                new ArrayList<>(IntStream.range(0, count).mapToObj(denial).toList());
        all.add(Map.of("did", did, "path", OWNER + "/**", "allow", "R"));
        return HubLanguage.standard().read(Claims.of(Map.of("did", did, "hub_capabilities", all)));
    }

    private static HubRequest read(String path) {
        return HubRequest.of(Operation.READ, HubPath.parse(OWNER + "/" + path));
    }
}
