package io.github.keycloakentitlements.policy.hub;

import static io.github.keycloakentitlements.policy.hub.Examples.KIM;
import static io.github.keycloakentitlements.policy.hub.Examples.holding;
import static io.github.keycloakentitlements.policy.hub.Examples.request;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.InvalidInputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Neither an index nor a number's form lets a request past a denial. */
class DenialsTest {
    private static final String ALL = "{'path':'**','allow':31}";
    private static final HubRequest READ = request(Operation.READ, "abc");

    @ParameterizedTest
    @ValueSource(strings = {"object", "argument"})
    void eachOfManyFiltersOnOnePathIsFound(String place) {
        HubGrants denying = holding(KIM, crowd(ALL, "{'path':'abc','deny':'R','" + place + "_filters':{'n':%d}}"));
        HubGrants allowing = holding(
                KIM,
                crowd("{'path':'other','allow':'R'}", "{'path':'abc','allow':'R','" + place + "_filters':{'n':%d}}"));

        for (int n = 0; n <= 20; n++) {
            for (Number value : List.of(n, (long) n, (double) n)) {
                Map<String, Number> given = Map.of("n", value);
                HubRequest request = place.equals("object") ? READ.withObject(given) : READ.withArguments(given);
                assertThat(denying.can(request).permitted()).isEqualTo(n == 20);
                assertThat(allowing.can(request).permitted()).isEqualTo(n < 20);
            }
        }
        assertThat(denying.can(READ).permitted()).isFalse();
        assertThat(allowing.can(READ).permitted()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a?c", "a*c", "?bc", "ab?", "*c", "a*", "a?*", "*?c"})
    void aGlobIsFoundAmongMany(String glob) {
        String[] stored = Stream.concat(
                        Stream.of(crowd(ALL, "{'path':'x%d*','deny':'R'}")),
                        Stream.of("{'path':'" + glob + "','deny':'R'}"))
                .toArray(String[]::new);

        assertThat(holding(KIM, stored).can(READ).permitted()).isFalse();
        assertThat(holding(KIM, stored).can(request(Operation.READ, "d")).permitted())
                .isTrue();
    }

    static Stream<Arguments> numbersInDoubt() {
        return Stream.of(
                Arguments.of("10000000000000000", 1e16),
                Arguments.of("10000000000000001", 1e16),
                Arguments.of("1e16", 10_000_000_000_000_001L),
                Arguments.of("0.1", new BigDecimal("0.10000000000000001")),
                Arguments.of("1", Double.NaN));
    }

    @ParameterizedTest
    @MethodSource("numbersInDoubt")
    void aNumberInDoubtMeetsADenialAndNoAllow(String filter, Number value) {
        HubRequest request = READ.withObject(Map.of("n", value));
        String specification = "{'path':'abc','%s':'R','object_filters':{'n':" + filter + "}}";

        assertThat(holding(KIM, specification.formatted("allow")).can(request).permitted())
                .isFalse();
        assertThat(holding(KIM, ALL, specification.formatted("deny"))
                        .can(request)
                        .permitted())
                .isFalse();
    }

    @Test
    void aLongFractionInATokensDenialCoversTheNearestDouble() {
        List<Object> specifications = new ArrayList<>(Examples.issued(ALL));
        Map<Object, Object> denial = new HashMap<>(
                (Map<?, ?>) Examples.issued("{'path':'abc','deny':'R'}").get(0));
        denial.put("object_filters", Map.of("n", new BigDecimal("0.10000000000000001")));
        specifications.add(denial);
        HubGrants grants =
                HubLanguage.standard().read(Claims.of(Map.of("did", KIM.text(), "hub_capabilities", specifications)));

        assertThat(grants.can(READ.withObject(Map.of("n", 0.1))).permitted()).isFalse();
        assertThat(grants.can(READ.withObject(Map.of("n", 0.2))).permitted()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"'object_filters':{'n':null}", "'argument_filters':{'n':null}", "'object_filters':{'\\uD83D':1}"
            })
    void aFilterThatATokenWouldLoseIsNotStored(String filters) {
        assertThatThrownBy(() -> holding(KIM, "{'path':'a','allow':'R'," + filters + "}"))
                .isInstanceOf(InvalidInputException.class);
    }

    @Test
    void aDidDoesNotEndInAColon() {
        assertThatThrownBy(() -> new Did("did:example:kim:")).isInstanceOf(InvalidInputException.class);
    }

    private static String[] crowd(String first, String numbered) {
        return Stream.concat(Stream.of(first), IntStream.range(0, 20).mapToObj(numbered::formatted))
                .toArray(String[]::new);
    }
}
