package io.github.keycloakentitlements.it.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.fabric.FabricLanguage;
import io.github.keycloakentitlements.policy.site.Site;
import io.github.keycloakentitlements.verifier.Access;
import io.github.keycloakentitlements.verifier.VerificationException;
import io.github.keycloakentitlements.verifier.Verifier;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@OnKeycloak
class EndedProjectIT {

    @Test
    void aLeadCreatesNoSliceInTheirProjectOnceItHasExpiredOrIsDeleted(TestRealm realm) throws Exception {
        String lead = realm.user("lead", "/fabric/project-leads");
        List<String> projects = List.of("live", "expired", "deleted");
        projects.forEach(name -> realm.set("/fabric/projects/" + name, "fabric.creator", lead));
        realm.set("/fabric/projects/expired", "entitlements.until", "2020-01-01");
        realm.set("/fabric/projects/deleted", "fabric.deleted", "2020-01-01");
        TestClient client = realm.client(Mapper.fabric().with("include.deployed", "true"));
        String token = client.signIn("lead").accessToken();
        FabricLanguage deployed =
                Site.parse("fabric: {tokens: deployed}", "site.yaml").language(FabricLanguage.class);
        Access offline = verify(client.verifier(), token);
        Access introspected = verify(client.verifier().introspection(client.clientId(), TestClient.SECRET), token);
        Access byUuid = verify(client.verifier().language(deployed), token);

        for (String name : projects) {
            Map<String, Object> question = Map.of(
                    "action", Map.of("name", "create"),
                    "resource", Map.of("type", "slice", "id", "s", "properties", properties(name, lead)));
            JsonNode console = realm.admin("POST", "/entitlements/users/" + lead + "/decision", question)
                    .ok()
                    .tree();
            JsonNode whoCan = realm.admin("POST", "/entitlements/who-can/users", question)
                    .ok()
                    .tree();

            assertThat(List.of(
                            createsASlice(offline, name, lead),
                            createsASlice(introspected, name, lead),
                            createsASlice(byUuid, realm.group("/fabric/projects/" + name), lead),
                            console.get("decision").asBoolean(),
                            whoCan.get("items").toString().contains(lead)))
                    .as(name)
                    .containsOnly(name.equals("live"));
        }
    }

    private static Access verify(Verifier.Builder verifier, String token) throws VerificationException {
        return verifier.timeout(Duration.ofMinutes(1)).build().verify(token);
    }

    private static boolean createsASlice(Access access, String project, String creator) {
        return access.decide(new Request("create", Map.of(), "slice", "s", properties(project, creator), Map.of()))
                .permitted();
    }

    private static Map<String, Object> properties(String project, String creator) {
        return Map.of("project", project, "projectCreator", creator);
    }
}
