package io.github.keycloakentitlements.benchmarks.internal.load;

import io.github.keycloakentitlements.benchmarks.internal.Comparison;
import io.github.keycloakentitlements.benchmarks.internal.Suite;
import io.github.keycloakentitlements.demo.internal.Checkout;
import io.github.keycloakentitlements.demo.internal.KeycloakProcess;
import io.github.keycloakentitlements.demo.internal.Loopback;
import io.github.keycloakentitlements.demo.internal.PostgresProcess;
import io.github.keycloakentitlements.demo.internal.ProductionKeycloak;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Everything that needs a server: one Keycloak in production mode on PostgreSQL, with the full JIT, on loopback. */
public final class LoadSuite implements Suite {
    private static final List<Member> MEMBERS = List.of(
            Member.plain(10),
            Member.plain(100),
            Member.plain(1_000),
            Member.mixed(10),
            Member.mixed(100),
            Member.lead());

    private final Checkout checkout = new Checkout(Path.of("").toAbsolutePath());
    private final Path folder = checkout.root().resolve("benchmarks/target/load");

    @Override
    public List<Comparison> run() throws IOException, InterruptedException, SQLException {
        Files.createDirectories(folder);
        Path export = Files.writeString(folder.resolve("benchmark-realm.json"), Realm.export(Stream.concat(MEMBERS.stream(), Member.CROWD.stream()).toList()));
        System.err.println("Building and starting Keycloak; its logs are in " + folder);
        try (PostgresProcess postgres = PostgresProcess.start(SqlStatements.POSTGRES_SETTING);
                ProductionKeycloak build =
                        ProductionKeycloak.build(checkout, folder.resolve("build.log"), List.of(export))) {
            String database = postgres.newDatabase();
            try (KeycloakProcess keycloak =
                    build.launch(database, Loopback.freePort(), folder.resolve("keycloak.log"), List.of())) {
                keycloak.awaitReady(waited -> {});
                return measure(new Realm(keycloak.url()), database);
            }
        }
    }

    private List<Comparison> measure(Realm realm, String database) throws IOException, SQLException {
        Servers servers = Servers.startedBy(ProcessHandle.current());
        Sizing sizing = new Sizing(realm, servers);
        System.out.println("Keycloak " + Checkout.keycloakVersion() + ", one node, with its database and its clients on one machine.");
        System.out.println(sizing.heap());
        List<Comparison> rows = new ArrayList<>(new Refreshes(realm, servers).run());
        System.out.printf("%n%s%n%n", sizing.throughput());
        rows.addAll(new SqlStatements(realm, database).run());
        rows.add(new ServeLoad(realm, checkout, folder).run());
        return rows;
    }
}
