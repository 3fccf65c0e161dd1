package io.github.keycloakentitlements.policy.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingTest {
    private static final String KEY = "entitlements.until";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "entitlement.until",
                "Entitlements.Until",
                " entitlements.until ",
                "entitlements_until",
                "entitlementsUntil",
                "entitlements . until",
                "entitlement.untill",
                "entitelmnts.unitl",
                "entitlements.unt\u00edl",
                "\u200bentitlements.\u200buntil\u200b"
            })
    void aKeyIsKnownDespiteASlip(String text) {
        assertThat(Spelling.isSlipFor(KEY, text)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {KEY, "", ".", "until", "entitlements", "entitlements.hub", "entitlements.role", "valid.until"})
    void theKeyItselfAndOtherKeysAreNoSlips(String text) {
        assertThat(Spelling.isSlipFor(KEY, text)).isFalse();
    }
}
