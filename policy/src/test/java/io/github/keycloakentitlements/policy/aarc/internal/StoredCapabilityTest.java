package io.github.keycloakentitlements.policy.aarc.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.aarc.Namespace;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredCapabilityTest {
    private static final Namespace RI = Namespace.parse("urn:example:ri.org");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "vm:a b:act:x,y",
                "  vm:a%20b:act:x,y\t",
                "\uFEFF\u00A0vm:a%20b:act:x,y\u200B\r\n",
                " urn:example:ri.org:res:vm:a%20b:act:x,y\u00A0",
                "vm:a%20b:act:x,y#other",
                "URN:Example:ri.org:res:vm:a%20b:act:x,y#other"
            })
    void readsTheShortAndTheWholeForm(String stored) {
        assertThat(StoredCapability.parse(stored, RI)).hasToString("urn:example:ri.org:res:vm:a%20b:act:x,y");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " ",
                "act:read",
                "vm:act:",
                "vm#a:act:read",
                "c#:act:read",
                "vm:act:create, delete",
                "vm :act:read",
                "vm:act:create,\u00A0delete",
                "#:act:read",
                "urn:example:ri.org:group:vo:role=admin",
                "urn:mace:dir:entitlement:x"
            })
    void refusesAnythingElse(String stored) {
        assertThatThrownBy(() -> StoredCapability.parse(stored, RI)).isInstanceOf(InvalidInputException.class);
    }
}
