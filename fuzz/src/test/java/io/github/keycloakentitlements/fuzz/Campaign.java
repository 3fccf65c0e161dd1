package io.github.keycloakentitlements.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.code_intelligence.jazzer.Jazzer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs Jazzer on one target after another, each in a heap of 256 MB. A later run goes on from the earlier corpus. */
public final class Campaign {
    private static final String OURS = "io.github.keycloakentitlements.**";
    private static final Pattern TRIED = Pattern.compile("number_of_executed_units: *(\\d+)");

    private Campaign() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<Target> targets = Target.all();
        List<String> known = targets.stream().map(Target::name).toList();
        String seconds = arguments.length == 0 ? "30" : arguments[0];
        List<String> chosen = arguments.length < 2 ? known : List.of(arguments).subList(1, arguments.length);
        if (!seconds.matches("[1-9][0-9]{0,6}") || !known.containsAll(chosen)) {
            System.err.println("usage: fuzz/run [SECONDS [TARGET...]]\ntargets: " + String.join(" ", known));
            System.exit(2);
        }
        System.out.println("| Target | Seconds | Inputs | Result |\n|---|---|---|---|");
        boolean clean = true;
        for (Target target : targets) {
            if (chosen.contains(target.name())) {
                clean &= fuzz(target, seconds);
            }
        }
        System.exit(clean ? 0 : 1);
    }

    private static boolean fuzz(Target target, String seconds) throws IOException, InterruptedException {
        Path folder = Path.of("target", "runs", target.name());
        Path corpus = Files.createDirectories(folder.resolve("corpus"));
        for (int i = 0; i < target.seeds().size(); i++) {
            Files.writeString(corpus.resolve("seed-" + i), target.seeds().get(i));
        }
        Path log = folder.resolve("log");
        int status = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-XX:+UseSerialGC",
                        "-XX:-OmitStackTraceInFastThrow",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Jazzer.class.getName(),
                        "--target_class=" + JazzerEntry.class.getName(),
                        "--target_args=" + target.name(),
                        "--instrumentation_includes=" + OURS,
                        "--custom_hook_includes=" + OURS,
                        "--reproducer_path=" + folder,
                        "-artifact_prefix=" + folder + "/",
                        "-max_total_time=" + seconds,
                        "-timeout=20",
                        "-print_final_stats=1",
                        corpus.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        Matcher tried = TRIED.matcher(Files.readString(log, ISO_8859_1));
        System.out.printf(
                "| %s | %s | %s | %s |%n",
                target.name(),
                status == 0 ? seconds : "stopped",
                tried.find() ? tried.group(1) : "unknown",
                status == 0 ? "nothing found" : "**failed**: see fuzz/" + log);
        return status == 0;
    }
}
