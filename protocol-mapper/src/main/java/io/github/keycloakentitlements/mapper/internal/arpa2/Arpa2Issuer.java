package io.github.keycloakentitlements.mapper.internal.arpa2;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.mapper.internal.groups.Held;
import io.github.keycloakentitlements.mapper.internal.groups.Holdings;
import io.github.keycloakentitlements.mapper.internal.groups.Person;
import io.github.keycloakentitlements.mapper.internal.groups.Problem;
import io.github.keycloakentitlements.mapper.internal.groups.Remembered;
import io.github.keycloakentitlements.mapper.internal.settings.Setting;
import io.github.keycloakentitlements.mapper.internal.token.ClaimIssuer;
import io.github.keycloakentitlements.mapper.internal.token.IssuedClaims;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.arpa2.Identity;
import io.github.keycloakentitlements.policy.arpa2.internal.AccessClaim;
import io.github.keycloakentitlements.policy.arpa2.internal.StoredRule;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns a person's groups into the claim {@code arpa2_access}. */
final class Arpa2Issuer implements ClaimIssuer<Arpa2Settings> {
    private static final String WITHHELD = "; the whole claim is withheld";
    private static final Remembered<StoredRule> RULES = new Remembered<>(StoredRule.class, StoredRule::parse);

    @Override
    public List<Setting> form() {
        return Arpa2Settings.FORM;
    }

    @Override
    public Arpa2Settings settings(Map<String, String> config) {
        return Arpa2Settings.of(config);
    }

    @Override
    public void reserve(IssuedClaims claims) {
        claims.removeClaim(AccessClaim.NAME);
    }

    @Override
    public void issue(Person person, List<Arpa2Settings> instances, IssuedClaims claims) {
        if (instances.stream()
                        .map(one -> List.of(one.domain(), one.identityAttribute()))
                        .distinct()
                        .count()
                > 1) {
            withhold(
                    person,
                    "claim " + AccessClaim.NAME,
                    "the mappers of one token differ in domain or identity.attribute");
        } else if (!instances.isEmpty()) {
            identity(person, instances.get(0))
                    .ifPresent(identity -> person.holdings(StoredRule.ATTRIBUTE, RULES)
                            .ifPresent(holdings -> issue(person, identity, holdings, instances, claims)));
        }
    }

    private static void issue(
            Person person,
            Identity identity,
            Holdings<StoredRule> holdings,
            List<Arpa2Settings> instances,
            IssuedClaims claims) {
        IssuedRules rules = new IssuedRules(identity, instances.get(0).domain());
        for (Arpa2Settings settings : instances) {
            for (Held<StoredRule> held : holdings.grants(settings.subtrees())) {
                try {
                    if (settings.releases(held.value().name())) {
                        rules.grant(held);
                    }
                } catch (InvalidInputException e) {
                    person.tree()
                            .report(Problem.inGroup(
                                    held.group().path(), StoredRule.ATTRIBUTE, e.getMessage() + WITHHELD));
                    return;
                }
            }
        }
        holdings.restrictions().forEach(rules::restrict);
        rules.putInto(claims);
    }

    private static Optional<Identity> identity(Person person, Arpa2Settings settings) {
        return settings.identityAttribute().isPresent()
                ? person.attributes().single(settings.identityAttribute().get(), Identity::parse)
                : person.attributes().verifiedEmail().flatMap(address -> identityOf(address, person));
    }

    private static Optional<Identity> identityOf(String address, Person person) {
        try {
            Identity identity = Identity.parse(address);
            if (identity.isService()) {
                throw new InvalidInputException("an address that starts with + would pass for a service");
            }
            return Optional.of(identity);
        } catch (InvalidInputException e) {
            withhold(person, "email address of user " + quote(person.user().getId()), String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    private static void withhold(Person person, String place, String cause) {
        person.tree().report(new Problem(place, cause + WITHHELD));
    }
}
