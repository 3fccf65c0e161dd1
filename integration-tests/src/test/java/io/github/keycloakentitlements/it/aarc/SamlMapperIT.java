package io.github.keycloakentitlements.it.aarc;

import static org.assertj.core.api.Assertions.assertThat;

import com.onelogin.saml2.authn.AuthnRequest;
import com.onelogin.saml2.authn.SamlResponse;
import com.onelogin.saml2.http.HttpRequest;
import com.onelogin.saml2.settings.IdPMetadataParser;
import com.onelogin.saml2.settings.Saml2Settings;
import com.onelogin.saml2.settings.SettingsBuilder;
import io.github.keycloakentitlements.it.fixture.Http;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import java.net.URI;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Connection;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A real SAML login. OneLogin's toolkit is the service: it writes the request and checks the signed answer. */
@OnKeycloak
@Tag("operated")
class SamlMapperIT {
    private static final String ATTRIBUTE = "urn:oid:1.3.6.1.4.1.5923.1.1.1.7";
    private static final String CAPABILITY = "entitlements.capability";
    /** Nothing listens there: the answer is read from the form that a browser would post. */
    private static final String CONSUMER = "http://127.0.0.1/acs";

    private static final Mapper SAML = new Mapper(
            "aarc-entitlement-saml-mapper", Map.of("namespace", Mapper.NAMESPACE, "authority", Mapper.AUTHORITY));

    @Test
    void aSamlServiceGetsTheValuesThatATokenHolds(TestRealm realm) throws Exception {
        realm.set("/vo", CAPABILITY, "vm:act:create,delete", "%zz");
        realm.set("/vo", "entitlements.role", "admin");
        realm.user("alice", "/vo/admin", "/R&D <é>");
        Object inTokens = realm.client(Mapper.aarc().with("include.groups", "true"))
                .signIn("alice")
                .everywhere("eduperson_entitlement");

        SamlResponse answer = signIn(realm, SAML.with("include.groups", "true"));

        assertThat(answer.getAttributes().get(ATTRIBUTE)).hasSize(5).isEqualTo(inTokens);
        assertThat(answer.getSAMLResponseXml())
                .contains("FriendlyName=\"eduPersonEntitlement\"", "urn:oasis:names:tc:SAML:2.0:attrname-format:uri");
    }

    @Test
    void severalMappersFillOneAttributeAndTheSessionEndsWithTheFirstGrant(TestRealm realm) throws Exception {
        Instant end = Instant.now().plusSeconds(900).truncatedTo(ChronoUnit.SECONDS);
        realm.set("/a", CAPABILITY, "vm", "secret");
        realm.set("/b", CAPABILITY, "disk", "vm");
        realm.set("/b", "entitlements.until", end.toString());
        realm.user("alice", "/a", "/b");
        Mapper stock = new Mapper(
                "saml-hardcode-attribute-mapper",
                Map.of("attribute.name", ATTRIBUTE, "attribute.value", "urn:mace:terms"));

        SamlResponse answer = signIn(realm, SAML.with("release", "vm"), SAML.with("groups", "/b"), stock);

        assertThat(answer.getAttributes().get(ATTRIBUTE))
                .containsExactly(
                        Mapper.urns("res:disk").get(0), Mapper.urns("res:vm").get(0), "urn:mace:terms");
        assertThat(answer.getSessionNotOnOrAfter().getMillis()).isEqualTo(end.toEpochMilli());
        assertThat(answer.getSAMLResponseXml()).containsPattern("Conditions [^>]*NotOnOrAfter=\"" + end);
    }

    @Test
    void aBadSettingIsRefusedOrIssuesNothing(TestRealm realm) throws Exception {
        realm.set("/vo", CAPABILITY, "vm");
        realm.user("alice", "/vo");
        Mapper bad = SAML.with("namespace", "ri.org");

        Http.Reply added =
                realm.admin("POST", "/clients/" + service(realm, "other") + "/protocol-mappers/models", saml(bad));

        assertThat(added.status()).isEqualTo(400);
        assertThat(added.body()).contains("Namespace (namespace)");
        assertThat(signIn(realm, bad).getAttributes()).doesNotContainKey(ATTRIBUTE);
        assertThat(realm.logged("the mapper issues nothing")).hasSize(1);
    }

    private static SamlResponse signIn(TestRealm realm, Mapper... mappers) throws Exception {
        String entityId = "https://wiki.example/sp";
        service(realm, entityId, mappers);
        Map<String, Object> values = new HashMap<>(IdPMetadataParser.parseRemoteXML(
                URI.create(realm.issuer() + "/protocol/saml/descriptor").toURL()));
        values.put(SettingsBuilder.SP_ENTITYID_PROPERTY_KEY, entityId);
        values.put(SettingsBuilder.SP_ASSERTION_CONSUMER_SERVICE_URL_PROPERTY_KEY, CONSUMER);
        values.put(SettingsBuilder.STRICT_PROPERTY_KEY, true);
        values.put(SettingsBuilder.SECURITY_WANT_MESSAGES_SIGNED, true);
        Saml2Settings settings = new SettingsBuilder().fromValues(values).build();
        AuthnRequest request = new AuthnRequest(settings);

        Connection.Response login = Jsoup.connect(
                        settings.getIdpSingleSignOnServiceUrl().toString())
                .data("SAMLRequest", request.getEncodedAuthnRequest())
                .execute();
        String posted = Jsoup.connect(login.parse()
                        .expectFirst("form:has(input[name=password])")
                        .absUrl("action"))
                .cookies(login.cookies())
                .data("username", "alice", "password", "alice")
                .post()
                .expectFirst("form[action='" + CONSUMER + "'] input[name=SAMLResponse]")
                .val();

        SamlResponse answer =
                new SamlResponse(settings, new HttpRequest(CONSUMER, "").addParameter("SAMLResponse", posted));
        boolean valid = answer.isValid(request.getId());
        assertThat(valid).as(answer.getError()).isTrue();
        return answer;
    }

    private static String service(TestRealm realm, String entityId, Mapper... mappers) {
        Map<String, Object> client = Map.of(
                "clientId", entityId,
                "protocol", "saml",
                "redirectUris", List.of(CONSUMER),
                "defaultClientScopes", List.of(),
                "attributes", Map.of("saml.client.signature", "false", "saml.assertion.lifespan", "3600"),
                "protocolMappers", Stream.of(mappers).map(SamlMapperIT::saml).toList());
        return realm.admin("POST", "/clients", client).createdId();
    }

    private static Map<String, Object> saml(Mapper mapper) {
        Map<String, Object> representation = new HashMap<>(mapper.representation());
        representation.put("protocol", "saml");
        return representation;
    }
}
