package io.github.keycloakentitlements.policy.aarc;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.policy.Claims;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

/** The trees of names answer as a scan of the held values would. */
class AarcScanPropertiesTest {
    private static final String SEED = "27069";
    private static final Namespace RI = Namespace.parse("urn:example:ri");
    private static final Namespace SAME_LENGTH = Namespace.parse("urn:example:rj");
    private static final Namespace UNTRUSTED = Namespace.parse("urn:example:ri:sub");
    private static final AarcLanguage STRICT =
            AarcLanguage.trustingNothing().trusting(RI).trusting(SAME_LENGTH);

    @Property(seed = SEED, tries = 2000)
    void anActionIsGrantedIfSomeCapabilityGrantsIt(
            @ForAll("tokens") List<Entitlement> held,
            @ForAll("resources") Resource resource,
            @ForAll("names") String action,
            @ForAll boolean coversChildren,
            @ForAll boolean noActionsMeansAll) {
        AarcLanguage language = coversChildren ? STRICT.coveringChildResources() : STRICT;
        AarcGrants grants = read(noActionsMeansAll ? language.withNoActionsMeaningAll() : language, held);
        List<List<String>> actions = held.stream()
                .filter(value ->
                        value instanceof Capability && !resource.namespace().equals(UNTRUSTED))
                .map(Capability.class::cast)
                .filter(value ->
                        coversChildren ? resource.isWithin(value.resource()) : resource.equals(value.resource()))
                .map(Capability::actions)
                .toList();
        boolean bare = actions.contains(List.of());

        assertAnswer(
                grants.can(action, resource).permitted(),
                (bare && noActionsMeansAll) || actions.stream().anyMatch(named -> named.contains(action)));
        assertThat(grants.holds(new Capability(resource, List.of())).permitted())
                .isEqualTo(bare);
    }

    @Property(seed = SEED, tries = 2000)
    void aMembershipIsHeldIfSomeValueImpliesIt(
            @ForAll("tokens") List<Entitlement> held, @ForAll("memberships") Membership required) {
        assertAnswer(
                read(STRICT, held).holds(required).permitted(),
                !required.namespace().equals(UNTRUSTED)
                        && held.stream().anyMatch(value -> value instanceof Membership own && implies(own, required)));
    }

    @Provide
    Arbitrary<String> names() {
        return Arbitraries.of("a", "b", "act");
    }

    @Provide
    Arbitrary<Resource> resources() {
        return Combinators.combine(
                        Arbitraries.of(RI, SAME_LENGTH, UNTRUSTED),
                        names().list().ofMinSize(1).ofMaxSize(3))
                .as(Resource::new);
    }

    @Provide
    Arbitrary<Membership> memberships() {
        return Combinators.combine(resources(), names().injectNull(0.5))
                .as((place, role) -> new Membership(place.namespace(), place.path(), Optional.ofNullable(role)));
    }

    @Provide
    Arbitrary<List<Entitlement>> tokens() {
        Arbitrary<Capability> capabilities =
                Combinators.combine(resources(), names().list().ofMaxSize(3)).as(Capability::new);
        return Arbitraries.<Entitlement>oneOf(capabilities, memberships())
                .list()
                .ofMinSize(20)
                .ofMaxSize(80);
    }

    private static boolean implies(Membership own, Membership required) {
        return required.role().isPresent()
                ? own.equals(required)
                : new Resource(own.namespace(), own.path())
                        .isWithin(new Resource(required.namespace(), required.path()));
    }

    private static void assertAnswer(boolean permitted, boolean byScan) {
        assertThat(permitted).isEqualTo(byScan);
        Statistics.collect(permitted);
        Statistics.coverage(seen -> {
            seen.check(true).percentage(share -> share > 10);
            seen.check(false).percentage(share -> share > 10);
        });
    }

    private static AarcGrants read(AarcLanguage language, List<Entitlement> held) {
        return language.read(Claims.of(
                Map.of("entitlements", held.stream().map(Object::toString).toList())));
    }
}
