package io.github.keycloakentitlements.it.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The claim of docs/arpa2.md. */
final class Arpa2Model {
    private record Clause(String selector, Value.Rule rule) {}

    private Arpa2Model() {}

    static Stream<String> facts(Standing standing, List<Settings> mappers) {
        List<String> sources = mappers.stream()
                .map(mapper -> mapper.get("identity.attribute"))
                .distinct()
                .toList();
        if (sources.size() > 1 || standing.cannotRead(Value.ARPA2)) {
            return Stream.empty();
        }
        Optional<String> identity = sources.get(0).isEmpty()
                ? Optional.of(standing.person()).filter(Person::emailVerified).map(Person::email)
                : standing.protectedAttribute(sources.get(0));
        return identity.stream()
                .flatMap(who -> Stream.concat(
                        Stream.of("arpa2_access.identity " + who, "arpa2_access.domain " + Vocabulary.DOMAIN),
                        rules(standing, mappers, who)));
    }

    /** One line for each right, V included, and one for the actor. */
    static Stream<String> factsOfRule(String name, String selector, String actor, String rights) {
        return Stream.concat(
                        (rights + "V").chars().mapToObj(letter -> "%" + (char) letter),
                        actor.isEmpty() ? Stream.empty() : Stream.of("=g" + actor))
                .map(word -> "arpa2_access.rules " + name + " ~" + selector + " " + word);
    }

    /** A rule that does not grant is issued, as a mask, only where it beats all those that do. */
    private static Stream<String> rules(Standing standing, List<Settings> mappers, String identity) {
        List<String> order = selectorsOf(identity);
        List<Clause> granted = mappers.stream()
                .flatMap(mapper -> clauses(standing.granting(mapper), order)
                        .filter(clause ->
                                mapper.releases(Segments.of(clause.rule().name(), "/"), "/")))
                .toList();
        Stream<Clause> masks = clauses(standing.restricting(), order)
                .filter(mask -> granted.stream()
                        .filter(grant -> grant.rule().name().equals(mask.rule().name()))
                        .map(grant -> order.indexOf(grant.selector()))
                        .min(Integer::compare)
                        .filter(best -> order.indexOf(mask.selector()) < best)
                        .isPresent());
        return Stream.concat(
                granted.stream()
                        .flatMap(grant -> factsOfRule(
                                grant.rule().name(),
                                grant.selector(),
                                grant.rule().actor(),
                                grant.rule().rights())),
                masks.flatMap(mask -> factsOfRule(mask.rule().name(), mask.selector(), "", "")));
    }

    private static Stream<Clause> clauses(List<Group> groups, List<String> order) {
        return groups.stream()
                .flatMap(group -> group.values(Value.ARPA2, Value.Rule.class))
                .flatMap(rule -> (rule.selectors().isEmpty() ? order.subList(0, 1) : rule.selectors())
                        .stream().filter(order::contains).map(selector -> new Clause(selector, rule)));
    }

    /** From the most concrete, which is the identity itself. No rule here has a selector that ends in a plus. */
    private static List<String> selectorsOf(String identity) {
        String user = identity.split("@")[0];
        String domain = identity.split("@")[1];
        Stream<String> wider = IntStream.range(0, domain.length())
                .filter(at -> domain.charAt(at) == '.')
                .mapToObj(domain::substring);
        return Stream.concat(Stream.of(domain), Stream.concat(wider, Stream.of(".")))
                .flatMap(where -> Stream.of(user, user.split("\\+")[0], "").map(who -> who + "@" + where))
                .distinct()
                .toList();
    }
}
