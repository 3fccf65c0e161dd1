package io.github.keycloakentitlements.policy.fabric;

import static io.github.keycloakentitlements.policy.fabric.Testbed.SLICE;
import static io.github.keycloakentitlements.policy.fabric.Testbed.ask;
import static io.github.keycloakentitlements.policy.fabric.Testbed.person;
import static io.github.keycloakentitlements.policy.fabric.Testbed.site;
import static io.github.keycloakentitlements.policy.fabric.Testbed.vms;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.InvalidInputException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No unit drops out of a sum, and none is set against units of another kind or place. */
class CountingTest {
    private static final Sliver S = SLICE.sliver("S", "alice");

    private final Ledger ledger = Ledger.inMemory();

    @ParameterizedTest
    @CsvSource({"04T21:59, true", "04T22:00, false", "05T05:59, false", "05T06:00, true", "04T05:59, true"})
    void aWindowOverMidnightHoldsOnBothOfItsDays(String time, boolean permitted) {
        FabricLanguage site = site("calendar: [{days: [tue], hours: '22:00-06:00', only: {project: other}}]");
        Instant moment = OffsetDateTime.parse("2027-05-" + time + "-04:00").toInstant();

        assertThat(ask(person(site, "alice"), vms(1).on(moment)).permitted()).isEqualTo(permitted);
    }

    @ParameterizedTest
    @ValueSource(strings = {"principal: 'a*'", "project: 'p*'", "project: 'p,q'", "institution: 'a b'"})
    void aLimitThatWouldMatchNobodyIsRefused(String when) {
        assertThatThrownBy(() -> site("limits: [{maxSize: 1, when: {" + when + "}}]"))
                .hasMessageContaining("is not one exact");
    }

    @Test
    void releasingOneSliverLeavesTheOthersCounted() {
        FabricGrants alice = person(site("limits: [{per: principal, max: 3}]"), "alice");
        alice.reserve(SLICE, "S", vms(1), ledger);
        alice.reserve(SLICE, "T", vms(2), ledger);

        assertThat(List.of(ledger.release("S"), ledger.release("S"))).containsExactly(true, false);

        assertThat(alice.canCreateSliver(SLICE, vms(2), ledger).details()).containsEntry("held", 2L);
        assertThat(alice.canCreateSliver(SLICE, vms(1), ledger).permitted()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"vm, RENC, true", "gpu, RENC, false", "vm, UKY, false"})
    void aChangeIsFreeOnlyForTheSameCategoryAtTheSameAggregate(String category, String aggregate, boolean free) {
        person(site(""), "alice").reserve(SLICE, "S", vms(2), ledger);
        Demand changed = Demand.of(new Units(category, 8, 2)).at(aggregate);

        assertThat(person(site("limits: [{maxSize: 1}]"), "alice")
                        .canModifySliver(S, changed, ledger)
                        .permitted())
                .isEqualTo(free);
        assertThat(person(site(""), "alice")
                        .canModifySliver(S, changed.withCapacity(category, 0), ledger)
                        .permitted())
                .isEqualTo(free);
    }

    @Test
    void aCapacityIsUsedUpByItsOwnCategoryAndNeedsItsAggregate() {
        FabricGrants alice = person(site(""), "alice");
        alice.reserve(
                SLICE,
                "S",
                Demand.of(new Units("vm", 8, 2), new Units("gpu", 1, 5)).at("RENC"),
                ledger);

        assertThat(Stream.of(vms(1), vms(2), Demand.of(new Units("vm", 8, 1)))
                        .map(demand -> alice.canCreateSliver(SLICE, demand.withCapacity("vm", 3), ledger)
                                .permitted()))
                .containsExactly(true, false, false);
    }

    @Test
    void aThresholdAtOneAggregateIsNotCheckedAgainstTheCountOfAnUnnamedOne() {
        Decision decision = ask(
                person(site("thresholds: [{aggregate: RENC, below: 2}]"), "alice"),
                Demand.of(new Units("vm", 8, 1)).withAvailable("vm", 100));

        assertThat(decision.permitted()).isFalse();
        assertThat(decision.details()).containsEntry("missing", "aggregate");
    }

    @ParameterizedTest
    @CsvSource({"principal, false", "institution, true"})
    void someoneWithNoIdPassesNoLimitPerPrincipal(String per, boolean permitted) {
        assertThat(ask(person(site("limits: [{per: " + per + ", max: 9}]"), ""), vms(1))
                        .permitted())
                .isEqualTo(permitted);
    }

    @Test
    void anOwnerCannotReachAnotherProjectsSliverByLeavingOutItsCreator() {
        person(site(""), "alice").reserve(SLICE, "S", vms(1), ledger);
        FabricGrants bob = person(site(""), "bob", "fabric_role", "projectOwner:p2");
        Sliver claimed = Project.of("p2", null, Validity.VALID)
                .slice(null, Validity.VALID)
                .sliver("S", null);

        assertThat(List.of(bob.modify(claimed, vms(2), ledger), bob.release(claimed, ledger)))
                .noneMatch(Decision::permitted);
        assertThat(ledger.holdings("S")).map(Holding::units).isEqualTo(vms(1).units());
    }

    @ParameterizedTest
    @CsvSource({
        "09:30-17:45, 09:29, true",
        "09:30-17:45, 09:30, false",
        "09:30-17:45, 17:44, false",
        "09:30-17:45, 17:45, true",
        "22:15-06:15, 06:14, false",
        "22:15-06:15, 06:15, true"
    })
    void aWindowHoldsToTheMinute(String hours, String local, boolean permitted) {
        Instant time = Instant.parse("2027-01-04T" + local + ":00-05:00");

        assertThat(ask(person(site("calendar: [{hours: " + hours + "}]"), "alice"), vms(1).on(time))
                        .permitted())
                .isEqualTo(permitted);
    }

    @ParameterizedTest
    @CsvSource({"'', 8, 1", "'vm ', 8, 1", "vm, -1, 1", "vm, 8, 0", "vm, 8, -1"})
    void unitsThatWouldEscapeOrLowerASumAreRefused(String category, long size, int count) {
        assertThatThrownBy(() -> new Units(category, size, count)).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void aDemandThatNoLimitCouldMeasureIsRefused() {
        assertThat(List.<Supplier<Demand>>of(
                        Demand::of,
                        () -> vms(1).at(""),
                        () -> vms(1).at("RENC "),
                        () -> vms(1).withAvailable("vm", -1),
                        () -> vms(1).withCapacity("vm", Long.MIN_VALUE)))
                .allSatisfy(demand -> assertThatThrownBy(demand::get).isInstanceOf(InvalidInputException.class));
        assertThatThrownBy(() -> Demand.of(new Units("vm", 8, Integer.MAX_VALUE), new Units("vm", 8, 1)))
                .hasMessageStartingWith("more than");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "limits: [{maxSize: 2, max: 1}]",
                "limits: [{maxSize: 2, per: project}]",
                "limits: [{maxSize: 2, category: 'vm,gpu'}]",
                "calendar: [{hours: 24:00-06:00}]",
                "calendar: [{hours: 25:00-06:00}]",
                "calendar: [{from: +12027-05-03T00:00}]"
            })
    void anEntryThatWouldRestrictLessThanItSeemsToIsRefused(String entry) {
        assertThatThrownBy(() -> site(entry)).hasMessageStartingWith("site.yaml:2: fabric.");
    }
}
