package io.github.keycloakentitlements.it.text;

import static io.github.keycloakentitlements.it.text.Editor.CAPABILITY;
import static io.github.keycloakentitlements.it.text.Editor.HUB;
import static io.github.keycloakentitlements.it.text.Editor.UNTIL;
import static io.github.keycloakentitlements.it.text.Editor.errorsOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** An export that is imported unchanged changes nothing, and restores what it saw. */
@OnKeycloak
class RoundTripIT {
    private final TestRealm realm;
    private final Editor editor;

    RoundTripIT(KeycloakServer server, TestRealm realm) {
        this.realm = realm;
        this.editor = new Editor(server, realm);
    }

    private static List<String> lookAlikes() {
        return List.of(
                "/staff",
                "/staff\u200B",
                "/\u200Bstaff",
                "/staff\uFEFF",
                "/staff\u2060",
                "/staff\u00A0",
                "/staff ",
                "/ staff",
                "/staff\t",
                "/st\u0430ff",
                "/Z\u00FCrich",
                "/Zu\u0308rich",
                "/a/b",
                "/a~/b",
                "/a~b",
                "/a~~b",
                "/=1+1",
                "/x;=1",
                "/x;'=1",
                "/'staff",
                "/\"staff\"",
                "/a,b",
                "/::exact:staff",
                "/staff\u200B/below");
    }

    @Test
    void eachLookAlikeKeepsItsOwnGrant() {
        List<String> paths = lookAlikes();
        paths.forEach(path -> realm.set(path, CAPABILITY, "own" + paths.indexOf(path)));
        String export = editor.export();

        assertUnchangedBy(export);
        paths.forEach(path -> realm.set(path, CAPABILITY, "other"));
        editor.upload("?mode=replace", export).ok();

        assertThat(paths)
                .allSatisfy(path -> assertThat(editor.stored(path))
                        .isEqualTo(Map.of(CAPABILITY, List.of("own" + paths.indexOf(path)))));
    }

    @Test
    void theRowOfADeletedGroupDoesNotFallToItsLookAlike() {
        List.of("/staff", "/Z\u00FCrich").forEach(realm::group);
        List<String> deleted = List.of("/staff\u200B", "/Zu\u0308rich");
        deleted.forEach(path -> realm.set(path, CAPABILITY, "secret"));
        String export = editor.export();
        deleted.forEach(realm::deleteGroup);

        assertThat(errorsOf(editor.upload("?dryRun=true", export)))
                .hasSize(2)
                .allMatch(error -> error.contains("there is no group"));
    }

    @Test
    void aGroupThatAMisspeltKeyEndedIsNotLiveAfterARestore() {
        List<String> keys =
                List.of("entitlement.until", "Entitlements.Until", "entitlements.untill", "entitlements.until ");
        TestClient client = realm.client(Mapper.aarc());
        List<String> paths = keys.stream().map(key -> "/g" + keys.indexOf(key)).toList();
        for (String key : keys) {
            realm.set(paths.get(keys.indexOf(key)), CAPABILITY, "secret");
            realm.set(paths.get(keys.indexOf(key)), key, "2999-01-01");
        }
        realm.set("/live", CAPABILITY, "wiki");
        String export = editor.export();
        assertUnchangedBy(export);

        paths.forEach(realm::deleteGroup);
        String alice = realm.user("alice", "/live");
        paths.forEach(path -> realm.join(alice, path));
        editor.upload("", export).ok();

        assertThat(client.signIn("alice").access().strings("eduperson_entitlement"))
                .filteredOn(value -> value.contains(":res:"))
                .isEqualTo(Mapper.urns("res:wiki"));
    }

    @Test
    void oddValuesAndOtherRestrictionsAreRestoredAsTheyWere() {
        realm.set("/vo", CAPABILITY, "vm:ACT:create", " padded ", "two\nlines", "=1+1");
        realm.set("/vo", UNTIL, "2998-01-01", "2999-01-01", "30.06.2999", "");
        realm.set("/vo", HUB, "{\"path\":\"a\",\"denny\":2}");
        realm.set("/vo", "entitlement.hub", "{\"path\":\"a\",\"deny\":2}");
        realm.set("/vo", "entitlements.arpa", "%V //a/");
        realm.set("/vo", "fabric.deleted", "true");
        Map<String, List<String>> before = editor.stored("/vo");
        String export = editor.export();

        assertUnchangedBy(export);
        assertThat(editor.stored("/vo")).isEqualTo(before);
        realm.deleteGroup("/vo");
        realm.group("/vo");
        editor.upload("", export).ok();

        assertThat(editor.stored("/vo")).isEqualTo(before);
    }

    private void assertUnchangedBy(String export) {
        for (String mode : List.of("add", "replace")) {
            assertThat(editor.upload("?mode=" + mode, export).ok().object().asMap())
                    .containsEntry("added", 0)
                    .containsEntry("removed", 0);
        }
    }
}
