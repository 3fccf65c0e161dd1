package io.github.keycloakentitlements.demo.internal;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Programs that do not outlive this JVM. */
public final class Tethered {
    /** Signals the program when our end of its standard input closes, which it does even if this JVM is killed outright. */
    private static final String SCRIPT = """
            exec 3<&0
            "$@" </dev/null 3<&- & program=$!
            (read -r _ <&3; kill -s "$0" $program 2>/dev/null) &
            wait $program
            """;

    private Tethered() {}

    public static List<String> command(String signal, List<String> program) {
        return Stream.concat(Stream.of("sh", "-c", SCRIPT, signal), program.stream())
                .toList();
    }

    /** Sends SIGKILL to the process and to all below it. */
    public static void kill(Process process) throws IOException {
        List<ProcessHandle> all = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        process.getOutputStream().close();
        all.forEach(handle ->
                handle.onExit().completeOnTimeout(handle, 2, TimeUnit.SECONDS).join());
    }
}
