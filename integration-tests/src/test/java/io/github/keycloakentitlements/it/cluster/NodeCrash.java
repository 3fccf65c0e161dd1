package io.github.keycloakentitlements.it.cluster;

import static io.github.keycloakentitlements.it.cluster.ProjectWork.LEAVER;
import static io.github.keycloakentitlements.it.cluster.ProjectWork.OPERATOR;
import static io.github.keycloakentitlements.it.cluster.ProjectWork.STAYER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.keycloakentitlements.demo.internal.KeycloakProcess;
import io.github.keycloakentitlements.it.cluster.ProjectWork.Step;
import io.github.keycloakentitlements.it.fabric.Portal;
import io.github.keycloakentitlements.it.fixture.Http;
import io.github.keycloakentitlements.it.fixture.Load;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The first node dies with one creation half done, and with commits under way that then succeed. Nobody hears of
 * those: neither their callers, who try again, nor the second node's caches.
 */
final class NodeCrash {
    private final Sql sql;
    private final TestRealm first;
    private final Portal firstPortal;
    private final Portal secondPortal;
    private final ProjectWork work;

    NodeCrash(KeycloakProcess victim, Sql sql, Portal firstPortal, Portal secondPortal) throws IOException {
        this.sql = sql;
        this.first = firstPortal.client().realm();
        this.firstPortal = firstPortal;
        this.secondPortal = secondPortal;
        first.user(STAYER);
        work = new ProjectWork(first.user(LEAVER));
        first.user("creator", Portal.LEADS);
        for (String name : List.of("joined", "rejoined", "left", "expired", "deleted")) {
            first.user(name);
            firstPortal.create(OPERATOR, "unheard-" + name).ok();
            if (!name.endsWith("joined")) {
                firstPortal.add(OPERATOR, "/unheard-" + name + "/members", name).ok();
            }
        }
        try (Gate gate = new Gate(sql)) {
            gate.holdHalfMade("half");
            gate.holdCommits("unheard-");
            killWithCallsAt(gate, victim);
            // These sign-ins fill the second node's caches with what is about to be stale.
            Stream.of("creator", "joined", "rejoined")
                    .forEach(name -> assertThat(projectsOf(name)).isEmpty());
            Stream.of("left", "expired", "deleted")
                    .forEach(name -> assertThat(projectsOf(name)).containsExactly("unheard-" + name));
        }
    }

    private void killWithCallsAt(Gate gate, KeycloakProcess victim) throws IOException {
        try (Load load = new Load(
                thread -> work.setUpOne(thread % 2 == 0 || work.expectsFailures() ? secondPortal : firstPortal))) {
            load.awaitRounds(1);
            List<CompletableFuture<Http.Reply>> held = Stream.<Supplier<Http.Reply>>of(
                            () -> firstPortal.create(OPERATOR, "half"),
                            () -> firstPortal.create("creator", "unheard-created"),
                            () -> firstPortal.add(OPERATOR, "/unheard-joined/members", "joined"),
                            () -> firstPortal.add(OPERATOR, "/unheard-rejoined/members", "rejoined"),
                            () -> remove(firstPortal, "left"),
                            () -> ClusterIT.expire(firstPortal, "unheard-expired"),
                            () -> firstPortal.call(OPERATOR, "DELETE", "/unheard-deleted", null))
                    .map(ClusterIT::inBackground)
                    .toList();
            gate.awaitHeld(held.size());
            work.expectFailures();
            victim.close();
            held.forEach(call -> assertThatThrownBy(call::join).hasRootCauseInstanceOf(IOException.class));
            load.awaitRounds(1);
        }
    }

    void noAcknowledgedChangeIsLost() {
        assertThat(work.projectsPast(Step.REMOVE_LEAVER)).hasSizeGreaterThanOrEqualTo(8);
        assertThat(work.projectsPast(Step.CREATE))
                .allSatisfy(project ->
                        secondPortal.call(OPERATOR, "GET", "/" + project, null).ok());
        assertThat(work.projectsPast(Step.TAG))
                .allSatisfy(project -> assertThat(secondPortal
                                .call(OPERATOR, "GET", "/" + project, null)
                                .object()
                                .strings("tags"))
                        .containsExactly(project));
        assertThat(projectsOf(STAYER)).containsAll(work.projectsPast(Step.ADD_STAYER));
        assertThat(projectsOf(LEAVER)).doesNotContainAnyElementsOf(work.projectsPast(Step.REMOVE_LEAVER));
    }

    void noProjectIsHalfMade() {
        assertThat(sql.column("""
                        SELECT concat_ws(' ',
                          (SELECT string_agg(name, ' ' ORDER BY name) FROM keycloak_group WHERE parent_group = p.id),
                          (SELECT name FROM group_attribute WHERE group_id = p.id AND name = 'fabric.creator'),
                          (SELECT operation_type FROM admin_event_entity WHERE resource_path = 'fabric/projects/' || p.name))
                        FROM keycloak_group p WHERE name LIKE 'load-%' OR name IN ('half', 'unheard-created')"""))
                .hasSizeGreaterThan(work.projectsPast(Step.CREATE).size())
                .containsOnly("members owners fabric.creator CREATE");
        assertThat(sql.column("SELECT id FROM keycloak_group WHERE name = 'half'"))
                .isEmpty();
    }

    void aRemovalUndoesAnAdditionThatNobodyHeardOf() {
        remove(secondPortal, "joined").ok();

        assertThat(secondPortal.list(OPERATOR, "/unheard-joined/members", "username"))
                .isEmpty();
        assertThat(projectsOf("joined")).isEmpty();
    }

    void aRepeatedChangeOfMembersShowsInTokens() {
        secondPortal.add(OPERATOR, "/unheard-rejoined/members", "rejoined").ok();
        remove(secondPortal, "left").ok();

        assertThat(projectsOf("rejoined")).containsExactly("unheard-rejoined");
        assertThat(projectsOf("left")).isEmpty();
    }

    void aRepeatedExpiryShowsInTokens() {
        ClusterIT.expire(secondPortal, "unheard-expired").ok();

        assertThat(projectsOf("expired")).isEmpty();
    }

    void aRepeatedDeletionShowsInTokens() {
        assertThat(Portal.outcome(secondPortal.call(OPERATOR, "DELETE", "/unheard-deleted", null)))
                .isEqualTo("410 deleted_project");

        assertThat(projectsOf("deleted")).isEmpty();
    }

    void aRepeatedCreationShowsInTokens() {
        assertThat(Portal.outcome(secondPortal.create("creator", "unheard-created")))
                .isEqualTo("409 name_taken");

        assertThat(projectsOf("creator")).containsExactly("unheard-created");
    }

    private Http.Reply remove(Portal portal, String user) {
        return portal.call(OPERATOR, "DELETE", "/unheard-" + user + "/members/" + first.user(user), null);
    }

    /** By introspection, which leaves out no claim for its size. */
    private List<String> projectsOf(String user) {
        return secondPortal.client().signIn(user).introspection().strings("fabric_project");
    }
}
