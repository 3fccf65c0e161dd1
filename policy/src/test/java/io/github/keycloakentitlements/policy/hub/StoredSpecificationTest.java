package io.github.keycloakentitlements.policy.hub;

import static io.github.keycloakentitlements.policy.hub.Examples.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.hub.internal.Grantee;
import io.github.keycloakentitlements.policy.hub.internal.Specification;
import io.github.keycloakentitlements.policy.hub.internal.StoredSpecification;
import java.security.GeneralSecurityException;
import java.security.KeyPairGenerator;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StoredSpecificationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'allow':'R'                                        | path is missing
            'path':'a','allow':'R','allow':'U'                 | Duplicate field
            'path':'a','allow':'RC'                            | allow: "RC" is not CRUDX
            'path':'a','allow':'C-U'                           | is not CRUDX
            'path':'a','deny':'r'                              | deny: "r" is not CRUDX
            'path':'a','allow':'25'                            | is not CRUDX
            'path':'a','allow':32                              | a number from 0 to 31
            'path':'a','allow':4294967298                      | a number from 0 to 31
            'path':'a','allow':2.5                             | a whole number
            'path':'a','allow':true                            | a number from 0 to 31
            'path':'a','deny':null                             | deny must not be null
            'path':'a','did':null                              | did must not be null
            'path':'a','object_filter':{}                      | "object_filter" is unknown
            'path':'a','object_filters':{'a':{'b':1}}          | must be flat
            'path':'a','argument_filters':{'a':null}           | must not be null
            'path':'a','cap_id':'1-1-1-1-1'                    | is not a cap_id
            'path':'a','did':'kim'                             | is not a DID
            'path':'a','did':'example:*'                       | is not a glob over DIDs
            'path':'a','did':{}                                | needs keys
            'path':'a','deny':2,'did':{'authenticationCredential':[{'publicKeyPem':'x'}]} | the denial would be lost
            'path':''                                          | an empty, . or .. segment
            'path':'/a'                                        | an empty, . or .. segment
            'path':'a/'                                        | an empty, . or .. segment
            'path':'././a'                                     | an empty, . or .. segment
            'path':'a/../b'                                    | an empty, . or .. segment
            'path':'did:example:*/a'                           | is not a DID
            'path':'a#b','allow':'R'                           | for deny only
            'path':'a#*','deny':'R'                            | with no wildcard
            'path':'a','ext':{'min_size':2,'max_size':1}       | ext.min_size is above max_size
            'path':'a','ext':{'max_size':'9'}                  | ext.max_size must be a whole number
            'path':'a','ext':{'max_size':null}                 | must be a number of bytes
            'path':'a','ext':{'own':[1e999]}                   | a number that is too large
            'path':'a\\ud800','allow':'R'                      | half of a surrogate pair
            'path':'a#\\ud800','deny':'R'                      | half of a surrogate pair
            'path':'a','object_filters':{'k':'\\ud800'}        | half of a surrogate pair
            'path':'a','ext':{'callbacks':{}}                  | ext.callbacks must be an array
            """)
    void namesWhatIsWrong(String members, String cause) {
        assertThatThrownBy(() -> StoredSpecification.parse(json("{" + members + "}")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'event':'read','events':['read'],'did':'did:a:b'                | events or event must be given, and not both
            'did':'did:a:b'                                                 | events or event must be given
            'events':[],'did':'did:a:b'                                     | must be some of
            'events':['read','create'],'did':'did:a:b'                      | must be some of
            'event':'read'                                                  | uri or did must be given
            'event':'read','did':'did:a:b','uri':'https://s3cret.example'   | uri or did must be given, and not both
            'event':'read','uri':'file:///s3cret'                           | an http or https address
            'event':'read','did':'https://x.example/s3cret'                 | did must be a DID
            'event':'read','did':'did:a:b','header':{}                      | is unknown
            'event':'read','did':'did:a:b','headers':{'K':['s3cret']}       | a single value
            'event':'read','did':'did:a:b','headers':{'K':'s3cret\\nL: 1'}  | no line break
            'event':'read','did':'did:a:b','headers':{'K: s3cret':1}        | a name that HTTP does not allow
            """)
    void namesWhatIsWrongWithACallbackButNotItsSecrets(String members, String cause) {
        assertThatThrownBy(
                        () -> StoredSpecification.parse(json("{'path':'a','ext':{'callbacks':[{" + members + "}]}}")))
                .hasMessageContainingAll("ext.callbacks[0].", cause)
                .hasMessageNotContaining("s3cret");
    }

    /** An Ed25519 key of no bytes, and a key on secp256k1, which is as long as one on P-256. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "MAowBQYDK2VwAwEA",
                "MFYwEAYHKoZIzj0CAQYFK4EEAAoDQgAExyVtGAzaVtlfelwanAPelObKFlbImfSlPyxmgM4a4BYeqT3+wxKJA+qDSZ6X3liOFhF5R/WhfWpkMXG4zTnI5Q=="
            })
    void aKeyThatNoTokenCanNameIsAnErrorBesideADeny(String base64) {
        assertThatThrownBy(() -> StoredSpecification.parse(denialOfKey(base64)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("the denial would be lost");
    }

    @ParameterizedTest
    @CsvSource({"RSA, 2048", "EC, 256", "EC, 384", "EC, 521", "Ed25519, 255"})
    void eachKindOfKeyCanBeDenied(String algorithm, int bits) throws GeneralSecurityException {
        KeyPairGenerator keys = KeyPairGenerator.getInstance(algorithm);
        keys.initialize(bits);
        String base64 = Base64.getEncoder()
                .encodeToString(keys.generateKeyPair().getPublic().getEncoded());

        assertThat(StoredSpecification.parse(denialOfKey(base64)).denies()).isTrue();
    }

    private static String denialOfKey(String base64) {
        return json("{'path':'a','deny':2,'did':{'authenticationCredential':[{'publicKeyPem':"
                + "'-----BEGIN PUBLIC KEY-----" + base64 + "-----END PUBLIC KEY-----'}]}}");
    }

    @Test
    void eachResolutionHasItsOwnOwnerAndMember() {
        StoredSpecification stored = StoredSpecification.parse(json("{'path':'a','allow':'R'}"));

        for (String names : List.of("ann kim", "ann lee", "ben lee", "ann kim")) {
            Did owner = new Did("did:example:" + names.substring(0, 3));
            Did member = new Did("did:example:" + names.substring(4));
            Specification resolved = stored.resolve(owner, member);

            assertThat(resolved.toJson())
                    .containsExactly(
                            Map.entry("did", member.text()), Map.entry("path", owner + "/a"), Map.entry("allow", "R"));
            assertThat(resolved.grantee()).isEqualTo(new Grantee.One(member));
        }
    }

    @Test
    void whatIsTooDeepForATokenIsRefused() {
        assertThat(StoredSpecification.parse(nested(32)).denies()).isTrue();
        for (int levels : new int[] {33, 200}) {
            assertThatThrownBy(() -> StoredSpecification.parse(nested(levels)))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("more than 32 levels");
        }
    }

    private static String nested(int levels) {
        return json("{'path':'a','deny':2,'ext':{'own':" + "[".repeat(levels - 2) + "]".repeat(levels - 2) + "}}");
    }

    @Test
    void aTypedSpecificationsIdDependsOnItsGroupAndContentOnly() {
        StoredSpecification typed = StoredSpecification.parse(json("{ 'allow': 'R', 'path': 'a' }"));

        assertThat(typed.identifiedIn("g1").capId()).contains(UUID.fromString("5a60e41b-21d5-30f5-9555-208a4519f740"));
        assertThat(typed.identifiedIn("g2").capId())
                .isNotEqualTo(typed.identifiedIn("g1").capId());
        assertThat(typed.identifiedIn("g1").identifiedIn("g2").capId())
                .isEqualTo(typed.identifiedIn("g1").capId());
    }

    @Test
    void aFileHoldsOneSpecificationOrAnArray() {
        assertThat(StoredSpecification.parseFile(json("\n{'path':'a','ext':{'own':[1]}}\n")))
                .hasSize(1);
        assertThat(StoredSpecification.parseFile(json("[{'path':'a'},{'path':'b'}]")))
                .hasSize(2);
        assertThatThrownBy(() -> StoredSpecification.parseFile(json("[{'path':'a'},7]")))
                .hasMessage("specification 2: expected a JSON object");
        assertThatThrownBy(() -> StoredSpecification.parseFile("[]\n[]")).hasMessageContaining("line 2");
    }
}
