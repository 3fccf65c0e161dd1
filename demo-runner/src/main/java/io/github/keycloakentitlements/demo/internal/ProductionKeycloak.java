package io.github.keycloakentitlements.demo.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Keycloak with our jar, built once for PostgreSQL, from which nodes start in production mode. Nodes on one database
 * find each other through it, with no multicast. Closing it deletes the build; each node has its own copy.
 */
public final class ProductionKeycloak implements AutoCloseable {
    private final KeycloakHome built;

    private ProductionKeycloak(KeycloakHome built) {
        this.built = built;
    }

    /** Runs {@code kc.sh build} to its end, with these options added. A node imports the realms that are missing. */
    public static ProductionKeycloak build(Checkout checkout, Path log, List<Path> realms, String... options)
            throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(List.of("build", "--db=postgres"));
        arguments.addAll(KeycloakProcess.featureOptions());
        arguments.addAll(List.of(options));
        KeycloakHome home = KeycloakHome.create(checkout, realms);
        Process build = home.run(arguments, KeycloakProcess.QUICK_START, log);
        if (!build.waitFor(KeycloakProcess.LONGEST_START.toSeconds(), TimeUnit.SECONDS) || build.exitValue() != 0) {
            Tethered.kill(build);
            home.delete();
            throw KeycloakProcess.failure("Keycloak could not be built", log);
        }
        return new ProductionKeycloak(home);
    }

    /**
     * Returns at once; see {@link KeycloakProcess#awaitReady}. The options are added to {@code start --optimized}.
     *
     * @param database from {@link PostgresProcess#newDatabase}
     * @param jvmOptions added to Keycloak's own: none, or {@link KeycloakProcess#QUICK_START}, for example
     */
    public KeycloakProcess launch(String database, int port, Path log, List<String> jvmOptions, String... options)
            throws IOException {
        List<String> arguments = new ArrayList<>(List.of(
                "start",
                "--optimized",
                "--db-url=" + database,
                "--db-username=" + PostgresProcess.USER,
                "--http-enabled=true",
                "--hostname-strict=false",
                "--cache-embedded-network-bind-address=" + Loopback.HOST,
                "--cache-embedded-network-bind-port=" + Loopback.freePort()));
        arguments.addAll(List.of(options));
        // Failure detection listens at an offset from the cluster's port, and the usual one would pass 65535.
        // The management port, if an option opens it, follows http-host.
        List<String> jvm =
                new ArrayList<>(List.of("-Djgroups.fd.port-offset=2", "-Djgroups.bind_addr=" + Loopback.HOST));
        jvm.addAll(jvmOptions);
        return new KeycloakProcess(built.copy(), port, log, jvm, arguments);
    }

    @Override
    public void close() throws IOException {
        built.delete();
    }
}
