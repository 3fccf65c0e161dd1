package io.github.keycloakentitlements.compatibility;

import java.nio.file.Path;
import java.util.List;

/** A jar that the project hands out, known by its name and not by its module's folder. */
enum Artifact {
    POLICY("policy"),
    VERIFIER("verifier"),
    FTP("ftp"),
    JDBC("jdbc"),
    XACML("xacml"),
    SPRING("spring-boot-starter"),
    JAKARTA("jakarta-rest"),
    PROVIDER("distribution", "keycloak-entitlements"),
    CLI("cli", "entitlements"),
    FTP_SERVER("ftp", "entitlements-ftp"),
    SPRING_EXAMPLE("spring-example", "spring-example"),
    JAKARTA_EXAMPLE("jakarta-rest-example", "jakarta-rest-example");

    /** Those that services compile against. */
    static final List<Artifact> LIBRARIES = List.of(POLICY, VERIFIER, FTP, JDBC, XACML, SPRING, JAKARTA);

    private final String module;
    private final String namePattern;

    Artifact(String module) {
        this(module, "entitlements-" + module + "-[0-9.]+(-SNAPSHOT)?");
    }

    Artifact(String module, String namePattern) {
        this.module = module;
        this.namePattern = namePattern;
    }

    String artifactId() {
        return "entitlements-" + module;
    }

    boolean isIn(Path file) {
        return file.getFileName().toString().matches(namePattern + "\\.jar");
    }
}
