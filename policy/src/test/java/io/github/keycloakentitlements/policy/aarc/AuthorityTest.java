package io.github.keycloakentitlements.policy.aarc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.aarc.internal.StoredCapability;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AuthorityTest {

    private static final String NS = "urn:example:ri.org";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "group:vo#a:role=admin",
                "group:vo#role=admin",
                "group:vo#a:admins",
                "group:vo#a:8443:admins",
                "group:vo#a?=role=admin",
                "group:vo#a?+admins",
                "group:vo#https://a.example/x:admins",
                "group:vo#urn:a:group:admins",
                "res:vm#a:act:delete",
                "res:vm:act:read#a:act:delete"
            })
    void aRequirementWithMoreThanAnAuthorityAfterItsHashIsMalformed(String rest) {
        assertThatThrownBy(() -> Entitlement.parse(NS + ":" + rest)).hasMessageContaining("is malformed");
        assertThatThrownBy(() -> hold(rest)).hasMessageContaining("is malformed");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"res:vm#a:disk", "res:vm#act:delete", "res:vm:act:read#a,delete", "res:vm:act:read#a;delete"})
    void aChildResourceOrAnActionAfterTheHashIsNotDropped(String rest) {
        assertThatThrownBy(() -> hold(rest)).hasMessageContaining("is malformed");
        assertThatThrownBy(() -> Entitlement.parse(NS + ":" + rest)).hasMessageContaining("is malformed");
        assertThatThrownBy(() -> Resource.parse(NS + ":" + rest)).hasMessageContaining("is malformed");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a",
                "login.example.org:8443",
                "https://login.example.org:8443/realms/ri",
                "https://[::1]:8443/",
                "http://login.example.org:aai",
                "urn:mace:example.org",
                "group",
                "Example Org"
            })
    void anOrdinaryAuthorityChangesNothing(String authority) {
        assertThat(hold("group:vo#" + authority).permitted()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"group:vo?=role=admin", "group:vo?+admins", "res:vm:act:read?=delete"})
    void aQueryIsPartOfItsName(String rest) {
        assertThat(hold(rest).permitted()).isFalse();
    }

    @Test
    void aHeldCapabilityWithItsActionsAfterTheHashDoesNotGrantThemAll() {
        AarcGrants grants = holding("res:vm#a:act:read", "res:disk#any:thing=else", "group:vo#a:role=admin");

        assertThat(grants.can("delete", Resource.parse(NS + ":res:vm")).permitted())
                .isFalse();
        assertThat(grants.values()).map(Object::toString).containsExactly(NS + ":res:disk", NS + ":group:vo");
    }

    @ParameterizedTest
    @ValueSource(strings = {"#a:b", "#a,b", "#a=b"})
    void aStoredCapabilityKeepsItsMeaningWithAnyAuthority(String authority) {
        assertThat(StoredCapability.parse("vm:act:read" + authority, Namespace.parse(NS)))
                .hasToString(NS + ":res:vm:act:read");
    }

    private static Decision hold(String rest) {
        return holding("group:vo#a", "res:vm:act:read#a").decide(Request.of("hold", "entitlement", NS + ":" + rest));
    }

    private static AarcGrants holding(String... rests) {
        return AarcLanguage.trustingNothing()
                .trusting(Namespace.parse(NS))
                .withNoActionsMeaningAll()
                .read(Claims.of(Map.of(
                        "entitlements",
                        Stream.of(rests).map(rest -> NS + ":" + rest).toList())));
    }
}
