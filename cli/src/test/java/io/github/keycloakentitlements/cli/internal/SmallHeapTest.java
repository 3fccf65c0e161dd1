package io.github.keycloakentitlements.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command line in a JVM of its own with a heap of 256 MB, on inputs at the limits and far past them. */
@Tag("forks")
class SmallHeapTest {
    private static final String GOOD = request("'scope':'storage.read:/'", "read", "file", "/a");
    private static final String MEGABYTE = "x".repeat(1 << 20);

    @TempDir
    private Path folder;

    private interface Input {
        void writeTo(Writer in) throws IOException;
    }

    @Test
    void decideSurvivesALineOf100MegabytesAndAnswersTheNext() throws Exception {
        Run run = fork(
                in -> {
                    in.write("{\"subject\": \"€");
                    for (int i = 0; i < 100; i++) {
                        in.write(MEGABYTE);
                    }
                    in.write("\"}\n" + GOOD);
                },
                "decide");

        assertThat(run.decisions()).as(run.err()).containsExactly(false, true);
        assertThat(run.context(0).string("error")).isEqualTo("line 1: the line is longer than 4194304 characters");
        assertThat(run.status()).isZero();
    }

    @Test
    void decideReadsTheMostOfEachLanguageAndRefusesTwiceAsMuch() throws Exception {
        List<String> lines = new ArrayList<>(requests(50_000, 4_000));
        lines.addAll(requests(100_000, 8_000));
        lines.add(request("'a':[" + join(1_300_000, ",", i -> "{}") + "]", "read", "file", "/a"));

        Run run = fork(in -> in.write(String.join("\n", lines)), "decide");

        List<String> answers = run.out().lines().toList();
        assertThat(answers).as(run.err()).hasSameSizeAs(lines);
        assertThat(answers.subList(0, lines.size() / 2)).allMatch(answer -> answer.startsWith("{\"decision\":true"));
        assertThat(answers.subList(lines.size() / 2, lines.size()))
                .allMatch(answer -> answer.startsWith("{\"decision\":false") && answer.contains("over the limit of"));
    }

    @Test
    void lintReadsTheLargestFilesAndRefusesALargerOne() throws Exception {
        String users = "Realm of the € zone\n{'realm':'r','users':[" + "{'a':1},".repeat(4_000_000) + "{}],'groups':["
                + join(50_000, ",", i -> "{'name':'g" + i + "'}") + "]}";
        String paths = "Rights of the € zone\n[" + join(8_000, ",", i -> "{'path':'€" + "a".repeat(4_000) + "'}") + "]";

        Run run = fork(
                in -> {},
                "lint",
                save("realm.json", users),
                save("hub.json", paths),
                save("values.json", "[" + "{},".repeat(10_000_000) + "{}]"),
                save("lines.cas", "\n".repeat(30 << 20)),
                save("lines.arpa2", "\n".repeat(4_000_000) + "~@. %R"),
                save("larger.json", MEGABYTE.repeat(33)));

        assertThat(run.out().lines())
                .as(run.err())
                .satisfiesExactly(
                        line -> assertThat(line).endsWith("no faults (read as realm)"),
                        line -> assertThat(line).endsWith("no faults (read as hub)"),
                        line -> assertThat(line).endsWith("over the limit of 500,000 values"),
                        line -> assertThat(line).endsWith("over the limit of 4,194,304 characters"),
                        line -> assertThat(line).endsWith("over the limit of 50,000 grants"));
        assertThat(run.err()).contains("larger.json: larger than 33554432 bytes");
    }

    /** In each language, a permitted request with many grants. Where names have segments, also one with deep grants. */
    private static List<String> requests(int many, int deep) {
        String tail = "/a".repeat(60);
        String hub = "'did':'did:a:b','hub_capabilities':[";
        String cas = "'cas_policy':'{\\nOBJECT_NAME_TYPE=wildcard\\n%s\\nSERVICE_TYPE=file\\nSERVICE_ACTION=read\\n}'";
        IntFunction<String> allow = i -> "{'did':'did:a:b','allow':2,'path':'did:a:c/" + i + "%s'}";
        return List.of(
                request(
                        "'entitlements':[" + join(many, ",", i -> "'urn:a:res:" + i + "'") + "]",
                        "hold",
                        "entitlement",
                        "urn:a:res:0"),
                request(
                        "'entitlements':[" + join(deep, ",", i -> "'urn:a:group:" + i + ":a".repeat(57) + "'") + "]",
                        "hold",
                        "entitlement",
                        "urn:a:group:0"),
                request(
                        "'fabric_role':['projectLead'," + join(many - 1, ",", i -> "'projectOwner:" + i + "'") + "]",
                        "createProject",
                        "project",
                        "new"),
                request(cas.formatted(join(many, "\\n", i -> "OBJECT_NAME=/" + i)), "read", "file", "/0"),
                request(cas.formatted(join(deep, "\\n", i -> "OBJECT_NAME=/" + i + tail)), "read", "file", "/0" + tail),
                request(
                        "'scope':'" + join(deep, " ", i -> "storage.read:/" + i + tail) + "'",
                        "read",
                        "file",
                        "/0" + tail),
                request(
                        "'arpa2_access':{'identity':'a@b','domain':'b','rules':{"
                                + join(many, ",", i -> "'//v/" + i + "':['~a@b ~@. %R']") + "}}",
                        "R",
                        "document",
                        "//v/0"),
                request(
                        hub
                                + join(
                                        Math.min(many, 60_000),
                                        ",",
                                        i -> allow.apply(i).formatted("")) + "]",
                        "read",
                        "hub",
                        "did:a:c/0"),
                request(
                        hub + join(deep, ",", i -> allow.apply(i).formatted(tail)) + "]",
                        "read",
                        "hub",
                        "did:a:c/0" + tail));
    }

    private static String request(String claims, String action, String type, String id) {
        return ("{'subject':{'type':'claims','id':'a','properties':{%s}},"
                        + "'action':{'name':'%s'},'resource':{'type':'%s','id':'%s'}}")
                .formatted(claims, action, type, id)
                .replace('\'', '"');
    }

    private static String join(int count, String separator, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(separator));
    }

    private String save(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('\'', '"')).toString();
    }

    private Run fork(Input input, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(arguments));
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        Process process = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            try (Writer in = new OutputStreamWriter(process.getOutputStream(), UTF_8)) {
                input.writeTo(in);
            } catch (IOException e) {
                throw new IOException("it stopped reading: " + Files.readString(err), e);
            }
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("it has ended").isTrue();
            return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
        }
    }
}
