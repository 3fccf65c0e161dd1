package io.github.keycloakentitlements.it.text;

import static io.github.keycloakentitlements.it.text.Editor.ARPA2;
import static io.github.keycloakentitlements.it.text.Editor.CAPABILITY;
import static io.github.keycloakentitlements.it.text.Editor.CAS;
import static io.github.keycloakentitlements.it.text.Editor.HEADER;
import static io.github.keycloakentitlements.it.text.Editor.HUB;
import static io.github.keycloakentitlements.it.text.Editor.ROLE;
import static io.github.keycloakentitlements.it.text.Editor.UNTIL;
import static io.github.keycloakentitlements.it.text.Editor.errorsOf;
import static io.github.keycloakentitlements.it.text.Editor.row;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.Http;
import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** New text is stored only if it is clearly a grant that can be issued. What is stored keeps its meaning. */
@OnKeycloak
class SlipsIT {
    private final TestRealm realm;
    private final Editor editor;

    SlipsIT(KeycloakServer server, TestRealm realm) {
        this.realm = realm;
        this.editor = new Editor(server, realm);
    }

    private record Slip(String attribute, String value, String cause) {}

    private static List<Slip> slips() {
        return List.of(
                new Slip(CAPABILITY, "Cloud team grants", "holds a blank"),
                new Slip(CAPABILITY, "\"" + Mapper.urns("res:vm:act:create").get(0) + "\",", "you may mean"),
                new Slip(CAPABILITY, "vm:ACT:create", "the keyword is act"),
                new Slip(CAPABILITY, "vm:act:create;delete", "vm:act:create,delete"),
                new Slip(ROLE, "admin, manager", "looks like a list"),
                new Slip(CAS, "read /store/a, /store/b", "second name"),
                new Slip(ARPA2, "# %RW //products/Food/", "the rest would count"),
                new Slip(HUB, "{\"path\":\"private, secret\",\"deny\":\"R\"}", "second path"),
                new Slip(UNTIL, "+20270-06-30", "after 9999"));
    }

    @Test
    void aSlipIsRefusedOnEveryWayIn() {
        realm.client(Mapper.aarc());

        slips().forEach(slip -> assertRefusedEverywhere(slip.attribute(), slip.value(), slip.cause()));
    }

    @Test
    void aTitleAbovePastedGrantsIsAnErrorAtItsLine() {
        assertThat(errorsOf(editor.paste("/vo", CAPABILITY, "\nCloud\nvm:act:create")))
                .singleElement()
                .asString()
                .startsWith("2: \"Cloud\" looks like a title");
    }

    @Test
    void aRoleThatMissesItsSubgroupByCaseIsRefused() {
        realm.group("/vo/admin");

        assertRefusedEverywhere(ROLE, "Admin", "is not spelt as the subgroup");
    }

    @Test
    void healthFlagsStoredSlipsWhichAreIssuedAsBefore() {
        slips().forEach(slip -> realm.set("/" + slips().indexOf(slip), slip.attribute(), slip.value()));
        realm.set("/dates", UNTIL, "2998-01-01", "2999-01-01");
        realm.set("/tags", "fabric.tag", "VM.NoLimit, Net.Peering");
        realm.set("/clear", CAPABILITY, "vm:act:create,delete", "wiki");
        realm.user("alice", "/2", "/3");

        assertThat(realm.client(Mapper.aarc()).signIn("alice").access().strings("eduperson_entitlement"))
                .containsAll(Mapper.urns("res:vm:ACT:create", "res:vm:act:create%3Bdelete"));
        List<String> findings = editor.findings("suspectGrant");
        assertThat(findings).hasSize(slips().size() + 2);
        for (Slip slip : slips()) {
            assertThat(findings)
                    .anyMatch(found ->
                            found.startsWith("/" + slips().indexOf(slip) + " ") && found.contains(slip.cause()));
        }
        assertThat(findings)
                .anyMatch(found -> found.startsWith("/dates ") && found.contains("only the earliest"))
                .anyMatch(found -> found.startsWith("/tags ") && found.contains("one tag"));
    }

    @Test
    void aStoredSlipBlocksNoOtherEditOfItsGroup() {
        realm.set("/vo", CAPABILITY, "vm:ACT:create");

        editor.put("/vo", CAPABILITY, "vm:ACT:create", "a").ok();
        editor.save("/vo", CAPABILITY, "vm:ACT:create", "a", "b").ok();
        editor.upload("", HEADER + row("/vo", CAPABILITY, "c")).ok();
        editor.upload("?mode=replace", editor.export() + row("/vo", CAPABILITY, "d"))
                .ok();

        assertThat(editor.stored("/vo").get(CAPABILITY)).containsExactly("a", "b", "c", "d", "vm:ACT:create");
    }

    @Test
    void oddTextIsStoredIfItIsMarkedOrNamesASubgroup() {
        realm.group("/vo/Smith, Jones");

        editor.put("/vo", CAS, "::exact:read /notes, /old").ok();
        editor.put("/vo", ROLE, "Smith, Jones").ok();

        assertThat(errorsOf(editor.paste("/vo", ROLE, "Smith, Jones"))).isEmpty();
        assertThat(editor.stored("/vo"))
                .isEqualTo(Map.of(CAS, List.of("read /notes, /old"), ROLE, List.of("Smith, Jones")));
    }

    @Test
    void aCapabilityInNoMappersNamespaceIsRefused() {
        realm.client(Mapper.aarc());

        assertRefusedEverywhere(CAPABILITY, "urn:example:other.org:res:vm", Mapper.NAMESPACE);
        realm.client(Mapper.aarc().with("namespace", "urn:example:other.org"));
        editor.put("/vo", CAPABILITY, "urn:example:other.org:res:vm").ok();
    }

    @Test
    void anActorThatWouldWithholdTheClaimIsRefused() {
        Mapper mapper = Mapper.of("arpa2-access-mapper").with("domain", "example.org");
        String rule = "=gcooks+ann@example.net %RW //products/";
        realm.client(mapper.with("groups", "/vo"));

        assertRefusedEverywhere(ARPA2, rule, "withhold the whole claim");
        assertThat(editor.put("/vo", ARPA2, "::exact:" + rule).status()).isEqualTo(400);
        realm.client(mapper.with("domain", "example.net").with("groups", "/partners"));
        assertRefusedEverywhere(ARPA2, rule, "withhold the whole claim");
        editor.put("/partners", ARPA2, rule).ok();
    }

    @Test
    void aRealmWithNoMapperYetTakesEitherAndHealthTellsOnceItHasOne() {
        editor.put("/vo", CAPABILITY, "urn:example:other.org:res:vm").ok();
        editor.put("/vo", ARPA2, "=gcooks+ann@example.net %RW //products/").ok();

        realm.client(Mapper.aarc(), Mapper.of("arpa2-access-mapper").with("domain", "example.org"));

        assertThat(editor.findings("badGrant"))
                .hasSize(2)
                .anyMatch(found -> found.contains("no mapper's namespace"))
                .anyMatch(found -> found.contains("withhold the whole claim"));
    }

    private void assertRefusedEverywhere(String attribute, String value, String cause) {
        String file = HEADER + "\r\n" + row("/vo", attribute, value);

        assertThat(errorsOf(editor.paste("/vo", attribute, "\n" + value)))
                .as(value)
                .singleElement()
                .asString()
                .startsWith("2: ")
                .contains(cause);
        assertThat(errorsOf(editor.upload("?dryRun=true", file)))
                .singleElement()
                .asString()
                .startsWith("3: ")
                .contains(cause);
        for (Http.Reply reply : List.of(
                editor.put("/vo", attribute, value),
                editor.save("/vo", attribute, value),
                editor.preview("/vo", attribute, value),
                editor.upload("", file))) {
            assertThat(reply.status()).as(value).isEqualTo(400);
            assertThat(reply.body()).contains(cause).containsAnyOf("values[0]", "row 3");
        }
        assertThat(editor.stored("/vo")).isEmpty();
    }
}
