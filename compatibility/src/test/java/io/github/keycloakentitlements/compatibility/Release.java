package io.github.keycloakentitlements.compatibility;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import io.github.keycloakentitlements.demo.internal.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A released commit, built from this clone's own history. */
record Release(String commit) {
    private static final Path BUILDS = Path.of("target/releases").toAbsolutePath();
    private static final String CONSOLE = "admin-ui";

    static List<Release> all() throws IOException {
        return Files.readAllLines(Path.of("releases.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> new Release(line.strip()))
                .toList();
    }

    /** Builds it unless that was done before. Without the commit the test is skipped, except in CI. */
    Build build() throws IOException {
        Path jars = BUILDS.resolve(commit);
        if (!Stream.of(Artifact.values()).allMatch(Build.inFolder(toString(), jars)::has)) {
            requireInHistory();
            Path work = removed(BUILDS.resolve("work"));
            Path tree = Files.createDirectories(work.resolve("tree"));
            export(tree);
            compile(tree);
            Path collected = Files.createDirectories(work.resolve("jars"));
            for (Path jar : Build.inTree(toString(), tree).jars(List.of(Artifact.values()))) {
                Files.move(jar, collected.resolve(jar.getFileName()));
            }
            Files.move(collected, removed(jars));
            Folders.delete(work);
        }
        return Build.inFolder(toString(), jars);
    }

    @Override
    public String toString() {
        return commit.substring(0, 7);
    }

    private void requireInHistory() {
        // Through the shell, so that a missing git is one more way of lacking the commit.
        List<String> lookUp = List.of("sh", "-c", "git cat-file -e \"$0^{commit}\"", commit);
        if (new Program(lookUp, Build.CHECKOUT).run().status() != 0) {
            String missing = "the git history lacks the release " + this + ", as a shallow clone or an archive does";
            assertThat(Build.IN_CI)
                    .as("%s; CI needs the whole history", missing)
                    .isFalse();
            System.out.println("Skipped: " + missing);
            abort(missing);
        }
    }

    private void export(Path tree) {
        String archive = tree.resolveSibling("source.tar").toString();
        new Program(List.of("git", "archive", "-o", archive, commit, ".", ":!*/src/test/*"), Build.CHECKOUT).succeed();
        new Program(List.of("tar", "-xf", archive), tree).succeed();
    }

    private void compile(Path tree) throws IOException {
        System.out.println("Building the release " + this + " in " + tree);
        borrowNodeModules(tree.resolve(CONSOLE));
        String modules = Stream.of(Artifact.values())
                .map(artifact -> ":" + artifact.artifactId())
                .distinct()
                .collect(joining(","));
        // mdep.skip spares unpacking a second Keycloak.
        Stream<String> command = Stream.of(
                "./mvnw", "-B", "-ntp", "package", "-Dquick", "-DskipTests", "-Dmdep.skip", "-am", "-pl", modules);
        Stream<String> repository =
                Stream.ofNullable(System.getProperty("maven.repository")).map("-Dmaven.repo.local="::concat);
        new Program(Stream.concat(command, repository).toList(), tree).succeed();
    }

    /** With the same lock file, a second {@code npm ci} would install the very same packages. */
    private static void borrowNodeModules(Path released) throws IOException {
        Path today = Build.CHECKOUT.resolve(CONSOLE).toAbsolutePath();
        for (String file : List.of("package.json", "package-lock.json")) {
            if (!Files.exists(today.resolve(file))
                    || Files.mismatch(today.resolve(file), released.resolve(file)) >= 0) {
                return;
            }
        }
        if (Files.isDirectory(today.resolve("node_modules"))) {
            Files.createSymbolicLink(released.resolve("node_modules"), today.resolve("node_modules"));
        }
    }

    private static Path removed(Path folder) throws IOException {
        if (Files.exists(folder)) {
            Folders.delete(folder);
        }
        return folder;
    }
}
