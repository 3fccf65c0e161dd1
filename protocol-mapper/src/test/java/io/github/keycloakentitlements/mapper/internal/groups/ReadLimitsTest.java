package io.github.keycloakentitlements.mapper.internal.groups;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.policy.internal.Expiry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.keycloak.models.GroupModel;

/** Each limit, at it and just past it. Past one, no grant may show without a restriction that was stored beside it. */
class ReadLimitsTest {
    private static final String RULES = "entitlements.rules";
    private static final Subtrees ALL = new Subtrees(List.of());

    private final List<Problem> problems = new ArrayList<>();

    @Test
    void aGroupWithTooManyValuesGivesNothingAndWithholdsWhatItMightRestrict() {
        assertThat(grantsOf(memberOf(holding("full", 10_000)))).hasSize(10_000);
        assertThat(problems).isEmpty();

        Person person = memberOf(holding("over", 10_001), holding("other", 1));

        assertThat(grantsOf(person)).extracting(held -> held.group().name()).containsExactly("other");
        assertThat(person.holdings(RULES, Function.identity())).isEmpty();
        assertThat(problems)
                .allMatch(problem -> problem.place().contains("/over"))
                .extracting(Problem::cause)
                .containsExactly(
                        "it has 10001 values, and the limit is 10000; the group counts as expired",
                        "it has 10001 values, and the limit is 10000; the whole claim is withheld");
    }

    @Test
    void anAttributeOfSomeoneElsesHasNoLimit() {
        GroupModel group = FakeGroups.group("g", Map.of("mail", Collections.nCopies(10_001, "x"), RULES, List.of("r")));

        assertThat(grantsOf(memberOf(group))).hasSize(1);
    }

    @Test
    void tooManyValuesOverAllGroupsGiveNoneOfThem() {
        List<GroupModel> groups = new ArrayList<>();
        IntStream.range(0, 10).forEach(number -> groups.add(holding("g" + number, 10_000)));
        assertThat(grantsOf(memberOf(groups))).hasSize(100_000);
        assertThat(memberOf(groups).holdings(RULES, Function.identity())).isPresent();

        groups.add(holding("last", 1));

        assertThat(grantsOf(memberOf(groups))).isEmpty();
        assertThat(memberOf(groups).holdings(RULES, Function.identity())).isEmpty();
        assertThat(problems).hasSize(2).allMatch(problem -> problem.cause().contains("the limit of 100000"));
    }

    @Test
    void tooManyMembershipsGiveNothingNotEvenAnEmptyClaim() {
        List<GroupModel> groups = new ArrayList<>();
        IntStream.range(0, 10_000).forEach(number -> groups.add(holding("g" + number, 1)));
        assertThat(grantsOf(memberOf(groups))).hasSize(10_000);

        groups.add(holding("last", 1));
        Person person = memberOf(groups);

        assertThat(person.groups()).isEmpty();
        assertThat(person.holdings(RULES, Function.identity())).isEmpty();
        assertThat(problems).singleElement().matches(problem -> problem.cause().contains("the limit of 10000"));
    }

    @Test
    void aGroupThatLiesTooDeepGivesNothingAndStillRestricts() {
        assertThat(grantsOf(memberOf(atDepth(100)))).hasSize(100);
        assertThat(problems).isEmpty();

        for (int depth : List.of(101, 103)) {
            Holdings<String> holdings = memberOf(atDepth(depth))
                    .holdings(RULES, Function.identity())
                    .orElseThrow();

            assertThat(holdings.unexpired()).isEmpty();
            assertThat(holdings.restrictions())
                    .hasSize(depth)
                    .allMatch(held -> held.until().equals(Expiry.NEVER));
        }
        assertThat(problems).hasSize(2).allMatch(problem -> problem.cause().contains("the limit of 100 levels"));
    }

    private static List<Held<String>> grantsOf(Person person) {
        return person.grants(RULES, ALL, Function.identity());
    }

    private static GroupModel holding(String name, int values) {
        return FakeGroups.group(name, Map.of(RULES, Collections.nCopies(values, "rule")));
    }

    private static GroupModel atDepth(int depth) {
        return FakeGroups.group("g" + depth, depth == 1 ? null : atDepth(depth - 1), Map.of(RULES, List.of("rule")));
    }

    private Person memberOf(GroupModel... groups) {
        return memberOf(List.of(groups));
    }

    private Person memberOf(List<GroupModel> groups) {
        return FakeGroups.memberOf(groups, problems::add);
    }
}
