package io.github.keycloakentitlements.xacml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.fabric.FabricLanguage;
import io.github.keycloakentitlements.policy.site.Site;
import io.github.keycloakentitlements.verifier.Access;
import io.github.keycloakentitlements.verifier.MockIssuer;
import io.github.keycloakentitlements.verifier.VerificationException;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ow2.authzforce.xacml.Xacml3JaxbHelper;

class SitePolicyTest {
    private static final Path EXAMPLE = Path.of("../../docs/examples/site-policy.xml");
    private static final String POLICY = """
            <Policy xmlns="urn:oasis:names:tc:xacml:3.0:core:schema:wd-17" PolicyId="site" Version="1.0"
                RuleCombiningAlgId="urn:oasis:names:tc:xacml:3.0:rule-combining-algorithm:deny-overrides"><Target/>
            %s</Policy>""";

    @AutoClose
    private final MockIssuer issuer = new MockIssuer();

    @TempDir
    private Path folder;

    @Test
    void aSitesPolicyAndItsLimitsBothApply() throws Exception {
        try (XacmlPolicies policies = XacmlPolicies.fabricWith(EXAMPLE)) {
            assertThat(policies.decide(member("student"), create("p1", "fpga", 1))
                            .toString())
                    .startsWith("deny")
                    .contains("ask-your-supervisor");
            assertThat(policies.decide(member("staff"), create("p1", "fpga", 1)).toString())
                    .startsWith("permit: rule 8");
            assertThat(policies.decide(member("student"), create("p1", "vm", 1)).permitted())
                    .isTrue();
            assertThat(policies.decide(member("staff"), create("p1", "vm", 1L << 40))
                            .details())
                    .containsEntry("rule", "limit");
            assertThat(policies.decideByPolicies(member("staff"), create("p1", "vm", 1L << 40))
                            .permitted())
                    .isTrue();
            assertThat(policies.decideByPolicies(member("staff"), create("p1", "vm", -1))
                            .details())
                    .containsKey("error");
        }
    }

    @Test
    void aSitesPermitWidensNothing() throws Exception {
        try (XacmlPolicies policies = XacmlPolicies.fabricWith(policy("<Rule RuleId='all' Effect='Permit'/>"))) {
            assertThat(policies.decideByPolicies(member("staff"), create("p2", "vm", 1))
                            .permitted())
                    .isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            obligation    | <Rule RuleId='r' Effect='Permit'><ObligationExpressions><ObligationExpression ObligationId='log' FulfillOn='Permit'/></ObligationExpressions></Rule>
            Indeterminate | <Rule RuleId='r' Effect='Deny'><Condition><Apply FunctionId='urn:oasis:names:tc:xacml:1.0:function:boolean-one-and-only'><AttributeDesignator Category='c' AttributeId='absent' DataType='http://www.w3.org/2001/XMLSchema#boolean' MustBePresent='true'/></Apply></Condition></Rule>
            """)
    void whatCannotBeHonouredDenies(String why, String rule) throws Exception {
        try (XacmlPolicies policies = XacmlPolicies.fabricWith(policy(rule))) {
            assertThat(policies.decide(member("staff"), create("p1", "vm", 1)).toString())
                    .startsWith("deny")
                    .contains(why);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3.0:rule-combining-algorithm:deny-overrides",
                "3.0:rule-combining-algorithm:permit-overrides",
                "1.0:rule-combining-algorithm:first-applicable"
            })
    void aPermitThatCannotBeCheckedDenies(String algorithm) throws Exception {
        String rules = """
                <Rule RuleId='vetted' Effect='Permit'><Condition>
                <Apply FunctionId='urn:oasis:names:tc:xacml:1.0:function:boolean-one-and-only'>
                <AttributeDesignator Category='c' AttributeId='absent' MustBePresent='true'
                    DataType='http://www.w3.org/2001/XMLSchema#boolean'/>
                </Apply></Condition></Rule>""" + (algorithm.endsWith("deny-overrides") ? "" : "<Rule RuleId='others' Effect='Deny'/>");
        Path file = Files.writeString(
                folder.resolve("policy.xml"),
                POLICY.formatted(rules).replace("3.0:rule-combining-algorithm:deny-overrides", algorithm));

        try (XacmlPolicies policies = XacmlPolicies.fabricWith(EXAMPLE, file)) {
            assertThat(policies.decide(member("staff"), create("p1", "vm", 1)).toString())
                    .startsWith("deny")
                    .contains("Indeterminate");
        }
    }

    @Test
    void aPolicyReadsTheRequestsTimeAndElseThePresent() throws Exception {
        String deny = """
                <Rule RuleId='r' Effect='Deny'><Condition>
                <Apply FunctionId='urn:oasis:names:tc:xacml:1.0:function:%s'>%s
                <AttributeDesignator Category='urn:oasis:names:tc:xacml:3.0:attribute-category:environment'
                    AttributeId='urn:oasis:names:tc:xacml:1.0:environment:current-time' MustBePresent='true'
                    DataType='http://www.w3.org/2001/XMLSchema#time'/>
                </Apply></Condition></Rule>""";
        String noon = "<AttributeValue DataType='http://www.w3.org/2001/XMLSchema#time'>12:00:00Z</AttributeValue>";
        Request timed = create("p1", "vm", 1);
        Request untimed = new Request("create", Map.of(), "sliver", "s", timed.resourceProperties(), Map.of());

        try (XacmlPolicies policies = XacmlPolicies.fabricWith(policy(deny.formatted("time-is-in", noon)))) {
            assertThat(policies.decide(member("staff"), timed).reason()).contains("answer Deny");
            assertThat(policies.decide(member("staff"), untimed).reason()).doesNotContain("Indeterminate");
        }
    }

    @Test
    void aBadPolicyIsRefusedWithItsPlace() throws IOException {
        Path misspelt = policy("<Rule RuleId='r' Effect='Denny'/>");
        assertThatThrownBy(() -> XacmlPolicies.fabricWith(misspelt))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("policy.xml:3", "Denny");
        Path unknown =
                policy("<Rule RuleId='r' Effect='Deny'><Condition><Apply FunctionId='urn:x:nope'/></Condition></Rule>");
        assertThatThrownBy(() -> XacmlPolicies.fabricWith(unknown)).hasMessageContainingAll("policy.xml", "urn:x:nope");
        Path entity = Files.writeString(
                folder.resolve("entity.xml"),
                "<!DOCTYPE Policy [<!ENTITY e 'text'>]>" + POLICY.formatted("<Rule RuleId='&e;' Effect='Deny'/>"));
        assertThatThrownBy(() -> XacmlPolicies.fabricWith(entity)).hasMessageContaining("entity.xml");
        assertThatThrownBy(() -> XacmlPolicies.fabricWith(folder.resolve("absent.xml")))
                .hasMessageEndingWith("no such file");
    }

    @Test
    void aPolicyPastALimitIsRefused() {
        String not = "<Apply FunctionId='urn:oasis:names:tc:xacml:1.0:function:not'>";
        String yes = "<AttributeValue DataType='http://www.w3.org/2001/XMLSchema#boolean'>true</AttributeValue>";
        String chain = IntStream.range(0, 30)
                .mapToObj(n -> "<VariableDefinition VariableId='v" + n + "'>"
                        + (n == 0 ? yes : not + "<VariableReference VariableId='v" + (n - 1) + "'/></Apply>")
                        + "</VariableDefinition>")
                .collect(Collectors.joining());
        Map<String, String> rulesByCause = Map.of(
                "larger than 4194304 bytes", " ".repeat(4 << 20),
                "maxElementDepth",
                        "<Rule RuleId='r' Effect='Deny'><Condition>" + not.repeat(5000) + yes + "</Apply>".repeat(5000)
                                + "</Condition></Rule>",
                "VariableReference", chain + "<Rule RuleId='r' Effect='Deny'/>");

        rulesByCause.forEach((cause, rules) -> assertThatThrownBy(() -> XacmlPolicies.fabricWith(policy(rules)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("policy.xml", cause));
        assertThatThrownBy(() -> XacmlPolicies.fabricWith(
                        Collections.nCopies(101, EXAMPLE).toArray(Path[]::new)))
                .hasMessageContaining("more than 100 policy files");
    }

    @Test
    void aCodePageThatIsNotDeclaredIsNotGuessed() throws IOException {
        Path file = Files.writeString(folder.resolve("saved.xml"), POLICY.formatted("<!-- é -->"), ISO_8859_1);

        assertThatThrownBy(() -> XacmlPolicies.fabricWith(file)).hasMessageContainingAll("saved.xml:3", "UTF-8");
    }

    @ParameterizedTest
    @CsvSource({
        "'\uFEFF', UTF-8, UTF-8",
        "'\uFEFF', UTF-16, UTF-16LE",
        "'\uFEFF', UTF-8, UTF-16BE",
        "' ', UTF-16, UTF-8",
        "'Our policy\n\n', UTF-8, UTF-8",
        "'', windows-1252, windows-1252"
    })
    void aPolicyIsReadAsEditorsSaveIt(String start, String declared, String charset) throws Exception {
        String text =
                start + Files.readString(EXAMPLE).replace("UTF-8", declared).replace("\n", "\r\n") + "<!-- é -->";

        try (XacmlPolicies policies = XacmlPolicies.fabricWith(
                Files.write(folder.resolve("saved.xml"), text.getBytes(Charset.forName(charset))))) {
            assertThat(policies.decide(member("student"), create("p1", "fpga", 1))
                            .permitted())
                    .isFalse();
        }
    }

    @Test
    void theRequestIsValidXacmlInWhichTextStaysText() throws Exception {
        StringWriter xml = new StringWriter();
        Xacml3JaxbHelper.createXacml3Marshaller()
                .marshal(XacmlRequests.of(member("staff"), create("<p1>", "vm", 1)), xml);

        assertThat(xml.toString())
                .contains(
                        "&lt;p1&gt;", ">projectMember:p1<", ">unc.edu<", ">staff<", ">2027-01-01T12:00:00Z<", ">RENC<");
    }

    @Test
    void anExpiredTokenMakesNoRequest() throws Exception {
        AtomicReference<Instant> now = new AtomicReference<>(Instant.now());
        InstantSource clock = now::get;
        Access access = issuer.verifier()
                .clock(clock.withZone(ZoneOffset.UTC))
                .build()
                .verify(issuer.token("fabric_project", "p1"));
        now.set(access.expiresAt());

        assertThatThrownBy(() -> XacmlRequests.of(access, create("p1", "vm", 1)))
                .hasMessageContaining("expired");
    }

    private Access member(String rank) throws VerificationException {
        FabricLanguage site =
                Site.parse("fabric: {limits: [{maxSize: 8}]}", "site.yaml").language(FabricLanguage.class);
        return issuer.verifier()
                .language(site)
                .build()
                .verify(issuer.token("fabric_project", "p1", "affiliation", rank + "@unc.edu"));
    }

    private Path policy(String rules) throws IOException {
        return Files.writeString(folder.resolve("policy.xml"), POLICY.formatted(rules));
    }

    private static Request create(String project, String category, long size) {
        return new Request(
                "create",
                Map.of(),
                "sliver",
                "s",
                Map.of("project", project, "category", category, "size", size, "count", 1),
                Map.of("aggregate", "RENC", "time", "2027-01-01T07:00-05:00"));
    }
}
