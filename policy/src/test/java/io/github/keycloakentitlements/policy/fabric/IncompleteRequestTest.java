package io.github.keycloakentitlements.policy.fabric;

import static io.github.keycloakentitlements.policy.fabric.Testbed.person;
import static io.github.keycloakentitlements.policy.fabric.Testbed.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.internal.Json;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a request leaves out, or says twice, gains it nothing. JSON is written with single quotes. */
class IncompleteRequestTest {
    private static final String ONE_VM = "'category':'vm','size':8,'count':1";
    private static final FabricGrants ALICE =
            person(site("limits: [{per: project, aggregate: RENC, max: 2}]"), "alice");

    @ParameterizedTest
    @CsvSource({"1, true", "2, false"})
    void modifyingOnesOwnSliverThatHoldsNothingCountsAsCreatingIt(int heldByOthers, boolean permitted) {
        Decision decision = decide("modify", "'creator':'alice'," + ONE_VM, holding("T", "bob", "RENC", heldByOthers));

        assertThat(decision.permitted()).isEqualTo(permitted);
    }

    @ParameterizedTest
    @CsvSource({"UKY, true", "'', false", "' ', false"})
    void aHoldingWithABlankAggregateCountsAtEveryOne(String aggregate, boolean permitted) {
        assertThat(decide("create", ONE_VM, holding("T", "bob", aggregate, 2)).permitted())
                .isEqualTo(permitted);
    }

    @Test
    void theSliverToModifyIsChargedToOneHolder() {
        String own = "'creator':'alice'," + ONE_VM;
        String alices = holding("S", "alice", "RENC", 1);

        assertThat(decide("modify", own, alices, alices).permitted()).isTrue();
        assertThatThrownBy(() -> decide("modify", own, alices, holding("S", "bob", "RENC", 1)))
                .hasMessageStartingWith("context.held[1].id");
    }

    @ParameterizedTest
    @ValueSource(strings = {"'category':'gpu'", "'size':64", "'count':99"})
    void aListOfUnitsCannotHideWhatStandsBesideIt(String beside) {
        assertThatThrownBy(() -> decide("create", beside + ",'units':[{" + ONE_VM + "}]"))
                .hasMessageStartingWith("resource.properties.units");
    }

    @Test
    void stitchingNeedsWordThatTheCreatorIsAMember() {
        assertThat(Stream.of(",'creatorIsMember':true", ",'creatorIsMember':false", "")
                        .map(word -> decide("stitch", "'creator':'bob'" + word).permitted()))
                .containsExactly(true, false, false);
    }

    private static String holding(String id, String principal, String aggregate, int count) {
        return "{'id':'%s','principal':'%s','project':'p1','aggregate':'%s','category':'vm','size':8,'count':%d}"
                .formatted(id, principal, aggregate, count);
    }

    private static Decision decide(String action, String properties, String... held) {
        return ALICE.decide(new Request(
                action,
                Map.of(),
                "sliver",
                "S",
                object("'project':'p1'," + properties),
                object("'aggregate':'RENC','held':[" + String.join(",", held) + "]")));
    }

    private static Map<String, Object> object(String members) {
        return Json.parseObject("{" + members.replace('\'', '"') + "}");
    }
}
