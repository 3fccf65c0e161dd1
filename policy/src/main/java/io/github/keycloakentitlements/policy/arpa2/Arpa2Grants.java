package io.github.keycloakentitlements.policy.arpa2;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.Explanation;
import io.github.keycloakentitlements.policy.Grants;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.arpa2.internal.AccessClaim;
import io.github.keycloakentitlements.policy.arpa2.internal.Selector;
import io.github.keycloakentitlements.policy.internal.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One person's rights on documents, from a token's claim. Immutable. */
public final class Arpa2Grants implements Grants {
    static final Arpa2Grants ABSENT =
            new Arpa2Grants(null, DocumentAccess.refused("the token has no " + AccessClaim.NAME), Map.of(), List.of());

    private final @Nullable Identity identity;
    private final DocumentAccess otherwise;
    private final Map<String, DocumentAccess> byName;
    private final List<String> ignored;

    private Arpa2Grants(
            @Nullable Identity identity,
            DocumentAccess otherwise,
            Map<String, DocumentAccess> byName,
            List<String> ignored) {
        this.identity = identity;
        this.otherwise = otherwise;
        this.byName = byName;
        this.ignored = ignored;
    }

    static Arpa2Grants none(DocumentAccess failure) {
        return new Arpa2Grants(null, failure, Map.of(), List.of(failure.toString()));
    }

    static Arpa2Grants of(AccessClaim claim) {
        Map<Selector, Integer> ranks = Selector.ranksFor(claim.identity());
        Map<String, DocumentAccess> byName = new LinkedHashMap<>();
        Map<List<String>, DocumentAccess> byRules = new HashMap<>();
        List<String> ignored = new ArrayList<>();
        for (String name : claim.rules().keySet()) {
            try {
                new AccessName(name).requireOwnRules();
                byName.put(
                        name,
                        byRules.computeIfAbsent(
                                claim.rulesOf(name),
                                rules -> Ruleset.of(claim.domain(), rules).mostConcreteOf(ranks)));
            } catch (InvalidInputException e) {
                String cause = "the rules of " + quote(name) + " cannot be read: " + e.getMessage();
                byName.put(name, DocumentAccess.error(cause));
                ignored.add(cause);
            }
        }
        return new Arpa2Grants(claim.identity(), DocumentAccess.NO_RULE, byName, ignored);
    }

    /** Who the person is, if the claim counts. */
    public Optional<Identity> identity() {
        return Optional.ofNullable(identity);
    }

    /** The rights and the actor. Without a claim that counts, there is no right at all. */
    public DocumentAccess access(AccessName name) {
        if (identity == null) {
            return otherwise;
        }
        return name.governedBy()
                .map(governing -> byName.getOrDefault(governing.text(), otherwise))
                .orElse(DocumentAccess.ALIAS);
    }

    /** Whether all these rights are held on the name. */
    public Decision can(Rights required, AccessName name) {
        return access(name).require(required);
    }

    @Override
    public Decision decide(Request request) {
        try {
            return can(Rights.parse(request.action()), new AccessName(request.resourceId()));
        } catch (InvalidInputException e) {
            return Decision.error(String.valueOf(e.getMessage())).with("rights", "");
        }
    }

    @Override
    public Explanation explain() {
        List<String> granted = new ArrayList<>();
        identity().ifPresent(who -> granted.add("is " + who));
        byName.forEach((name, access) -> {
            if (access.failure().isEmpty()) {
                granted.add("may " + inWords(access.rights()) + " " + quote(name) + " (" + access + ")");
            }
        });
        return new Explanation("ARPA2 documents", granted, ignored);
    }

    private static String inWords(Rights rights) {
        return Stream.of(Right.values())
                .filter(rights::contains)
                .map(right -> Text.asciiLowerCase(right.name()))
                .collect(Collectors.joining(", "));
    }
}
