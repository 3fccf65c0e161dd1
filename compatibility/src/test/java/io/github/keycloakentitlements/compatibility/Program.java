package io.github.keycloakentitlements.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.demo.internal.Loopback;
import io.github.keycloakentitlements.demo.internal.Tethered;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A command line, run as a user would run it. */
record Program(List<String> command, Path folder) {
    private static final int PATIENCE_MINUTES = 30;

    /** The output holds standard error too. */
    record Result(int status, String output) {}

    static Program java(Path folder, List<String> arguments) {
        Stream<String> java =
                Stream.of(System.getProperty("java.home") + "/bin/java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");
        return new Program(Stream.concat(java, arguments.stream()).toList(), folder);
    }

    Result run() {
        return run("");
    }

    Result run(String input) {
        return Unchecked.get(() -> {
            Path log = newLog();
            Process process = start(command, log);
            try {
                process.getOutputStream().write(input.getBytes(UTF_8));
                process.getOutputStream().close();
                assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES))
                        .as("%s ends", command)
                        .isTrue();
                return new Result(process.exitValue(), read(log));
            } finally {
                Tethered.kill(process);
                Files.delete(log);
            }
        });
    }

    String succeed() {
        Result result = run();
        assertThat(result.status())
                .as("%s printed:%n%s", command, result.output())
                .isZero();
        return result.output();
    }

    /** Starts a server that was told to listen on this port, hands over its address, and then stops it. */
    void serve(int port, Consumer<String> use) throws IOException, InterruptedException {
        Path log = newLog();
        Process process = start(Tethered.command("TERM", command), log);
        try {
            for (int tries = 0; !listens(port); tries++) {
                if (process.waitFor(200, TimeUnit.MILLISECONDS) || tries > PATIENCE_MINUTES * 300) {
                    throw new AssertionError(command + " did not start:\n" + read(log));
                }
            }
            use.accept("http://" + Loopback.HOST + ":" + port);
        } finally {
            Tethered.kill(process);
            Files.delete(log);
        }
    }

    private Process start(List<String> whole, Path log) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(whole)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        // Those of the outer build, or of the user's own service, would change what is observed.
        builder.environment()
                .keySet()
                .removeIf(name -> name.matches("ENTITLEMENTS_.*|MAVEN_(ARGS|BASEDIR|CMD_LINE_ARGS)"));
        return builder.start();
    }

    private static boolean listens(int port) {
        try (Socket socket = new Socket(Loopback.HOST, port)) {
            return socket.isConnected();
        } catch (IOException e) {
            return false;
        }
    }

    private static Path newLog() throws IOException {
        return Files.createTempFile(Path.of("target"), "output", ".txt");
    }

    private static String read(Path log) throws IOException {
        return new String(Files.readAllBytes(log), UTF_8);
    }
}
