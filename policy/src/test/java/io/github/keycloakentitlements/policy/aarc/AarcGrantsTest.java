package io.github.keycloakentitlements.policy.aarc;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.policy.Claims;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AarcGrantsTest {
    private static final String N = "urn:example:ri.org";
    private static final String LIBRARY = "urn:mace:dir:entitlement:common-lib-terms";
    private static final Namespace RI = Namespace.parse(N);
    private static final AarcLanguage STRICT = AarcLanguage.trustingNothing().trusting(RI);

    @Test
    void aPermitNamesTheGrantsBehindIt() {
        AarcGrants grants = read(STRICT, N + ":res:r:act:a#x", N + ":res:r:act:b#y");

        assertThat(grants.can("a", RI.resource("r"))).hasToString("permit: granted by " + N + ":res:r:act:a#x");
        assertThat(grants.holds(Entitlement.parse(N + ":res:r:act:b,a")))
                .hasToString("permit: granted by " + N + ":res:r:act:b#y and " + N + ":res:r:act:a#x");
    }

    @Test
    void aDenialNamesWhatWasMissing() {
        AarcGrants grants = read(STRICT, N + ":res:r:act:a");

        assertThat(grants.holds(Entitlement.parse(N + ":res:r:act:a,b")))
                .hasToString("deny: no capability grants \"b\" on " + N + ":res:r: held there: \"a\"");
        assertThat(grants.can("a", RI.resource("s")).reason()).endsWith("nothing is held on that resource");
        assertThat(grants.holds(RI.group("vo")).reason()).contains(N + ":group:vo");
    }

    @Test
    void foreignAndMalformedValuesDoNotBreakTheCheck() {
        AarcGrants grants = read(STRICT, LIBRARY, "", N + ":group:%zz", 7, N + ":group:a");

        assertThat(grants.holds(RI.group("a")).permitted()).isTrue();
        assertThat(grants.explain().ignored()).hasSize(3);
    }

    @Test
    void aValuePastALimitGrantsNothingAndTheOthersStillCount() {
        AarcGrants grants = read(STRICT, N + ":group:deep" + ":g".repeat(128), N + ":group:a");

        assertThat(grants.holds(RI.group("deep")).permitted()).isFalse();
        assertThat(grants.holds(RI.group("a")).permitted()).isTrue();
        assertThat(grants.explain().ignored()).singleElement().asString().endsWith("more than 128 levels");
    }

    @Test
    void aRepeatedValueIsListedOnce() {
        AarcGrants grants = read(STRICT, N + ":group:b", LIBRARY, N + ":group:a", N + ":group:b", LIBRARY);

        assertThat(grants.values()).containsExactly(RI.group("b"), RI.group("a"));
        assertThat(grants.explain().ignored()).hasSize(1);
    }

    @Test
    void aDenialListsOnlySomeOfManyActions() {
        AarcGrants grants = read(
                STRICT,
                IntStream.range(0, 1000).mapToObj(n -> N + ":res:r:act:a" + n).toArray());

        assertThat(grants.can("b", RI.resource("r")).reason())
                .endsWith(" and 980 more")
                .hasSizeLessThan(400);
    }

    @Test
    void aSubstringIsNotASegment() {
        assertThat(read(STRICT, N + ":group:vo-other").holds(RI.group("vo")).permitted())
                .isFalse();
    }

    @Test
    void aRoleHoldsInItsOwnGroupOnlyAndImpliesMembership() {
        AarcGrants grants = read(STRICT, N + ":group:vo:sub:role=admin");

        assertThat(grants.holds(RI.group("vo")).permitted()).isTrue();
        assertThat(grants.holds(RI.group("vo", "sub")).permitted()).isTrue();
        assertThat(grants.holds(RI.group("vo").withRole("admin")).permitted()).isFalse();
        assertThat(grants.holds(RI.group("vo", "sub", "x").withRole("admin")).permitted())
                .isFalse();
        assertThat(grants.holds(RI.group("vo", "sub").withRole("member")).permitted())
                .isFalse();
    }

    @Test
    void eachTrustedNamespaceCountsAndNoOther() {
        Namespace second = Namespace.parse("urn:geant:lab.example");
        Namespace below = Namespace.parse(N + ":sub");
        AarcGrants grants = read(
                STRICT.trusting(second),
                RI.group("a").toString(),
                second.group("a").toString(),
                below.group("a").toString());

        assertThat(grants.values()).containsExactly(RI.group("a"), second.group("a"));
        assertThat(grants.holds(below.group("a")).toString())
                .startsWith("deny")
                .endsWith("does not trust the namespace " + below);
    }

    @Test
    void aLiteralCountsOnlyWhenListed() {
        Literal library = new Literal(LIBRARY);

        assertThat(read(STRICT, LIBRARY).holds(library).permitted()).isFalse();
        assertThat(read(STRICT.trusting(library), LIBRARY).holds(library).permitted())
                .isTrue();
        assertThat(read(STRICT.trusting(library), LIBRARY + "#a").holds(library).permitted())
                .isFalse();
    }

    @Test
    void aSimulationTrustsEverythingOnlyWhereNothingIsListed() {
        String foreign = "urn:other:x:group:a";

        assertThat(read(AarcLanguage.trustingNothing(), foreign).values()).isEmpty();
        assertThat(read(AarcLanguage.trustingNothing().forSimulation(), foreign).values())
                .hasSize(1);
        assertThat(read(STRICT.forSimulation(), foreign).values()).isEmpty();
    }

    @Test
    void coveringChildResourcesIsOptInAndReachesOnlyDownwards() {
        String held = N + ":res:vm:disks:act:read";
        AarcGrants covering = read(STRICT.coveringChildResources(), held);

        assertThat(read(STRICT, held)
                        .can("read", RI.resource("vm", "disks", "a"))
                        .permitted())
                .isFalse();
        assertThat(covering.can("read", RI.resource("vm", "disks", "a", "b")).permitted())
                .isTrue();
        assertThat(covering.can("write", RI.resource("vm", "disks", "a")).permitted())
                .isFalse();
        assertThat(covering.can("read", RI.resource("vm")).permitted()).isFalse();
        assertThat(covering.can("read", RI.resource("vm", "disks2")).permitted())
                .isFalse();
    }

    @Test
    void noActionsMeaningAllIsOptIn() {
        AarcGrants all = read(STRICT.withNoActionsMeaningAll(), N + ":res:vm");

        assertThat(read(STRICT, N + ":res:vm").can("read", RI.resource("vm")).permitted())
                .isFalse();
        assertThat(all.can("read", RI.resource("vm")).permitted()).isTrue();
        assertThat(all.can("read", RI.resource("vm", "a")).permitted()).isFalse();
        assertThat(all.can("", RI.resource("vm")).permitted()).isFalse();
    }

    @Test
    void aClaimNameIsSpeltAsInTheMapperOrAsInTheToken() {
        Claims flat = Claims.of(Map.of("https://ri.example/e", List.of(N + ":group:a")));
        Claims nested = Claims.of(Map.of("ri", Map.of("e", List.of(N + ":group:a"))));

        assertThat(STRICT.read(flat).values()).isEmpty();
        assertThat(STRICT.readingClaim("https://ri\\.example/e").read(flat).values())
                .hasSize(1);
        assertThat(STRICT.readingClaim("https://ri.example/e").read(flat).values())
                .hasSize(1);
        assertThat(STRICT.readingClaim("ri.e").read(nested).values()).hasSize(1);
    }

    @Test
    void aReasonStaysOnOneLine() {
        AarcGrants grants = read(STRICT, N + ":res:r:act:a#x\n\u001B[2Jy");

        assertThat(grants.can("a", RI.resource("r")).reason()).endsWith("#x\\u000A\\u001B[2Jy");
    }

    private static AarcGrants read(AarcLanguage language, Object... values) {
        return language.read(Claims.of(Map.of("eduperson_entitlement", List.of(values))));
    }
}
