package io.github.keycloakentitlements.benchmarks.internal.growth;

import static io.github.keycloakentitlements.benchmarks.internal.growth.Load.numbered;
import static java.nio.charset.StandardCharsets.UTF_16;

import io.github.keycloakentitlements.cli.internal.Main;
import io.github.keycloakentitlements.cli.internal.Terminal;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** The command line's own readers, on files in UTF-16. */
final class CommandLoads {
    private static final String CASE = "{'subject':{'type':'claims','id':'a','properties':{'scope':'storage.read:/#'}},"
            + "'action':{'name':'read'},'resource':{'type':'file','id':'/#'},'expect':{'decision':true}}";
    private static final String GROUP = "{'name':'#','attributes':{'entitlements.cas':['read /#/*']}}";

    private CommandLoads() {}

    static List<Load> all() {
        return List.of(
                command("test", "cases", n -> numbered(n, CASE, "\r\n")),
                command("lint", "groups of a realm", n -> "{'groups':[" + numbered(n, GROUP, ",") + "]}"),
                command(
                        "lint",
                        "roles of a group",
                        n -> "{'groups':[{'name':'vo','attributes':{'entitlements.role':[" + numbered(n, "'#'", ",")
                                + "]},'subGroups':[" + numbered(n, "{'name':'#'}", ",") + "]}]}"));
    }

    private static Load command(String name, String unit, IntFunction<String> json) {
        return new Load("`" + name + "`", unit, 20_000, amount -> {
            Path file = save(json.apply(amount).replace('\'', '"'));
            return () -> run(name, file.toString());
        });
    }

    private static String run(String... arguments) {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        if (Main.run(new Terminal(InputStream.nullInputStream(), out, out, Map.of()), arguments) != 0) {
            throw new IllegalStateException(text.toString());
        }
        return text.toString();
    }

    private static Path save(String text) {
        try {
            Path file = Files.createTempFile("growth", ".json");
            file.toFile().deleteOnExit();
            return Files.writeString(file, text, UTF_16);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
