package io.github.keycloakentitlements.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The jars of one commit. */
record Build(String name, List<Path> jars) {
    static final Path CHECKOUT = Path.of(System.getProperty("checkout", ".."));
    static final boolean IN_CI = System.getenv("CI") != null;

    static Build today() {
        return inTree("today", CHECKOUT);
    }

    /** What Maven has left in the {@code target} folders of a source tree. */
    static Build inTree(String name, Path tree) {
        return new Build(name, targets(tree.toFile()).flatMap(Build::jarsIn).toList());
    }

    static Build inFolder(String name, Path folder) {
        return new Build(name, jarsIn(folder.toFile()).toList());
    }

    boolean has(Artifact artifact) {
        return jars.stream().anyMatch(artifact::isIn);
    }

    Path jar(Artifact artifact) {
        List<Path> found = jars.stream().filter(artifact::isIn).toList();
        assertThat(found).as("the jar %s of the build %s", artifact, name).hasSize(1);
        return found.get(0);
    }

    List<Path> jars(List<Artifact> artifacts) {
        return artifacts.stream().map(this::jar).toList();
    }

    private static Stream<File> targets(File folder) {
        if (folder.getName().equals("target")) {
            return Stream.of(folder);
        }
        return entries(folder)
                .filter(entry -> entry.isDirectory() && !entry.getName().matches("src|node_modules|\\..*"))
                .flatMap(Build::targets);
    }

    private static Stream<Path> jarsIn(File folder) {
        return entries(folder)
                .filter(file -> file.getName().endsWith(".jar"))
                .map(file -> file.toPath().toAbsolutePath());
    }

    private static Stream<File> entries(File folder) {
        return Stream.ofNullable(folder.listFiles()).flatMap(Stream::of);
    }
}
