package io.github.keycloakentitlements.api.internal.grants;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PastedTextTest {
    private static final String POLICY =
            "{\nOBJECT_NAME_TYPE=wildcard\nOBJECT_NAME=/a/*\nSERVICE_TYPE=file\nSERVICE_ACTION=read\n}\n";

    @ParameterizedTest
    @ValueSource(strings = {"\uFEFF", "Our grants\n\n", "\n \n", "\uFEFF# Saved in June\n"})
    void aFileIsReadWithWhatStandsAboveIt(String above) {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            assertThat(PastedText.read("entitlements.cas", (above + POLICY).replace("\n", lineEnd))
                            .grants())
                    .map(Grant::value)
                    .containsExactly("read /a/*");
            assertThat(PastedText.read(
                                    "entitlements.hub",
                                    (above + "[{\"path\":\"a\",\n\"allow\":2}]").replace("\n", lineEnd))
                            .grants())
                    .map(Grant::resource)
                    .containsExactly("a");
        }
    }

    @Test
    void aLetterThatAnEditorLostIsNotStored() {
        assertThat(PastedText.read("entitlements.cas", POLICY.replace("/a/", "/donn\uFFFDes/"))
                        .errors())
                .map(PastedText.Fault::line)
                .containsExactly(3);
    }

    @Test
    void aRightAboveAPolicyIsNotDroppedAsItsTitle() {
        PastedText read = PastedText.read("entitlements.cas", "read /b\n" + POLICY);

        assertThat(read.grants()).isEmpty();
        assertThat(read.errors().get(0).line()).isEqualTo(2);
    }

    @Test
    void moreGrantsThanAGroupMayHaveAreRefused() {
        assertThat(PastedText.read("entitlements.capability", "vm\n\n".repeat(10_000))
                        .grants())
                .hasSize(10_000);
        assertThat(PastedText.read("entitlements.capability", "vm\n".repeat(10_001))
                        .errors())
                .singleElement()
                .asString()
                .contains("more than the 10000 grants");
    }

    @Test
    void anErrorNamesItsLine() {
        assertThat(PastedText.read("entitlements.arpa2", "%R //a/\n\n%Q //b/").errors())
                .map(PastedText.Fault::line)
                .containsExactly(3);
        assertThat(PastedText.read("entitlements.hub", "[\n{\"path\": }]").errors())
                .map(PastedText.Fault::line)
                .containsExactly(2);
        assertThat(PastedText.read("entitlements.capability", " \n").errors()).hasSize(1);
    }

    @Test
    void anArrayOfSpecificationsGivesAGrantForEach() {
        assertThat(PastedText.read("entitlements.hub", "[{\"path\":\"a\",\"allow\":3},{\"path\":\"b\",\"deny\":\"D\"}]")
                        .grants())
                .map(grant -> grant.resource() + grant.allows() + grant.denies())
                .containsExactly("a[create, read][]", "b[][delete]");
    }
}
