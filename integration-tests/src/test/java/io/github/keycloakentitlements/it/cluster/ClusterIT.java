package io.github.keycloakentitlements.it.cluster;

import static io.github.keycloakentitlements.it.cluster.ProjectWork.OPERATOR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assumptions.abort;

import io.github.keycloakentitlements.demo.internal.KeycloakCluster;
import io.github.keycloakentitlements.demo.internal.KeycloakProcess;
import io.github.keycloakentitlements.demo.internal.PostgresProcess;
import io.github.keycloakentitlements.it.fabric.Portal;
import io.github.keycloakentitlements.it.files.SystemProgram;
import io.github.keycloakentitlements.it.fixture.DistributionServer;
import io.github.keycloakentitlements.it.fixture.Eventually;
import io.github.keycloakentitlements.it.fixture.Http;
import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.Programs;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Tokens;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;

/** Two nodes in production mode, on one PostgreSQL. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Tag("once")
class ClusterIT {
    private static final String ENTITLEMENTS = "eduperson_entitlement";
    private static final String PROJECTS = "fabric_project";

    private KeycloakCluster cluster;
    private Sql sql;
    private TestRealm first;
    private TestRealm second;
    private Portal firstPortal;
    private Portal secondPortal;

    @BeforeAll
    void start() throws Exception {
        if (!PostgresProcess.isInstalled()) {
            assertThat(System.getenv("CI"))
                    .as("in CI, %s", PostgresProcess.MISSING)
                    .isNull();
            System.out.println("Skipped: " + PostgresProcess.MISSING);
            abort(PostgresProcess.MISSING);
        }
        cluster = new KeycloakCluster(KeycloakServer.CHECKOUT, Path.of("target/cluster"), List.of());
        sql = new Sql(DriverManager.getConnection(cluster.database()));
        first = new TestRealm(
                new DistributionServer(cluster.first()),
                Map.of("adminEventsEnabled", true, "accessTokenLifespan", 1800));
        second = first.through(new DistributionServer(cluster.second()));
        first.group("/fabric/projects");
        first.user(OPERATOR, Portal.OPERATORS);
        firstPortal = new Portal(first);
        secondPortal = firstPortal.through(second);
    }

    @AfterAll
    void stop() throws IOException {
        if (cluster != null) {
            cluster.close();
        }
    }

    @Test
    void everySocketOfBothNodesIsOnLoopback() {
        SystemProgram.require("ss");
        List<String> sockets = Programs.run("", "ss", "-H", "--tcp", "--udp", "--all", "--numeric", "--processes")
                .output()
                .lines()
                .toList();

        for (KeycloakProcess node : List.of(cluster.first(), cluster.second())) {
            List<Long> ids = node.processIds();
            assertThat(sockets.stream().filter(line -> ids.stream().anyMatch(id -> line.contains("pid=" + id + ","))))
                    .map(line -> line.split(" +")[4])
                    .anyMatch(local -> local.endsWith(":" + node.url().getPort()))
                    .allMatch(local -> local.matches("(127\\.0\\.0\\.1|\\[::ffff:127\\.0\\.0\\.1]):\\d+"));
        }
    }

    @Test
    void aGrantOrMembershipChangedOnOneNodeShowsInTheOthersTokens() {
        TestClient client = first.client(Mapper.aarc());
        for (TestRealm writer : List.of(first, second)) {
            String name = writer == first ? "ana" : "ben";
            String vo = "/" + name;
            writer.user(name);
            writer.set(vo, "entitlements.capability", "vm:act:read");
            Tokens tokens =
                    new TestClient(writer == first ? second : first, client.id(), client.clientId()).signIn(name);
            awaitCapabilities(tokens);

            writer.user(name, vo + "/team");
            awaitCapabilities(tokens, "res:vm:act:read");
            writer.set(vo, "entitlements.capability", "vm:act:write");
            awaitCapabilities(tokens, "res:vm:act:write");
            writer.set(vo + "/team", "entitlements.until", "2020-01-01");
            awaitCapabilities(tokens);
            writer.set(vo + "/team", "entitlements.until", "2999-01-01");
            awaitCapabilities(tokens, "res:vm:act:write");
            writer.leave(name, vo + "/team");
            awaitCapabilities(tokens);
            writer.user(name, vo + "/team");
            awaitCapabilities(tokens, "res:vm:act:write");
            writer.deleteGroup(vo);
            awaitCapabilities(tokens);
        }
    }

    @Test
    void aLeadsProjectsFollowChangesOnTheOtherNode() {
        first.user("founder", Portal.LEADS);
        String heirId = first.user("heir", Portal.LEADS);
        Tokens founder = secondPortal.client().signIn("founder");
        Tokens heir = secondPortal.client().signIn("heir");
        awaitProjects(founder);

        firstPortal.create("founder", "optics").ok();
        awaitProjects(founder, "optics");
        firstPortal.create("founder", "sonar").ok();
        awaitProjects(founder, "optics", "sonar");
        awaitProjects(heir);
        first.set(first.existingGroup("/fabric/projects/optics"), "fabric.creator", heirId);
        awaitProjects(heir, "optics");
        awaitProjects(founder, "sonar");
        firstPortal.call("founder", "DELETE", "/sonar", null).ok();
        awaitProjects(founder);
        first.leave("heir", Portal.LEADS);
        awaitProjects(heir);
    }

    @Test
    void aMembersProjectsFollowChangesOnTheOtherNode() {
        String memberId = second.user("member");
        Tokens member = firstPortal.client().signIn("member");
        secondPortal.create(OPERATOR, "radio").ok();
        awaitProjects(member);

        secondPortal.add(OPERATOR, "/radio/members", "member").ok();
        awaitProjects(member, "radio");
        expire(secondPortal, "radio").ok();
        awaitProjects(member);
        secondPortal.call(OPERATOR, "DELETE", "/radio/expiry", null).ok();
        awaitProjects(member, "radio");
        secondPortal
                .call(OPERATOR, "DELETE", "/radio/members/" + memberId, null)
                .ok();
        awaitProjects(member);
    }

    @Test
    void twoWhoCreateOneProjectAtOnceGetOneProjectAndOneConflict() {
        String winner = first.user("early", Portal.LEADS);
        first.user("late", Portal.LEADS);
        CompletableFuture<Http.Reply> early;
        CompletableFuture<Http.Reply> late;
        try (Gate gate = new Gate(sql)) {
            gate.holdHalfMade("contested");
            early = inBackground(() -> firstPortal.create("early", "contested"));
            gate.awaitHeld(1);
            late = inBackground(() -> secondPortal.create("late", "contested"));
            gate.awaitHeld(2);
        }

        assertThat(Portal.outcome(early.join())).isEqualTo("201");
        assertThat(Portal.outcome(late.join())).isEqualTo("409 name_taken");
        assertThat(sql.column("SELECT id FROM keycloak_group WHERE name = 'contested'"))
                .hasSize(1);
        assertThat(secondPortal
                        .call(OPERATOR, "GET", "/contested", null)
                        .object()
                        .string("creator"))
                .contains(winner);
        awaitProjects(secondPortal.client().signIn("early"), "contested");
        awaitProjects(secondPortal.client().signIn("late"));
    }

    @Test
    void aDeletionThatIsRepeatedOnANodeThatKnowsOfItReachesOneThatDoesNot() {
        second.user("remaining");
        secondPortal.create(OPERATOR, "gone").ok();
        secondPortal.add(OPERATOR, "/gone/members", "remaining").ok();
        Tokens remaining = secondPortal.client().signIn("remaining");
        awaitProjects(remaining, "gone");
        sql.column("""
                INSERT INTO group_attribute (id, name, value, group_id)
                SELECT id, 'fabric.deleted', '2020-01-01', id FROM keycloak_group WHERE name = 'gone' RETURNING id""");
        awaitProjects(remaining, "gone");

        assertThat(Portal.outcome(firstPortal.call(OPERATOR, "DELETE", "/gone", null)))
                .isEqualTo("410 deleted_project");

        awaitProjects(remaining);
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void aNodeIsKilledUnderLoad() throws IOException {
        NodeCrash crash = new NodeCrash(cluster.first(), sql, firstPortal, secondPortal);

        assertAll(
                crash::noAcknowledgedChangeIsLost,
                crash::noProjectIsHalfMade,
                crash::aRepeatedCreationShowsInTokens,
                crash::aRemovalUndoesAnAdditionThatNobodyHeardOf,
                crash::aRepeatedChangeOfMembersShowsInTokens,
                crash::aRepeatedExpiryShowsInTokens,
                crash::aRepeatedDeletionShowsInTokens);
    }

    static Http.Reply expire(Portal portal, String project) {
        return portal.call(OPERATOR, "PUT", "/" + project + "/expiry", Map.of("until", "2020-01-01"));
    }

    private static void awaitCapabilities(Tokens tokens, String... expected) {
        Eventually.holds(() -> assertThat(tokens.refresh().access().strings(ENTITLEMENTS))
                .filteredOn(value -> value.contains(":res:"))
                .isEqualTo(Mapper.urns(expected)));
    }

    private static void awaitProjects(Tokens tokens, String... expected) {
        Eventually.holds(
                () -> assertThat(tokens.refresh().access().strings(PROJECTS)).containsExactlyInAnyOrder(expected));
    }

    static CompletableFuture<Http.Reply> inBackground(Supplier<Http.Reply> call) {
        return CompletableFuture.supplyAsync(call, task -> new Thread(task).start());
    }
}
