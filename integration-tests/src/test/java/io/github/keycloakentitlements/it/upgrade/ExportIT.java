package io.github.keycloakentitlements.it.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.keycloakentitlements.demo.internal.StoppedKeycloak;
import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keycloak's own {@code kc.sh import} and {@code kc.sh export}. The oldest Keycloak made the export that goes in. */
@OnKeycloak
@Tag("once")
class ExportIT {
    @Test
    void aRealmComesOutAsItWentInAndGivesTheSameClaims(KeycloakServer server, @TempDir Path folder) throws Exception {
        Path export = folder.resolve("realm.json");
        try (StoppedKeycloak keycloak = new StoppedKeycloak(KeycloakServer.CHECKOUT, Path.of("target/export.log"))) {
            keycloak.run("import", "--db=dev-file", "--file=" + FormatOneRealm.EXPORT);
            keycloak.run("export", "--optimized", "--realm=format-1", "--file=" + export);
        }

        assertThat(whatWeRead(FormatOneRealm.read(export)))
                .anyMatch(fact -> fact.contains("::part:"))
                .containsExactlyInAnyOrderElementsOf(whatWeRead(FormatOneRealm.read(FormatOneRealm.EXPORT)));
        try (FormatOneRealm again = FormatOneRealm.imported(server, export)) {
            again.assertSameClaimsAsBeforeTheExport();
        }
    }

    /** One line for each value, since Keycloak keeps no order. The rest of a realm is Keycloak's to migrate. */
    private static List<String> whatWeRead(JsonNode realm) {
        return Stream.of(
                        Stream.of(budget("realm", realm)),
                        realm.path("groups").valueStream().flatMap(ExportIT::ofGroup),
                        realm.path("users").valueStream().flatMap(ExportIT::ofUser),
                        realm.path("clients").valueStream().flatMap(ExportIT::ofClient))
                .flatMap(facts -> facts)
                .toList();
    }

    private static Stream<String> ofGroup(JsonNode group) {
        return Stream.concat(
                facts(group.path("path").asText(), group, "id", "name", "attributes"),
                group.path("subGroups").valueStream().flatMap(ExportIT::ofGroup));
    }

    private static Stream<String> ofUser(JsonNode user) {
        return facts(user.path("username").asText(), user, "id", "email", "emailVerified", "attributes", "groups");
    }

    private static Stream<String> ofClient(JsonNode client) {
        String name = client.path("clientId").asText();
        return Stream.concat(
                Stream.of(budget(name, client)),
                client.path("protocolMappers")
                        .valueStream()
                        .filter(mapper ->
                                !mapper.path("protocolMapper").asText().startsWith("oidc-"))
                        .flatMap(mapper -> facts(name + " " + mapper.path("protocolMapper"), mapper, "id", "config")));
    }

    private static String budget(String place, JsonNode holder) {
        return place + " budget = " + holder.path("attributes").path("entitlements.token.budget");
    }

    private static Stream<String> facts(String place, JsonNode holder, String... members) {
        return Stream.of(members).flatMap(member -> leaves(place + " " + member, holder.path(member)));
    }

    private static Stream<String> leaves(String place, JsonNode node) {
        if (node.isObject()) {
            return node.propertyStream().flatMap(member -> leaves(place + " " + member.getKey(), member.getValue()));
        }
        if (node.isArray()) {
            return node.valueStream().flatMap(item -> leaves(place, item));
        }
        return node.isMissingNode() ? Stream.empty() : Stream.of(place + " = " + node);
    }
}
