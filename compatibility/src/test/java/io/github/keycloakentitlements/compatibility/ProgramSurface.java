package io.github.keycloakentitlements.compatibility;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.github.keycloakentitlements.demo.internal.Loopback;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The command line, the FTP server and the two adapters' examples, run against a filled realm. */
record ProgramSurface(Build build, Realm realm, Surface surface) {
    private static final Path FILES = Script.RESOURCES.resolve("files");
    private static final Pattern FLAG = Pattern.compile("(?m)^ {2,6}(?:(-\\w), )?(--[a-z-]+=?)");
    private static final String NAMESPACE = "urn:example:example-ri.org";

    void observe() throws IOException, InterruptedException {
        for (String command : List.of("", "decide ", "test ", "explain ", "lint ", "serve ")) {
            flags(Artifact.CLI, command);
        }
        flags(Artifact.FTP_SERVER, "");
        exitCodes();
        siteKeys("one-issuer.yaml");
        siteKeys("several-issuers.yaml");
        Path site = Files.writeString(
                Path.of("target/served-site.yaml").toAbsolutePath(),
                Script.resource("files/served.yaml").replace("ISSUER", realm.issuer()));
        serve(site);
        spring(site);
        jakarta();
    }

    private void flags(Artifact program, String command) {
        String help = program(program, command + "--help").succeed();
        Stream<String> flags = FLAG.matcher(help)
                .results()
                .flatMap(found -> Stream.concat(Stream.ofNullable(found.group(1)), Stream.of(found.group(2))));
        surface.facts().add(("flags of " + program + " " + command).strip(), flags);
    }

    private void exitCodes() {
        String verified = "explain --issuer ISSUER --audience ";
        exitCode(Artifact.CLI, "--no-such-flag", "");
        exitCode(Artifact.CLI, "test passing.jsonl", "");
        exitCode(Artifact.CLI, "test failing.jsonl", "");
        exitCode(Artifact.CLI, "lint unknown-key.yaml", "");
        exitCode(Artifact.CLI, "lint --as site no-such-file", "");
        exitCode(Artifact.CLI, verified + Realm.SERVICE, realm.token("alice"));
        exitCode(Artifact.CLI, verified + "another", realm.token("alice"));
        exitCode(Artifact.FTP_SERVER, "--no-such-flag", "");

        List<String> withWrongSecret = new ArrayList<>(List.of("env", "ENTITLEMENTS_CLIENT_SECRET=wrong"));
        withWrongSecret.addAll(program(Artifact.CLI, verified + "service --introspect-as service")
                .command());
        int unanswered =
                new Program(withWrongSecret, FILES).run(realm.token("alice")).status();
        surface.facts().add("exit codes of CLI", Stream.of("explain with a wrong secret gives " + unanswered));

        String answers = exitCode(Artifact.CLI, "decide", Script.resource("files/requests.jsonl"));
        surface.facts()
                .add("answers of decide", answers.lines().flatMap(line -> Facts.shapeOf("line", Reply.parse(line))));
    }

    private String exitCode(Artifact program, String arguments, String input) {
        Program.Result result = program(program, arguments).run(input);
        surface.facts().add("exit codes of " + program, Stream.of(arguments + " gives " + result.status()));
        return result.output();
    }

    /** An unknown key is refused, so each key of a file that passes is known. */
    private void siteKeys(String file) throws IOException {
        if (program(Artifact.CLI, "lint " + file).run().status() == 0) {
            surface.facts()
                    .add(
                            "site file " + file,
                            Facts.shapeOf(
                                    "site",
                                    new YAMLMapper()
                                            .readTree(FILES.resolve(file).toFile())));
        }
    }

    private void serve(Path site) throws IOException, InterruptedException {
        int port = Loopback.freePort();
        program(Artifact.CLI, "serve --audit --bind " + Loopback.HOST + " --port " + port, "--site=" + site)
                .serve(port, url -> surface.note("serve", new Script(realm, url).run("serve")));
    }

    /** An unknown property stops the service, so each one of a service that starts is known. */
    private void spring(Path site) throws IOException, InterruptedException {
        String properties =
                "issuer=ISSUER audience=service namespaces=" + NAMESPACE + " client-id=service client-secret="
                        + Realm.SECRET + " only-left-out-claims=true cache=5 timeout=60 allow-plain-http=true";
        spring("Spring", Stream.of(properties.split(" ")).toList());
        spring("Spring with a site file", List.of("site=" + site.toUri()));
        exitCode(Artifact.SPRING_EXAMPLE, "--server.port=0 --entitlements.no-such-property=1", "");
    }

    private void spring(String name, List<String> properties) throws IOException, InterruptedException {
        int port = Loopback.freePort();
        String own = "--spring.config.name=none --server.address=" + Loopback.HOST + " --server.port=" + port;
        String[] flags = properties.stream().map("--entitlements."::concat).toArray(String[]::new);
        program(Artifact.SPRING_EXAMPLE, own, flags)
                .serve(port, url -> surface.note(name, new Script(realm, url).run("examples")));
        surface.facts().add("Spring properties", properties.stream().map(each -> each.replaceFirst("=.*", "")));
    }

    private void jakarta() throws IOException, InterruptedException {
        int port = Loopback.freePort();
        String jar = build.jar(Artifact.JAKARTA_EXAMPLE).toString();
        Program.java(FILES, List.of("-Dissuer=" + realm.issuer(), "-Daudience=service", "-Dport=" + port, "-jar", jar))
                .serve(port, url -> surface.note("Jakarta REST", new Script(realm, url).run("examples")));
    }

    /** The first arguments are split at blanks. {@code ISSUER} stands for the realm's address. */
    private Program program(Artifact program, String words, String... more) {
        Stream<String> arguments = Stream.concat(Stream.of(words.split(" ")), Stream.of(more))
                .map(word -> word.replaceFirst("(^|=)ISSUER$", "$1" + realm.issuer()));
        return Program.java(
                FILES,
                Stream.concat(Stream.of("-jar", build.jar(program).toString()), arguments)
                        .toList());
    }
}
