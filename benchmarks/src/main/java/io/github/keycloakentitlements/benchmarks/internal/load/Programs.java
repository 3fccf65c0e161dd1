package io.github.keycloakentitlements.benchmarks.internal.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Other programs that a benchmark runs. */
final class Programs {
    private Programs() {}

    static String ofThisJdk(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    /** Runs the command to its end, and finds the pattern in what it has printed. */
    static Matcher find(Pattern pattern, String... command) {
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            Matcher found = pattern.matcher(output);
            if (process.onExit().join().exitValue() != 0 || !found.find()) {
                throw new IOException(command[0] + " failed: " + output);
            }
            return found;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
