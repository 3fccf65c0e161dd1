package io.github.keycloakentitlements.demo.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A private PostgreSQL on loopback. It ends with this JVM, and closing it deletes it. */
public final class PostgresProcess implements AutoCloseable {
    public static final String USER = "test";
    public static final String MISSING = "PostgreSQL (initdb) is not installed";

    private static final boolean ROOT = "root".equals(System.getProperty("user.name"));
    private static final int PATIENCE_SECONDS = 120;

    private final Path programs;
    private final Path folder;
    private final List<String> settings;
    private final int port = Loopback.freePort();
    private Process server;
    private int databases;

    private PostgresProcess(Path programs, Path folder, List<String> settings)
            throws IOException, InterruptedException {
        this.programs = programs;
        this.folder = folder;
        this.settings = settings;
        run("initdb", "-D", "data", "-U", USER, "-A", "trust", "-E", "UTF8", "--no-sync");
        server = serve();
    }

    public static boolean isInstalled() {
        return findPrograms().isPresent();
    }

    /** Returns when the server answers. Each setting is {@code name=value}; {@code fsync} is off unless one says so. */
    public static PostgresProcess start(String... settings) throws IOException, InterruptedException {
        Path programs = findPrograms().orElseThrow(() -> new IOException(MISSING));
        Path folder = Files.createTempDirectory("postgres");
        try {
            if (ROOT) {
                Files.setOwner(
                        folder,
                        folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("postgres"));
            }
            return new PostgresProcess(programs, folder, List.of(settings));
        } catch (IOException | InterruptedException e) {
            Folders.delete(folder);
            throw e;
        }
    }

    /** Creates an empty database, and returns its JDBC URL, which names the user. There is no password. */
    public synchronized String newDatabase() throws IOException, InterruptedException {
        databases++;
        String name = "test" + databases;
        run("createdb", "-h", Loopback.HOST, "-p", String.valueOf(port), "-U", USER, name);
        return "jdbc:postgresql://" + Loopback.HOST + ":" + port + "/" + name + "?user=" + USER;
    }

    public int port() {
        return port;
    }

    /** Stops the server at once, with no checkpoint. Its files stay for {@link #restart}. */
    public synchronized void crash() throws IOException {
        server.getOutputStream().close();
        server.onExit()
                .completeOnTimeout(server, PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
        if (server.isAlive()) {
            Tethered.kill(server);
        }
    }

    /** Returns when the server has recovered from its log, and answers on the same port. */
    public synchronized void restart() throws IOException, InterruptedException {
        crash();
        server = serve();
    }

    @Override
    public synchronized void close() throws IOException {
        crash();
        if (Files.exists(folder)) {
            Folders.delete(folder);
        }
    }

    private Process serve() throws IOException, InterruptedException {
        Stream<String> ours = Stream.of(
                "listen_addresses=" + Loopback.HOST,
                "port=" + port,
                "unix_socket_directories=",
                "fsync=off",
                "max_connections=250");
        Stream<String> arguments = Stream.concat(ours, settings.stream()).flatMap(each -> Stream.of("-c", each));
        Path log = folder.resolve("server.log");
        List<String> command = command("postgres", Stream.concat(Stream.of("-D", "data"), arguments));
        Process started = launch(Tethered.command("QUIT", command), log);
        for (int i = 0; i < PATIENCE_SECONDS * 20 && !started.waitFor(50, TimeUnit.MILLISECONDS); i++) {
            if (Files.readString(log).contains("ready to accept connections")) {
                return started;
            }
        }
        Tethered.kill(started);
        throw new IOException("PostgreSQL did not start: " + Files.readString(log));
    }

    private void run(String program, String... arguments) throws IOException, InterruptedException {
        Path log = folder.resolve(program + ".log");
        Process process = launch(command(program, Stream.of(arguments)), log);
        if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) || process.exitValue() != 0) {
            Tethered.kill(process);
            throw new IOException(program + " failed: " + Files.readString(log));
        }
    }

    private List<String> command(String program, Stream<String> arguments) {
        return Stream.concat(Stream.of(programs.resolve(program).toString()), arguments)
                .toList();
    }

    /** PostgreSQL refuses to run as root. */
    private Process launch(List<String> command, Path log) throws IOException {
        Stream<String> user = ROOT ? Stream.of("runuser", "-u", "postgres", "--") : Stream.of();
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(user, command.stream()).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        // The caller's own settings could name another server, and we read the log in English.
        builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
        builder.environment().put("LC_ALL", "C");
        return builder.start();
    }

    /** Debian keeps the server's programs off the PATH. */
    private static Optional<Path> findPrograms() {
        Stream<Path> debian = Stream.ofNullable(new File("/usr/lib/postgresql").listFiles())
                .flatMap(Stream::of)
                .map(version -> version.toPath().resolve("bin"));
        Stream<Path> path = Stream.ofNullable(System.getenv("PATH"))
                .flatMap(folders -> Stream.of(folders.split(File.pathSeparator)))
                .map(Path::of);
        return Stream.concat(debian, path)
                .filter(candidate -> Files.isExecutable(candidate.resolve("initdb")))
                .findFirst();
    }
}
