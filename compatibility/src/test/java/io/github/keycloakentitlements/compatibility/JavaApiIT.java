package io.github.keycloakentitlements.compatibility;

import static java.util.stream.Collectors.partitioningBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class JavaApiIT {
    /** This module depends on every library, so its class path has them with all that they need, ours or not. */
    private static final Map<Boolean, List<Path>> JARS_BY_OURS = Stream.of(
                    System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> entry.endsWith(".jar"))
            .map(Path::of)
            .collect(partitioningBy(jar -> jar.getFileName().toString().startsWith("entitlements-")));

    @ParameterizedTest
    @MethodSource("io.github.keycloakentitlements.compatibility.Release#all")
    void codeWrittenForTheReleaseStillCompilesAndLinks(Release release) throws Exception {
        JavaApi released = apiOf(release.build().jars(Artifact.LIBRARIES));

        assertThat(apiOf(JARS_BY_OURS.get(true)).breaksSince(released)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("io.github.keycloakentitlements.compatibility.Release#all")
    void theLossOfAJarIsNoticed(Release release) throws Exception {
        Build released = release.build();
        JavaApi policyAlone = apiOf(List.of(released.jar(Artifact.POLICY)));

        assertThat(policyAlone.breaksSince(apiOf(released.jars(List.of(Artifact.POLICY, Artifact.VERIFIER)))))
                .contains("io.github.keycloakentitlements.verifier.Verifier: CLASS_REMOVED")
                .noneMatch(line -> line.contains(".policy."));
    }

    @ParameterizedTest
    @MethodSource("io.github.keycloakentitlements.compatibility.Release#all")
    void theOtherJarsOfTheReleaseHaveNoApiOfTheirOwn(Release release) throws Exception {
        Build released = release.build();
        List<Path> bundles = released.jars(List.of(Artifact.PROVIDER, Artifact.CLI, Artifact.FTP_SERVER));

        assertThat(classesOutsideInternal(bundles))
                .isNotEmpty()
                .isSubsetOf(classesOutsideInternal(released.jars(Artifact.LIBRARIES)));
    }

    private static JavaApi apiOf(List<Path> jars) {
        return new JavaApi(jars, JARS_BY_OURS.get(false));
    }

    private static List<String> classesOutsideInternal(List<Path> jars) {
        return jars.stream()
                .flatMap(jar -> Unchecked.get(() -> {
                    try (ZipFile zip = new ZipFile(jar.toFile())) {
                        return zip.stream().map(ZipEntry::getName).toList().stream();
                    }
                }))
                .filter(name -> name.matches("io/github/keycloakentitlements/(?!.*internal/).*\\.class"))
                .toList();
    }
}
