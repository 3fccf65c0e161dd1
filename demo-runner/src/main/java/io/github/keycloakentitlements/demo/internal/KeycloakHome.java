package io.github.keycloakentitlements.demo.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A private copy of stock Keycloak's folder, with our jar and the realms to import. */
record KeycloakHome(Path folder) {
    static KeycloakHome create(Checkout checkout, List<Path> realms) throws IOException {
        KeycloakHome home = new KeycloakHome(checkout.keycloakDistribution()).copy();
        Files.copy(checkout.providerJar(), home.folder.resolve("providers/keycloak-entitlements.jar"));
        Path imports = Files.createDirectories(home.folder.resolve("data/import"));
        for (Path realm : realms) {
            Files.copy(realm, imports.resolve(realm.getFileName()));
        }
        return home;
    }

    KeycloakHome copy() throws IOException {
        Path copy = Files.createTempDirectory(folder.getParent(), "run-");
        Folders.copyInto(folder, copy);
        return new KeycloakHome(copy);
    }

    /** Starts {@code kc.sh} with these arguments. */
    Process run(List<String> arguments, List<String> jvmOptions, Path log) throws IOException {
        List<String> script =
                Stream.concat(Stream.of("sh", "bin/kc.sh"), arguments.stream()).toList();
        ProcessBuilder builder = new ProcessBuilder(Tethered.command("TERM", script))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        Map<String, String> environment = builder.environment();
        // The caller's own Keycloak settings could point this server at a real database.
        environment.keySet().removeIf(name -> name.matches("(KC|KCRAW|KEYCLOAK|QUARKUS|JAVA_OPTS).*|DEBUG|JAVA"));
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("JAVA_OPTS_APPEND", String.join(" ", jvmOptions));
        environment.put("KC_BOOTSTRAP_ADMIN_USERNAME", KeycloakProcess.ADMIN);
        environment.put("KC_BOOTSTRAP_ADMIN_PASSWORD", KeycloakProcess.ADMIN_PASSWORD);
        return builder.start();
    }

    void delete() throws IOException {
        if (Files.exists(folder)) {
            Folders.delete(folder);
        }
    }
}
