package io.github.keycloakentitlements.it.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.keycloakentitlements.it.fixture.Http;
import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.Programs;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.jsoup.Connection;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A realm that the first release stored still means what it meant. */
@OnKeycloak
class StoredRealmIT {
    private static FormatOneRealm stored;

    @BeforeAll
    static void importTheRealm(KeycloakServer server) throws IOException {
        stored = FormatOneRealm.imported(server, FormatOneRealm.EXPORT);
    }

    @AfterAll
    static void deleteTheRealm() {
        stored.close();
    }

    @Test
    void itsTokensHoldTheSameClaims() {
        stored.assertSameClaimsAsBeforeTheExport();
        assertThat(stored.realm().logged("issues nothing")).isEmpty();
    }

    @Test
    void itsSamlServiceGetsTheValuesOfTheMapperWithTheSameSettings() throws IOException {
        Connection.Response login = Jsoup.connect(stored.realm().issuer() + "/protocol/saml/clients/wiki")
                .execute();
        String posted = Jsoup.connect(login.parse().expectFirst("form").absUrl("action"))
                .cookies(login.cookies())
                .data("username", "alice", "password", "alice")
                .post()
                .expectFirst("input[name=SAMLResponse]")
                .val();
        String answer = new String(Base64.getMimeDecoder().decode(posted), UTF_8);

        assertThat(Jsoup.parse(answer, Parser.xmlParser())
                        .select("*|AttributeValue")
                        .eachText())
                .isNotEmpty()
                .isEqualTo(texts(FormatOneRealm.claimsBeforeTheExport().at("/every-setting/alice/aarc/values")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"entitlements.capability", "entitlements.cas", "entitlements.arpa2", "entitlements.hub"})
    void aLongValueIsReadWholeAndIsStillWrittenInTheSameParts(String attribute) {
        TestRealm realm = stored.realm();
        String original = "/groups/" + realm.group(realm.existingGroup("/vo/long"));
        String copy = "/groups/" + realm.group("/copy");
        String grants = "/entitlements%s/grants/" + attribute;

        List<String> values = texts(get(grants.formatted(original)).path("values"));
        realm.admin("PUT", grants.formatted(copy), Map.of("values", values)).ok();

        assertThat(values).singleElement().matches(value -> value.length() > 255);
        assertThat(texts(get(copy).path("attributes").path(attribute)))
                .hasSizeGreaterThan(1)
                .containsExactlyInAnyOrderElementsOf(
                        texts(get(original).path("attributes").path(attribute)));
    }

    @Test
    void itsProjectsKeepTheirPeopleAndADeletedNameStaysTaken() {
        String projects = stored.realm().issuer() + "/fabric/projects";
        String lead = stored.signIn("defaults", "alice").accessToken();

        assertThat(Http.json("GET", projects, lead, null).ok().tree().findValuesAsText("name"))
                .containsExactly("expired", "optics", "sensing");
        assertThat(Http.json("GET", projects + "/sensing/owners", lead, null)
                        .ok()
                        .tree()
                        .findValuesAsText("username"))
                .containsExactly("bob");
        assertThat(Http.json("POST", projects, lead, Map.of("name", "deleted")).body())
                .contains("name_taken");
    }

    @Test
    void lintFindsNoFaultInIt() {
        Programs.Result lint = Programs.cli("", "lint", FormatOneRealm.EXPORT.toString());

        assertThat(lint.status()).as(lint.output()).isZero();
    }

    @Test
    void itHoldsNoKey() throws IOException {
        assertThat(Files.readString(FormatOneRealm.EXPORT)).doesNotContain("KeyProvider", "privateKey", "private.key");
    }

    private static JsonNode get(String path) {
        return stored.realm().admin("GET", path, null).ok().tree();
    }

    private static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }
}
