package io.github.keycloakentitlements.it.hub;

import static io.github.keycloakentitlements.it.hub.HubRealm.MAPPER;
import static io.github.keycloakentitlements.it.hub.HubRealm.OWNER;
import static io.github.keycloakentitlements.it.hub.HubRealm.brief;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.AsymmetricJWK;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.oauth2.sdk.dpop.DefaultDPoPProofFactory;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.OnKeycloak;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Tokens;
import io.github.keycloakentitlements.policy.hub.HubLanguage;
import io.github.keycloakentitlements.policy.hub.HubPath;
import io.github.keycloakentitlements.policy.hub.HubRequest;
import io.github.keycloakentitlements.policy.hub.Operation;
import io.github.keycloakentitlements.policy.hub.Redaction;
import io.github.keycloakentitlements.verifier.Access;
import java.net.URI;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@OnKeycloak
@Tag("operated")
class HubMapperIT {
    private static final String CLAIM = "hub_capabilities";

    private final TestRealm realm;
    private final HubRealm hub;

    HubMapperIT(TestRealm realm) {
        this.realm = realm;
        hub = new HubRealm(realm);
        hub.type("/friends", "{'path':'**','allow':'CRUD-'}", "{'did':'did:example:eve','path':'x','allow':31}");
        hub.user("dan", "/friends", "/limits");
    }

    @Test
    void aDenyInOneGroupBeatsAnAllowInAnother() throws Exception {
        hub.type("/limits", "{'path':'./photos/*','deny':'D'}", "{'path':'profile#phone','deny':2}");
        TestClient client = realm.client(MAPPER);
        Tokens tokens = client.signIn("dan");
        Access access = client.verifier().build().verify(tokens.accessToken());

        assertThat(tokens.everywhere("did")).isEqualTo("did:example:dan");
        assertThat(brief(tokens.everywhere(CLAIM)))
                .containsExactlyInAnyOrder("dan owner/** +CRUD", "dan owner/photos/* -D", "dan owner/profile#phone -R");
        assertThat(access.can(request(Operation.UPDATE, "photos/a")).permitted())
                .isTrue();
        assertThat(access.can(request(Operation.DELETE, "photos/a")).permitted())
                .isFalse();
        assertThat(Redaction.apply(
                        access.can(request(Operation.READ, "profile").withRedaction()), "{\"a\":1,\"phone\":2}"))
                .isEqualTo("{\"a\":1}");
        assertThat(tokens.refresh().everywhere(CLAIM)).as("with the same ids").isEqualTo(tokens.everywhere(CLAIM));

        List.of("/friends", "/limits").forEach(realm::deleteGroup);
        assertThat(tokens.refresh().everywhere(CLAIM)).isNull();
    }

    @Test
    void groupsAndReleaseNarrowWhatIsAllowedAndKeepEveryDenialThatCouldApply() {
        hub.type("/limits", "{'path':'*/private','allow':'X','deny':'R'}", "{'path':'diary','deny':'R'}");

        assertThat(brief(claimFrom(MAPPER.with("groups", "/friends").with("release", "photos"))))
                .containsExactlyInAnyOrder("dan owner/photos/** +CRUD", "dan owner/*/private -R");
    }

    @Test
    void aRelativeDenialHoldsInEveryHubThatTheTokenReaches() {
        hub.type("/friends", "{'path':'**','allow':'R'}", "{'path':'did:example:third/**','allow':'R'}");
        hub.type("/limits", "{'path':'diary','deny':'R'}");
        Mapper friends = MAPPER.with("groups", "/friends");

        assertThat(brief(claimFrom(friends, friends.with("owner", "did:example:second"))))
                .containsExactlyInAnyOrder(
                        "dan owner/** +R",
                        "dan second/** +R",
                        "dan third/** +R",
                        "dan owner/diary -R",
                        "dan second/diary -R",
                        "dan third/diary -R");
    }

    @Test
    void aDenialOutlivesAnUnreadableExpiryAndAnUnreadableOneWithholdsTheClaim() {
        hub.type("/limits", "{'path':'diary','allow':'X','deny':'R'}");
        realm.set("/limits", "entitlements.until", "soon");
        assertThat(brief(claimFrom(MAPPER))).containsExactlyInAnyOrder("dan owner/** +CRUD", "dan owner/diary -R");

        hub.type("/limits", "{'path':'diary','denny':'R'}");
        assertThat(claimFrom(MAPPER.with("groups", "/friends"), MAPPER.with("groups", "/x")))
                .isNull();
        assertThat(realm.logged("the whole claim is withheld"))
                .singleElement()
                .asString()
                .contains("/limits", "denny");

        realm.set("/limits", "entitlements.until", "2020-01-01");
        assertThat(brief(claimFrom(MAPPER))).containsExactly("dan owner/** +CRUD");
    }

    @Test
    void aDidThatUsersCanEditGivesNoClaimEvenThroughAStockMapper() {
        realm.declareUserAttribute("did", "admin", "user");
        Mapper stock = Mapper.of("oidc-usermodel-attribute-mapper")
                .with("user.attribute", "did")
                .with("claim.name", "did");

        Tokens tokens = realm.client(MAPPER, stock).signIn("dan");

        assertThat(tokens.everywhere("did")).isNull();
        assertThat(tokens.everywhere(CLAIM)).isNull();
    }

    @Test
    void anInlineKeyMatchesTheTokenThatKeycloakBoundToIt() throws Exception {
        TestClient client = realm.client(MAPPER);
        Map<JWSAlgorithm, JWK> keys = Map.of(
                JWSAlgorithm.ES256, new ECKeyGenerator(Curve.P_256).generate(),
                JWSAlgorithm.ES512, new ECKeyGenerator(Curve.P_521).generate(),
                JWSAlgorithm.RS256, new RSAKeyGenerator(2048).generate());
        for (Map.Entry<JWSAlgorithm, JWK> key : keys.entrySet()) {
            String pem = Base64.getEncoder()
                    .encodeToString(
                            ((AsymmetricJWK) key.getValue()).toPublicKey().getEncoded());
            hub.put(
                            "/limits",
                            "{'path':'rpc','allow':'X','did':{'authenticationCredential':[{'publicKeyPem':"
                                    + "'-----BEGIN PUBLIC KEY-----\\r\\n" + pem
                                    + "\\r\\n-----END PUBLIC KEY-----\\r\\n'}]}}")
                    .ok();
            String proof = new DefaultDPoPProofFactory(key.getValue(), key.getKey())
                    .createDPoPJWT("POST", URI.create(client.endpoint("/token")))
                    .serialize();
            Tokens bound = client.tokens(
                    Map.of("grant_type", "password", "username", "dan", "password", "dan"), "DPoP", proof);

            assertThat(mayExecute(bound)).as("with %s", key.getKey()).isTrue();
            assertThat(mayExecute(client.signIn("dan"))).isFalse();
        }
    }

    @Test
    void badSettingsAreRefused() {
        TestClient client = realm.client();

        assertThat(client.add(MAPPER.with("owner", "did:example:*")).body()).contains("(owner)", "is not a DID");
        assertThat(client.add(MAPPER.with("release", "photos/*")).body()).contains("(release)", "has a wildcard");
    }

    private static boolean mayExecute(Tokens tokens) {
        return HubLanguage.standard()
                .read(tokens.access())
                .can(request(Operation.EXECUTE, "rpc"))
                .permitted();
    }

    private Object claimFrom(Mapper... mappers) {
        return realm.client(mappers).signIn("dan").everywhere(CLAIM);
    }

    private static HubRequest request(Operation operation, String path) {
        return HubRequest.of(operation, HubPath.parse(OWNER + "/" + path));
    }
}
