package io.github.keycloakentitlements.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The comparison itself, on small made-up libraries. */
class JavaApiTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class A { public void m() {} }      | class A {}                                    | METHOD_REMOVED
            class A { protected void m() {} }   | class A {}                                    | METHOD_REMOVED
            class A { public int f; }           | class A { public long f; }                    | FIELD_TYPE_CHANGED
            class A {}                          | class A { public A(int i) {} }                | CONSTRUCTOR_REMOVED
            class A { public class B {} }       | class A {}                                    | CLASS_REMOVED
            class A {}                          | final class A {}                              | CLASS_NOW_NOT_EXTENDABLE
            class A implements Cloneable {}     | class A {}                                    | INTERFACE_REMOVED
            class A { public void m() {} }      | class A { public void m() throws Exception {} } | METHOD_NOW_THROWS_CHECKED
            interface A {}                      | interface A { void m(); }                     | METHOD_ADDED_TO_INTERFACE
            enum A { X }                        | enum A { X, Y }                               | gains the constant Y
            interface A {}                      | sealed interface A { enum X implements A {} } | becomes sealed
            @interface A { int n() default 1; } | @interface A { int n() default 2; }           | loses the default n
            sealed interface A { enum X implements A {} } \
            | sealed interface A { enum X implements A {} enum Y implements A {} } | gains the subtype lib.A$Y
            sealed interface A { enum X implements A {} } \
            | sealed interface A { enum X implements A {} } enum Y implements A {} | gains a hidden subtype
            """)
    void aBreakIsNamed(String before, String after, String named) throws Exception {
        assertThat(api("lib", after).breaksSince(api("lib", before))).anyMatch(line -> line.contains(named));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class A {}                                   | class A { public void m() {} public enum B { X } }
            class A { void m() {} }                      | class A {}
            interface A {}                               | interface A { default void m() {} }
            sealed interface A {} enum X implements A {} | sealed interface A {} enum Y implements A {}
            """)
    void additionsAndHiddenChangesPass(String before, String after) throws Exception {
        assertThat(api("lib", after).breaksSince(api("lib", before))).isEmpty();
    }

    @Test
    void internalPackagesMayChangeAndMove() throws Exception {
        JavaApi before = api("lib.internal.deep", "enum A { X }");

        assertThat(api("lib.internal.deep", "enum A { Y }").breaksSince(before)).isEmpty();
        assertThat(api("lib.internal", "class A {}").breaksSince(before)).isEmpty();
    }

    private JavaApi api(String packageName, String type) throws IOException {
        Path own = Files.createTempDirectory(folder, "library");
        Path source = Files.writeString(own.resolve("A.java"), "package " + packageName + "; public " + type);
        Path classes = Files.createDirectory(own.resolve("classes"));
        Javac.compile(List.of(source), List.of(classes), classes);
        Path jar = own.resolve("library.jar");
        ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), ".");
        return new JavaApi(List.of(jar), List.of());
    }
}
