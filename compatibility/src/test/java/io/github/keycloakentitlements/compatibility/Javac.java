package io.github.keycloakentitlements.compatibility;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** The JDK's compiler, with no class path but the one given. */
interface Javac {
    static void compile(List<Path> sources, List<Path> classPath, Path into) {
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        Stream<String> options = Stream.of("-proc:none", "-d", into.toString(), "-cp", classPath(classPath));
        String[] arguments =
                Stream.concat(options, sources.stream().map(Path::toString)).toArray(String[]::new);
        int status = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments);
        assertThat(status).as("javac printed %s", messages).isZero();
    }

    static String classPath(List<Path> entries) {
        return entries.stream().map(Path::toString).collect(joining(File.pathSeparator));
    }
}
