package io.github.keycloakentitlements.policy.aarc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.keycloakentitlements.policy.InvalidInputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EntitlementTest {
    private static final String N = "urn:example:example-ri.org";
    private static final Namespace RI = Namespace.parse(N);

    @Test
    void readsTheFourExamplesOfG027() {
        assertThat(Entitlement.parse(N + ":res:example-res.org#auth-x.example-infra-b.org"))
                .isEqualTo(new Capability(RI.resource("example-res.org"), List.of()));
        assertThat(Entitlement.parse(N + ":res:vm_dashboard:storage:act:create,delete#auth-x.example-ri.org"))
                .isEqualTo(new Capability(RI.resource("vm_dashboard", "storage"), List.of("create", "delete")));
        assertThat(Entitlement.parse(N + ":res:database:act:SQL_USER_LIST_STATEMENT#auth-x.example-infra.org"))
                .isEqualTo(new Capability(RI.resource("database"), List.of("SQL_USER_LIST_STATEMENT")));
        assertThat(Entitlement.parse(N + ":res:se_52:act:read%3A%2Fstore,upload%3A%2Fstore%2Fmc%2Fdataset_a#a"))
                .isEqualTo(new Capability(RI.resource("se_52"), List.of("read:/store", "upload:/store/mc/dataset_a")));
    }

    @Test
    void readsWhatRealIssuersWrite() {
        assertThat(Entitlement.parse("URN:Lab:group:First project:Zürich+Bern:role=a%20b#not%decoded"))
                .isEqualTo(Namespace.parse("urn:lab")
                        .group("First project", "Zürich+Bern")
                        .withRole("a b"));
    }

    @ParameterizedTest
    @CsvSource({
        "':res:r', ':r', 127, more than 128 levels",
        "':group:g', ':g', 127, more than 128 levels",
        "':res:r:act:a', ',a', 1023, more than 1024 actions",
        "':res:', r, 16353, longer than 16384 characters",
        "':literal:', x, 16349, longer than 16384 characters"
    })
    void aValueIsReadUpToEachLimitAndRefusedPastIt(String start, String more, int times, String cause) {
        String atTheLimit = N + start + more.repeat(times);

        assertThat(Entitlement.parse(atTheLimit)).hasToString(atTheLimit);
        assertThatThrownBy(() -> Entitlement.parse(atTheLimit + more))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageEndingWith(cause);
    }

    @Test
    void decodesOnceAndOnlyAfterSplitting() {
        assertThat(Entitlement.parse(N + ":group:a%253Ab:c%3Arole%3Dx")).isEqualTo(RI.group("a%3Ab", "c:role=x"));
    }

    @Test
    void theFirstKeywordSetsTheKindAndTheActionsRunToTheEnd() {
        assertThat(Entitlement.parse(N + ":group:res:act:x")).isEqualTo(RI.group("res", "act", "x"));
        assertThat(Entitlement.parse(N + ":res:act:group:act:read:/a,act"))
                .isEqualTo(new Capability(RI.resource("act", "group"), List.of("read:/a", "act")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            :res              | no resource
            :group            | no group
            :group:role=admin | no group
            :res:a::b         | an empty segment
            :res:a:act:read:  | an empty segment
            :res:a:act        | an empty action
            :res:a:act:x,,y   | an empty action
            :group:a:role=    | an empty role
            :group:a:role=x:b | a role before the last segment
            :res:a#           | an empty authority
            :res:a#x#y        | a second #
            :res:a%           | a bad escape
            :res:a%4          | a bad escape
            :res:a%zz         | a bad escape
            :res:a%+1         | a bad escape
            :res:a%C3         | not UTF-8
            :res:a%C0%BA      | not UTF-8
            :res:a%ED%A0%80   | not UTF-8
            """)
    void namesWhatIsMalformed(String rest, String cause) {
        assertThatThrownBy(() -> Entitlement.parse(N + rest))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(N + rest, cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "urn:mace:dir:entitlement:common-lib-terms",
                "https://x.example/:a:res:b",
                "urn:group:a",
                "urn:a:b#c:res:d"
            })
    void anyOtherValueIsALiteral(String value) {
        assertThat(Entitlement.parse(value)).isEqualTo(new Literal(value)).hasToString(value);
    }

    @Test
    void printsUpperCaseEscapesAndKeepsTheOrderOfActions() {
        assertThat(new Capability(RI.resource("act", "res", "group", "Act", "ä/~"), List.of("z", "a,b")))
                .hasToString(N + ":res:%61ct:%72es:%67roup:Act:%C3%A4%2F~:act:z,a%2Cb");
    }

    @Test
    void namespacesIgnoreAsciiCaseOnly() {
        assertThat(Namespace.parse("URN:Example:KIT")).isEqualTo(Namespace.parse("urn:example:kit"));
        assertThat(Namespace.parse("urn:example:\u212Ait")).isNotEqualTo(Namespace.parse("urn:example:kit"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "urn", "example.org", "urn:a:", "urn:a:b ", "urn:a:b#c", "urn:a:b:res", "urn:a:group:b"})
    void refusesWhatIsNotANamespace(String text) {
        assertThatThrownBy(() -> Namespace.parse(text)).hasMessageContaining("is not a namespace");
    }

    @Test
    void refusesANameThatUtf8WouldTurnIntoAnother() {
        assertThatThrownBy(() -> RI.group("a\uD800")).hasMessageContaining("not valid Unicode");
    }
}
