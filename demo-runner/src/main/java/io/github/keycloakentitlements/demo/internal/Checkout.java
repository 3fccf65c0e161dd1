package io.github.keycloakentitlements.demo.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Properties;

/** Where a built checkout keeps things, and the jar that its Keycloak is started with. */
public record Checkout(Path root, Path providerJar) {
    /** With the jar that this checkout builds. */
    public Checkout(Path root) {
        this(root, root.resolve("distribution/target/keycloak-entitlements.jar"));
    }

    /** The system property {@code keycloak.version}, or else the version that the build has unpacked. */
    public static String keycloakVersion() {
        try (InputStream in = Objects.requireNonNull(Checkout.class.getResourceAsStream("/keycloak.properties"))) {
            Properties properties = new Properties();
            properties.load(in);
            return System.getProperty("keycloak.version", Objects.requireNonNull(properties.getProperty("version")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Path keycloakDistribution() {
        return root.resolve("demo-runner/target/keycloak-" + keycloakVersion());
    }

    public Path cliJar() {
        return root.resolve("cli/target/entitlements.jar");
    }

    public Path realmExport(String realm) {
        return root.resolve("realm-exports/" + realm + "-realm.json");
    }
}
