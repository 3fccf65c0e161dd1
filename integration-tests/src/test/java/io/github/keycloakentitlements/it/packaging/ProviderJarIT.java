package io.github.keycloakentitlements.it.packaging;

import static io.github.keycloakentitlements.it.fixture.KeycloakServer.CHECKOUT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class ProviderJarIT {
    /** Files of which each jar has its own. */
    private static final String PER_JAR =
            "META-INF/(MANIFEST\\.MF|LICENSE|NOTICE|keycloak-themes\\.json|services/.*)|theme-resources/messages/.*";

    @Test
    void bundlesOurOwnClassesOnly() throws IOException {
        assertThat(filesIn(CHECKOUT.providerJar()))
                .filteredOn(name -> name.endsWith(".class") || name.endsWith(".jar"))
                .isNotEmpty()
                .allMatch(name -> name.matches("io/github/keycloakentitlements/.*\\.class"));
    }

    @Test
    void holdsNoFileThatKeycloakShips() throws IOException {
        Set<String> shipped = new HashSet<>();
        try (Stream<Path> files = Files.walk(CHECKOUT.keycloakDistribution().resolve("lib"))) {
            for (Path jar :
                    files.filter(file -> file.toString().endsWith(".jar")).toList()) {
                shipped.addAll(filesIn(jar));
            }
        }

        assertThat(shipped.contains("com/fasterxml/jackson/databind/ObjectMapper.class"))
                .as("Keycloak ships Jackson")
                .isTrue();
        assertThat(filesIn(CHECKOUT.providerJar()))
                .filteredOn(name -> shipped.contains(name) && !name.matches(PER_JAR))
                .isEmpty();
    }

    private static List<String> filesIn(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .toList();
        }
    }
}
