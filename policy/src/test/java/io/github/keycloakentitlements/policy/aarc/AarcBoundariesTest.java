package io.github.keycloakentitlements.policy.aarc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.Request;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A value counts in its own namespace, for its own names, and for what was asked. */
class AarcBoundariesTest {
    private static final Namespace NS = Namespace.parse("urn:example:a");
    private static final AarcLanguage TRUSTING = AarcLanguage.trustingNothing().trusting(NS);

    @ParameterizedTest
    @ValueSource(strings = {"urn:example:b", "urn:example:ab", "urn:example:a:b"})
    void aValueDoesNotTakeTheNamespaceOfTheOneBeforeIt(String other) {
        AarcGrants grants = holding(TRUSTING, NS + ":res:vm:act:read", other + ":res:disk:act:read");

        assertThat(grants.can("read", NS.resource("vm")).permitted()).isTrue();
        assertThat(grants.can("read", NS.resource("disk")).permitted()).isFalse();
    }

    @Test
    void noCharacterOfANameBecomesSyntax() {
        for (char letter = 0; letter < 256; letter++) {
            String name = "a" + letter + "b";
            Capability capability = new Capability(NS.resource(name), List.of(name));

            assertThat(Entitlement.parse(capability.toString())).isEqualTo(capability);
            assertThat(Names.encode(name).equals(name)).as(name).isEqualTo(name.matches("[A-Za-z0-9._~-]+"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"resources:vm", "res0:vm", "groups:vo"})
    void aSegmentThatOnlyStartsWithAKeywordIsNone(String rest) {
        assertThat(Entitlement.parse(NS + ":" + rest)).isInstanceOf(Literal.class);
    }

    @Test
    void aRoleInTheAuthorityOfAHeldValueIsNone() {
        assertThat(holding(TRUSTING, NS + ":group:vo#x:role=admin").values()).containsExactly(NS.group("vo"));
    }

    @ParameterizedTest
    @CsvSource({
        "urn:example:a:res:vm:disk, true",
        "urn:example:a:res:vm:disk:1, true",
        "urn:example:a:res:vm, false",
        "urn:example:a:res:vm:disks, false",
        "urn:example:b:res:vm:disk, false"
    })
    void aResourceIsWithinAnotherByNamespaceAndWholeSegments(String urn, boolean within) {
        assertThat(Resource.parse(urn).isWithin(NS.resource("vm", "disk"))).isEqualTo(within);
    }

    @ParameterizedTest
    @CsvSource({
        "delete, entitlement, group:vo",
        "hold, role, group:vo",
        "read, capability, group:vo",
        "read, capability, res:vm:act:delete"
    })
    void aRequestThatMeansSomethingElseIsRefused(String action, String type, String id) {
        AarcGrants grants = holding(TRUSTING, NS + ":group:vo", NS + ":res:vm:act:read");
        Request request = new Request(action, Map.of(), type, NS + ":" + id, Map.of(), Map.of());

        assertThatThrownBy(() -> grants.decide(request)).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void aNamespaceIsAUrn() {
        assertThatThrownBy(() -> new Namespace(List.of("urn"))).hasMessageContaining("must be a URN");
        assertThatThrownBy(() -> new Namespace(List.of("example", "a"))).hasMessageContaining("must be a URN");
    }

    @Test
    void aSimulationCountsEverythingOnlyWhereNothingIsTrusted() {
        AarcLanguage nothing = AarcLanguage.trustingNothing();

        assertThat(List.of(nothing, TRUSTING, nothing.trusting(new Literal("staff"))))
                .map(language -> language.forSimulation().isSimulation())
                .containsExactly(true, false, false);
    }

    private static AarcGrants holding(AarcLanguage language, String... values) {
        return language.read(Claims.of(Map.of("entitlements", List.of(values))));
    }
}
