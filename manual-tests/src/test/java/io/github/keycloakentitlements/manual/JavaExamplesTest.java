package io.github.keycloakentitlements.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class JavaExamplesTest {
    private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();

    @AutoClose
    private static final StandardJavaFileManager FILES = JAVAC.getStandardFileManager(null, null, null);

    @TempDir
    private Path classes;

    static Stream<Example> examples() throws IOException {
        return Page.all().stream().flatMap(Example::on);
    }

    @ParameterizedTest
    @MethodSource("examples")
    void compiles(Example example) {
        assertThat(complaints(example)).as(example.place()).isEmpty();
    }

    @Test
    void anExampleThatCallsAMissingMethodIsCaught() {
        assertThat(complaints(new Example("nowhere", "verifier.trustEveryone();")))
                .singleElement()
                .asString()
                .contains("trustEveryone");
    }

    private List<String> complaints(Example example) {
        JavaFileObject source =
                new SimpleJavaFileObject(URI.create("string:///Sample.java"), JavaFileObject.Kind.SOURCE) {
                    @Override
                    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                        return example.asClass();
                    }
                };
        DiagnosticCollector<JavaFileObject> complaints = new DiagnosticCollector<>();
        List<String> options = List.of("-proc:none", "-Xlint:deprecation", "-d", classes.toString());
        JAVAC.getTask(null, FILES, complaints, options, null, List.of(source)).call();
        return complaints.getDiagnostics().stream().map(Object::toString).toList();
    }
}
