package io.github.keycloakentitlements.demo.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.stream.Stream;

/** Whole folders at a time. */
public final class Folders {
    private Folders() {}

    static void copyInto(Path source, Path existingTarget) throws IOException {
        try (Stream<Path> paths = Files.walk(source)) {
            for (Path path : paths.skip(1).toList()) {
                Files.copy(path, existingTarget.resolve(source.relativize(path)), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
    }

    public static void delete(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
