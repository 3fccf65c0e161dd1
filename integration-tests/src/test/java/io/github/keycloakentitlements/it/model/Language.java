package io.github.keycloakentitlements.it.model;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Our mappers, each with its model and a claim that shows that it granted something. */
enum Language {
    AARC("aarc-entitlement-mapper", AarcModel::facts, "eduperson_entitlement "),
    FABRIC("fabric-mapper", FabricModel::facts, "fabric_role "),
    CAS("cas-policy-mapper", FileModel::policy, "cas_policy "),
    WLCG("wlcg-scope-mapper", FileModel::scopes, "scope "),
    ARPA2("arpa2-access-mapper", Arpa2Model::facts, "arpa2_access.rules "),
    HUB("hub-capability-mapper", HubModel::facts, "hub_capabilities ");

    private final String provider;
    private final BiFunction<Standing, List<Settings>, Stream<String>> model;
    private final String grantingClaim;

    Language(String provider, BiFunction<Standing, List<Settings>, Stream<String>> model, String grantingClaim) {
        this.provider = provider;
        this.model = model;
        this.grantingClaim = grantingClaim;
    }

    /** All that a client's mappers should issue, in the form of {@link TokenFacts}. */
    static Set<String> expected(Standing standing, List<Settings> mappers) {
        Set<String> facts = new TreeSet<>();
        mappers.stream()
                .collect(Collectors.groupingBy(Settings::language))
                .forEach((language, own) -> language.model.apply(standing, own).forEach(facts::add));
        return facts;
    }

    String provider() {
        return provider;
    }

    boolean grantsIn(Collection<String> facts) {
        return facts.stream().anyMatch(fact -> fact.startsWith(grantingClaim));
    }
}
