package io.github.keycloakentitlements.compatibility;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.keycloakentitlements.demo.internal.KeycloakProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Keycloak runs with the release's jar and is filled. Then it runs with today's on the same database, for the tests. */
@ParameterizedClass
@MethodSource("io.github.keycloakentitlements.compatibility.Release#all")
class UpgradeIT {
    /** The command line's jar comes last, for the libraries that the verifier had at that commit. */
    private static final List<Artifact> VERIFIER = List.of(Artifact.VERIFIER, Artifact.POLICY, Artifact.CLI);

    private static Installation installation;
    private static String server;
    private static Realm realm;
    private static Before before;

    @Parameter
    Release release;

    /** What the release gave. Sessions and their claims go by person and client. */
    private record Before(
            Map<String, Session> sessions,
            Map<String, Map<String, JsonNode>> claims,
            Facts answers,
            List<String> export,
            Facts surface) {}

    @BeforeParameterizedClassInvocation
    static void fillWithTheReleaseAndUpgrade(Release release, @TempDir Path folder) throws Exception {
        Build released = release.build();
        installation = new Installation(folder);
        server = installation.start(released);
        realm = Realm.create(server, "upgraded");
        run("fill");
        if (Script.exists("oddities-" + release)) {
            run("oddities-" + release);
        }
        run("oddities");
        Map<String, Session> sessions = signInEveryone();
        Map<String, Map<String, JsonNode>> claims = new TreeMap<>();
        sessions.forEach((who, session) -> claims.put(who, session.claims()));
        before = new Before(
                sessions,
                claims,
                answers(),
                export(),
                Surface.of(released, server).facts());
        installation.start(Build.today());
    }

    @AfterParameterizedClassInvocation
    static void stop() throws Exception {
        if (installation != null) {
            installation.close();
        }
    }

    @Test
    void aNewSignInGetsTheSameClaims() {
        signInEveryone().forEach(UpgradeIT::assertSameClaims);
    }

    @Test
    void anAccessTokenFromBeforeGetsTheSameUserinfoAndIntrospection() {
        before.sessions().forEach(UpgradeIT::assertSameClaims);
    }

    @Test
    void aRefreshTokenFromBeforeGetsTheSameClaims() {
        before.sessions().forEach((who, session) -> assertSameClaims(who, session.refresh()));
    }

    @Test
    void theApisGiveTheSameAnswers() throws IOException {
        Facts today = answers();

        assertThat(before.answers().missingFrom(today))
                .as("the release's answers that %s lacks", today.write(Path.of("target/answers-today.yaml")))
                .isEmpty();
    }

    /** Rows with slips are left out: the release wrote those in a form that did not survive an import. */
    @Test
    void theSoundRowsOfAnExportStayTheSameAndImportAsNoChange() {
        List<String> sound = before.export().stream()
                .filter(row -> !row.matches("\"/(odd|dated)[/\"].*"))
                .toList();
        String dryRun = realm.adminUrl() + "/entitlements/import?dryRun=true&mode=replace";
        JsonNode plan = Reply.to(
                        "POST", dryRun, Optional.of(realm.adminToken()), "text/csv", String.join("\r\n", sound))
                .ok();

        assertThat(export()).containsSubsequence(sound);
        assertThat(List.of("added", "removed", "errorCount"))
                .as("the counts in %s", plan)
                .allMatch(count -> plan.required(count).asInt() == 0);
    }

    @Test
    void aServiceCompiledForTheReleaseDecidesTheSameWithEitherVerifierOnEitherTokens(@TempDir Path classes)
            throws IOException {
        Path source = Path.of("src/test/java", Service.class.getName().replace('.', '/') + ".java");
        Javac.compile(List.of(source), release.build().jars(VERIFIER), classes);
        List<String> expected = Script.resource("decisions.txt").lines().toList();
        List<String> bearers =
                expected.stream().map(line -> line.replaceFirst(" may .*", "")).toList();
        Map<String, Map<String, Session>> issuers = Map.of("the release", before.sessions(), "today", signInEveryone());

        for (Build verifier : List.of(release.build(), Build.today())) {
            List<Path> classPath = new ArrayList<>(verifier.jars(VERIFIER));
            classPath.add(classes);
            Program service = Program.java(
                    classes, List.of("-cp", Javac.classPath(classPath), Service.class.getName(), realm.issuer()));
            issuers.forEach((issuer, sessions) -> {
                String tokens = bearers.stream()
                        .map(who -> sessions.get(who).accessToken())
                        .collect(joining("\n"));
                assertThat(service.run(tokens).output().lines())
                        .as("the verifier of %s, on the tokens of %s for %s", verifier.name(), issuer, bearers)
                        .containsExactlyElementsOf(expected.stream()
                                .map(line -> line.replaceFirst(".* may ", "may "))
                                .toList());
            });
        }
    }

    @Test
    void theSnapshotIsExactlyWhatTheReleaseShows() throws IOException {
        Path seen = before.surface().write(Path.of("target/" + release + ".yaml"));
        Facts snapshot = snapshot();

        assertThat(before.surface().missingFrom(snapshot))
                .as("in %s, and not in the snapshot", seen)
                .isEmpty();
        assertThat(snapshot.missingFrom(before.surface()))
                .as("in the snapshot, and not in %s", seen)
                .isEmpty();
    }

    @Test
    void todaysBuildHasAllThatIsInTheSnapshot() throws Exception {
        Surface today = Surface.of(Build.today(), server);
        Path seen = today.facts().write(Path.of("target/today.yaml"));

        assertThat(today.surprises()).isEmpty();
        assertThat(snapshot().missingFrom(today.facts()))
                .as("in the snapshot, and not in %s", seen)
                .isEmpty();
    }

    /** Outside CI, a release that has none gets one, taken from the release itself. */
    private Facts snapshot() throws IOException {
        Path file = Path.of("snapshots", release + ".yaml");
        if (!Files.exists(file) && !Build.IN_CI) {
            System.out.println(
                    "Commit the new snapshot " + before.surface().write(file).toAbsolutePath());
        }
        return Facts.read(file);
    }

    private static void assertSameClaims(String who, Session session) {
        session.claims()
                .forEach((place, claims) -> assertThat((Object) claims)
                        .as("%s, %s", who, place)
                        .isEqualTo(before.claims().get(who).get(place)));
    }

    private static Map<String, Session> signInEveryone() {
        Map<String, Session> sessions = new TreeMap<>();
        for (String person : Realm.PEOPLE) {
            Realm.CLIENTS.forEach(client -> sessions.put(person + " at " + client, realm.signIn(person, client, "")));
        }
        sessions.put("the service account", realm.signInAsService());
        if (!KeycloakProcess.features().isEmpty()) {
            sessions.put("alice, narrowed", realm.signIn("alice", Realm.SERVICE, "project:optics"));
        }
        return sessions;
    }

    private static List<String> export() {
        return realm.admin("/entitlements/export")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    private static Facts answers() {
        Facts facts = new Facts();
        List<Script.Call> calls = run("answers");
        for (int i = 0; i < calls.size(); i++) {
            facts.add(
                    i + 1 + ". " + calls.get(i).title(),
                    Facts.valuesOf("body", calls.get(i).reply().body()));
        }
        return facts;
    }

    private static List<Script.Call> run(String script) {
        List<Script.Call> calls = new Script(realm).run(script);
        assertThat(calls.stream().filter(call -> !call.wentAsWritten())).isEmpty();
        return calls;
    }
}
