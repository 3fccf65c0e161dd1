package io.github.keycloakentitlements.api.internal.grants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Text that a parser would take, and that its writer hardly meant. */
class PastedSlipsTest {
    private static final String URN = "urn:example:ri.org:res:vm:act:create#login.ri.example";

    static Stream<Arguments> capabilitySlips() {
        return Stream.of(
                on("capability", 1, "holds a blank", "Cloud team grants\nvm:act:create"),
                on("capability", 1, "heading", "Capabilities"),
                on("capability", 1, "title", "Cloud\nvm:act:create"),
                on("capability", 1, "title", "Q1-2027\n\nvm:act:create"),
                on("capability", 1, "title", "cloud\n" + URN),
                on("capability", 3, "title", "vm:act:create\n\nSTORAGE\ndisk:act:read"),
                on("capability", 2, "you may mean \"" + URN, "wiki:act:read\n  \"" + URN + "\","),
                on("capability", 1, "you may mean \"vm:act:create\"", "vm:ACT:create"),
                on("capability", 1, "you may mean \"vm:act:create,delete\"", "vm:act:create;delete"),
                on("capability", 1, "you may mean \"vm:act:create\"", "vm:action:create"),
                on("capability", 1, "you may mean \"vm:act:create\"", "res:vm:act:create"),
                on("capability", 1, "you may mean \"vm:act:create\"", "- vm:act:create"),
                on("capability", 1, "slash", "vm:act:create/delete"),
                on("capability", 1, "comma", "vm,wiki"),
                on("capability", 1, "U+0009", "vm\tcreate"),
                on("capability", 1, "U+200B", "v\u200Bm:act:create"),
                on("capability", 1, "Cyrillic", "wiki:act:r\u0435ad"),
                on("capability", 1, "wrong encoding", "z\u00C3\u00BCrich"),
                on("capability", 1, "no authority", "vm#2"),
                on(
                        "capability",
                        2,
                        "rest of the line above",
                        "urn:example:ri.org:res:v\nm:act:create#login.ri.example"),
                on("capability", 1, "title", "cloud-grants\nvm\nwiki"),
                on("capability", 1, "title", "cloud\n\nvm:act:create\nwiki"),
                on("capability", 2, "list", "cloud\n-----\nvm:act:create"),
                on("capability", 1, "no authority", "urn:example:ri.org:res:vm#ri.example:ACT:read"),
                on("capability", 1, "no authority", "urn:example:ri.org:res:vm#ri.example:read"),
                on("capability", 1, "no authority", URN + "urn:example:ri.org:res:wiki"),
                on("capability", 2, "rest of the line above", URN + ".of-a-long-institute.exam\nple"),
                on("capability", 1, "ligature", "vm:act:con\uFB01gure"),
                on("capability", 1, "full-width", "vm:\uFF41ct:create"),
                on("capability", 1, "a date", "30.06.2027"),
                on("capability", 1, "among its resources", "eduperson_entitlement:vm"));
    }

    static Stream<Arguments> otherSlips() {
        return Stream.of(
                on("role", 2, "heading", "atlas\n_____\nadmin"),
                on("role", 1, "holds \"<\"", "admin<br>manager"),
                on("role", 1, "item of a list", "a) admin"),
                on("role", 1, "list", "admin, manager"),
                on("role", 2, "list", "admin\nowner and manager"),
                on("role", 1, "quotation mark", "\"admin\""),
                on("role", 1, "item of a list", "1. admin"),
                on("role", 1, "heading", "Roles\nadmin"),
                on("role", 1, "title", "Atlas\nadmin"),
                on("cas", 2, "comment", "read /a\nread /store/b # for now"),
                on("cas", 1, "second name", "read /a, /b"),
                on("cas", 1, "would be part of the name", "read /store/a,"),
                on("cas", 1, "ends in the action", "read /store/a write"),
                on(
                        "cas",
                        3,
                        "quotation mark",
                        "{\nOBJECT_NAME_TYPE=wildcard\nOBJECT_NAME=/a\"\nSERVICE_TYPE=file\nSERVICE_ACTION=read\n}"),
                on("arpa2", 1, "the rest would count", "# %RW //products/Food/"),
                on("arpa2", 1, "is ignored", "=john@example.com %RW //products/Food/"),
                on("arpa2", 1, "stands before the name", "%RW //products/Food ~john@example.com"),
                on("arpa2", 1, "comment", "%RW //products/Food # for now"),
                on("hub", 3, "second path", "[{\"path\":\"a\",\"allow\":2},\n\n{\"path\":\"b, c\",\"deny\":2}]"),
                on("arpa2", 1, "the rest would count", "%R # %W //products/Food/"),
                on("arpa2", 1, "no wildcard", "~john@example.com % //products/Food/*"),
                on("cas", 1, "wiki", "read /my\\_files/*"),
                on("cas", 1, "shell", "read /home/$USER/*"),
                on("hub", 1, "shell", "{\"path\":\"a/{b,c}\",\"deny\":2}"),
                on("hub", 1, "wiki", "{\"path\":\"a/\\\\*\",\"deny\":2}"),
                on("hub", 1, "several names", "{\"path\":\"profile#email,phone\",\"deny\":2}"),
                on("hub", 1, "several names", "{\"path\":\"health;finance\",\"deny\":2}"),
                on("hub", 1, "blank after", "{\"path\":\"profile# email\",\"deny\":2}"),
                on(
                        "hub",
                        1,
                        "blank at an end",
                        "{\"path\":\"a\",\"deny\":2,\"object_filters\":{\"type\":\"medical \"}}"),
                on(
                        "hub",
                        1,
                        "several values",
                        "{\"path\":\"a\",\"deny\":2,\"object_filters\":{\"type\":\"medical, legal\"}}"),
                on("arpa2", 1, "after its last rights", "%RW =gcooks+chef@example.com //a/"),
                on("hub", 1, "full stop", "{\"path\":\"a\",\"deny\":2,\"did\":\"did:example:bob.\"}"),
                on("hub", 1, "ends nothing", "{\"path\":\"a\",\"allow\":2,\"ext\":{\"until\":\"2027-06-30\"}}"),
                on("hub", 1, "ignored inside ext", "{\"path\":\"a\",\"allow\":3,\"ext\":{\"Deny\":1}}"),
                on("hub", 1, "ignored inside ext", "{\"path\":\"a\",\"allow\":3,\"ext\":{\"object_filter\":{}}}"),
                on("hub", 1, "max_size", "{\"path\":\"a\",\"allow\":1,\"ext\":{\"maxsize\":5}}"),
                on("hub", 1, "ignored inside ext", "{\"path\":\"a\",\"allow\":3,\"ext\":{\"deny\":1}}"),
                on("until", 2, "second expiry", "2027-06-30\n2028-06-30"),
                on("until", 1, "before 1900", "0027-06-30"));
    }

    @ParameterizedTest
    @MethodSource({"capabilitySlips", "otherSlips"})
    void aSlipIsAnErrorAtItsLine(String attribute, int line, String cause, String text) {
        PastedText read = PastedText.read(attribute, text);

        assertThat(read.grants()).isEmpty();
        assertThat(read.errors()).singleElement().satisfies(fault -> {
            assertThat(fault.message()).contains(cause);
            assertThat(fault.line()).isEqualTo(line);
        });
    }

    static Stream<Arguments> clearGrants() {
        return Stream.of(
                arguments("capability", "wiki\nvm_dashboard:block%20storage:act:create,delete\n" + URN + "\nGitLab"),
                arguments("capability", "Jupyter\nMatlab"),
                arguments("capability", "zürich:données:act:lire\n数据:act:读\nse_52:act:read:/store\nvm:%41CT:v1.2"),
                arguments("capability", "urn:example:ri.org:res:group:x\nurn:example:ri.org:res:ab:res#h"),
                arguments("capability", URN + ":8443\nurn:example:ri.org:res:vm#https://login.ri.example/a"),
                arguments("capability", "wiki\nresearch-grants\nデータ・センター:act:read"),
                arguments("hub", "{\"path\":\"did:btcr:1btcaddr.../*\",\"allow\":2,\"ext\":{\"id\":1}}"),
                arguments("role", "admin\ndata steward\nco-chair\nR&D"),
                arguments("cas", "read,lookup /store/*\nread /My Files/report (1).pdf\nread /\nwrite /a/.hidden"),
                arguments("arpa2", "%RW //products/Fresh Food/\n~@example.com =gcooks+john@example.com %K //a/"),
                arguments("hub", "{\"path\":\"photos/**\",\"allow\":\"CR\",\"ext\":{\"max_size\":5,\"note\":1}}"),
                arguments("hub", "{\"path\":\"a,b\",\"allow\":2,\"object_filters\":{\"author\":\"Doe, J \"}}"),
                arguments("until", "9999-12-31"));
    }

    @ParameterizedTest
    @MethodSource("clearGrants")
    void clearGrantsAreReadAsWritten(String language, String text) {
        PastedText read = PastedText.read("entitlements." + language, text);

        assertThat(read.errors()).isEmpty();
        assertThat(read.grants()).hasSameSizeAs(text.lines().toList()).allMatch(grant -> grant.problem() == null);
    }

    @Test
    void aMarkedLineIsMeantButMustStillBeReadable() {
        assertThat(PastedText.read("entitlements.cas", "::exact:read /notes, /old")
                        .grants())
                .map(grant -> grant.value() + " names " + grant.resource())
                .containsExactly("::exact:read /notes, /old names /notes, /old");
        assertThat(PastedText.read("entitlements.cas", "::exact:reed /a").errors())
                .map(PastedText.Fault::line)
                .containsExactly(1);
    }

    private static Arguments on(String language, int line, String cause, String text) {
        return arguments("entitlements." + language, line, cause, text);
    }
}
