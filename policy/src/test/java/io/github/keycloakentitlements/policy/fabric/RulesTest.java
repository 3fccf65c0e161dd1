package io.github.keycloakentitlements.policy.fabric;

import static io.github.keycloakentitlements.policy.fabric.Testbed.P1;
import static io.github.keycloakentitlements.policy.fabric.Testbed.SLICE;
import static io.github.keycloakentitlements.policy.fabric.Testbed.person;
import static io.github.keycloakentitlements.policy.fabric.Testbed.site;
import static io.github.keycloakentitlements.policy.fabric.Testbed.vms;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.internal.Json;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
    private static final Sliver SLIVER = SLICE.sliver("s", "alice");
    private static final Map<String, Function<FabricGrants, Decision>> CALLS = Map.ofEntries(
            Map.entry("createProject", FabricGrants::canCreateProject),
            Map.entry("deleteProject", fabric -> fabric.canDeleteProject(P1)),
            Map.entry("manageOwners", fabric -> fabric.canManageOwners(P1)),
            Map.entry("manageMembers", fabric -> fabric.canManageMembers(P1)),
            Map.entry("setTerms", FabricGrants::canSetTerms),
            Map.entry("read", fabric -> fabric.canRead(P1)),
            Map.entry("createSlice", fabric -> fabric.canCreateSlice(P1)),
            Map.entry("modifySlice", fabric -> fabric.canModifySlice(SLICE)),
            Map.entry("deleteOwnSlice", fabric -> fabric.canDeleteSlice(SLICE, List.of("alice"))),
            Map.entry("deleteSharedSlice", fabric -> fabric.canDeleteSlice(SLICE, List.of("alice", "bob"))),
            Map.entry("createSliver", fabric -> Testbed.ask(fabric, vms(1))),
            Map.entry("deleteSliver", fabric -> fabric.canDeleteSliver(SLIVER)),
            Map.entry("stitchToMember", fabric -> fabric.canStitch(SLIVER, true)),
            Map.entry("stitchToLeaver", fabric -> fabric.canStitch(SLIVER, false)));

    /** Each cell is the rule that permits, or a dash. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # call            | maker     | other lead | operator  | owner     | creator   | member | former member
            createProject     | 1         | 1          | 1         | -         | -         | -      | -
            deleteProject     | 2         | -          | 12        | -         | -         | -      | -
            manageOwners      | 3         | -          | 13        | -         | -         | -      | -
            manageMembers     | 5         | -          | 5         | 5         | -         | -      | -
            setTerms          | -         | -          | terms     | -         | -         | -      | -
            read              | read      | -          | read      | read      | read      | read   | -
            createSlice       | 7         | -          | 7         | 7         | 7         | 7      | -
            modifySlice       | any-slice | -          | any-slice | any-slice | own-slice | -      | -
            deleteOwnSlice    | any-slice | -          | any-slice | any-slice | 11        | -      | -
            deleteSharedSlice | any-slice | -          | any-slice | any-slice | -         | -      | -
            createSliver      | 8         | -          | 8         | 8         | 8         | 8      | -
            deleteSliver      | 10        | -          | 10        | 10        | 9         | -      | -
            stitchToMember    | 10        | -          | 10        | 10        | 9         | stitch | -
            stitchToLeaver    | 10        | -          | 10        | 10        | 9         | -      | -
            """)
    void eachTypedCallNamesItsRule(ArgumentsAccessor row) {
        List<Object> found = Stream.of(
                        "carol projectLead",
                        "dave projectLead",
                        "dave facilityOperator",
                        "dave projectOwner:p1",
                        "alice projectMember:p1",
                        "bob projectMember:p1",
                        "alice projectOwner:p10")
                .map(who -> person(FabricLanguage.standard(), who.split(" ")[0], "fabric_role", who.split(" ")[1]))
                .map(CALLS.get(row.getString(0)))
                .map(decision -> decision.permitted() ? decision.details().get("rule") : "-")
                .toList();

        assertThat(found).isEqualTo(row.toList().subList(1, row.size()));
    }

    @Test
    void aReasonNamesTheRulesThatMakeTheCallerAMember() {
        assertThat(person(site(""), "carol", "fabric_role", "projectLead")
                        .canCreateSlice(P1)
                        .reason())
                .containsSubsequence("rule 7", "rule 4", "rule 6");
        assertThat(person(site(""), "dave", "fabric_role", "facilityOperator")
                        .canCreateSlice(P1)
                        .reason())
                .containsSubsequence("rule 7", "rule 14", "rule 15");
    }

    @Test
    void inAnInvalidSliceEvenAnOperatorCanOnlyCleanUp() {
        FabricGrants operator = person(site(""), "dave", "fabric_role", "facilityOperator");
        Slice slice = P1.slice("alice", Validity.INVALID);

        assertThat(List.of(
                        operator.canModifySlice(slice),
                        operator.canStitch(slice.sliver("s", "bob"), true),
                        operator.reserve(slice, "s", vms(1), Ledger.inMemory())))
                .allMatch(decision -> decision.toString().startsWith("deny: rule valid"));
        assertThat(operator.canDeleteSlice(slice, List.of("bob")).permitted()).isTrue();
    }

    @Test
    void someoneWithNoIdCreatedNothing() {
        FabricGrants nameless = person(site(""), "", "fabric_role", List.of("projectLead", "projectMember:p1"));

        for (String creator : Arrays.asList("", null)) {
            assertThat(nameless.canDeleteProject(Project.of("p1", creator, Validity.VALID))
                            .permitted())
                    .isFalse();
            assertThat(nameless.canDeleteSliver(SLICE.sliver("s", creator)).permitted())
                    .isFalse();
        }
        assertThat(nameless.reserve(SLICE, "s", vms(1), Ledger.inMemory()).reason())
                .contains("nobody can be charged");
    }

    @Test
    void aSiteMayKnowCreatorsByEppn() {
        FabricGrants alice = person(site("principal: eppn"), "alice", "eppn", "a@unc.edu");

        assertThat(alice.canDeleteSliver(SLICE.sliver("s", "a@unc.edu")).permitted())
                .isTrue();
        assertThat(alice.canDeleteSliver(SLIVER).permitted()).isFalse();
    }

    @Test
    void aSiteReadsOneShapeOfTokenAndNotBoth() {
        Claims claims = Claims.of(Json.parseObject("""
                {"sub": "s", "uuid": "u", "fabric_role": ["projectOwner:standard"],
                 "roles": [{"name": "project-leads"}, {"name": "x-po"}, "facility-operators"],
                 "projects": [{"name": "A", "uuid": "a", "memberships": {"is_creator": true}},
                              {"name": "B", "uuid": "b", "tags": ["t"], "memberships": {"is_member": true, "is_owner": false}},
                              {"name": "C", "uuid": "c", "memberships": {"is_member": "true"}},
                              {"name": "D", "memberships": {"is_owner": true}}, {"uuid": "e"}]}"""));
        FabricGrants deployed = site("tokens: deployed").read(claims);

        assertThat(deployed.roles())
                .map(Role::toString)
                .containsExactly("projectLead", "projectOwner:a", "projectMember:b");
        assertThat(deployed.identity().principal()).isEqualTo("u");
        assertThat(deployed.tagsOf(Project.of("b", null, Validity.VALID))).containsExactly("t");
        assertThat(deployed.tagsOf(Project.of("B", null, Validity.VALID))).isEmpty();
        assertThat(deployed.explain().ignored()).hasSize(3).anyMatch(why -> why.equals("projects[3].uuid is missing"));
        assertThat(site("").read(claims).roles()).map(Role::toString).containsExactly("projectOwner:standard");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a@UNC.edu | student@x.edu; Faculty@y.edu | unc.edu | FACULTY
                      | member@X.edu;staff@y.edu     | x.edu   | STAFF
            no-domain | student@x.edu                | x.edu   | STUDENT
                      | faculty-guest@staff          | staff   | OTHER
                      | student                      |         | STUDENT
            a@unc.edu | ' ; '                        | unc.edu |
            """)
    void theInstitutionAndTheRankComeFromTheHomeOrganizationsClaims(
            String eppn, String affiliation, String institution, Rank rank) {
        assertThat(person(site(""), "a", "eppn", eppn, "affiliation", affiliation)
                        .identity())
                .isEqualTo(new Identity("a", institution, rank, null));
    }

    @Test
    void aServiceWithNoRecordOfValidityCanTakeItFromTheToken() {
        FabricGrants lead = Testbed.person(
                FabricLanguage.standard(),
                "carol",
                "typ",
                "DPoP",
                "fabric_role",
                List.of("projectLead", "projectOwner:live"));

        assertThat(lead.validityOf(new ProjectName("ended"), "carol")).isEqualTo(Validity.INVALID);
        assertThat(lead.validityOf(new ProjectName("live"), "carol")).isEqualTo(Validity.VALID);
        assertThat(lead.validityOf(new ProjectName("ended"), "dave")).isEqualTo(Validity.VALID);
    }
}
