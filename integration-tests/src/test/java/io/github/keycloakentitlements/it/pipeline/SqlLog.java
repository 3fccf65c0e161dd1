package io.github.keycloakentitlements.it.pipeline;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.tools.attach.VirtualMachine;
import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.Tokens;
import io.github.keycloakentitlements.it.fixture.Unchecked;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** Has the shared server log its SQL for a while. Doing so from its start would slow every other test. */
public final class SqlLog implements AutoCloseable {
    private static final String CATEGORY = "org.hibernate.SQL";

    private final KeycloakServer server;
    private final long pid;
    private final Path jar;

    /** Runs in Keycloak's JVM, which has no other way to change a log level. */
    public static final class Agent {
        private Agent() {}

        public static void agentmain(String level) {
            Logger.getLogger(CATEGORY).setLevel(Level.parse(level));
        }
    }

    public SqlLog(KeycloakServer server, Path folder) {
        String port = "--http-port=" + URI.create(server.url()).getPort();
        Optional<ProcessHandle> jvm = ProcessHandle.current()
                .descendants()
                .filter(process -> process.info().command().orElse("").endsWith("/java")
                        && process.info().commandLine().orElse("").contains(port))
                .findFirst();
        assumeTrue(!"testcontainers".equals(System.getProperty("keycloak.backend")), "Keycloak runs in a container");
        this.server = server;
        this.pid = jvm.orElseThrow().pid();
        this.jar = Unchecked.get(() -> agentIn(folder));
        setLevel(Level.FINE);
    }

    /** The statements of requests, but for those on sessions, whose number depends on the second that a request hits. */
    public List<String> during(Runnable requests) {
        int before = server.log().length();
        requests.run();
        return server.log()
                .substring(before)
                .lines()
                .filter(line -> line.contains("[" + CATEGORY + "] (executor-thread-") && !line.contains("_SESSION "))
                .toList();
    }

    /** The fewest of three, since one of Keycloak's background tasks may fall into any one. */
    public List<String> ofWarmRefresh(Tokens tokens) {
        tokens.refresh().refresh();
        return Stream.generate(() -> during(tokens::refresh))
                .limit(3)
                .min(Comparator.comparingInt(List::size))
                .orElseThrow();
    }

    @Override
    public void close() {
        setLevel(Level.INFO);
    }

    private void setLevel(Level level) {
        Unchecked.get(() -> {
            VirtualMachine keycloak = VirtualMachine.attach(String.valueOf(pid));
            try {
                keycloak.loadAgent(jar.toString(), level.getName());
                return level;
            } finally {
                keycloak.detach();
            }
        });
    }

    private static Path agentIn(Path folder) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().putValue("Agent-Class", Agent.class.getName());
        String entry = Agent.class.getName().replace('.', '/') + ".class";
        Path jar = folder.resolve("agent.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
                InputStream agent = SqlLog.class.getResourceAsStream("/" + entry)) {
            out.putNextEntry(new JarEntry(entry));
            agent.transferTo(out);
        }
        return jar;
    }
}
