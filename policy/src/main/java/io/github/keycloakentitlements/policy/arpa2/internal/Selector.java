package io.github.keycloakentitlements.policy.arpa2.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.arpa2.Identity;
import io.github.keycloakentitlements.policy.internal.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A pattern of identities, as {@code john+@example.com} or {@code @.com}, in lower case. */
public record Selector(String text) {
    public static Selector parse(String text) {
        int at = text.indexOf('@');
        if (at < 0) {
            throw new InvalidInputException("the selector " + quote(text) + " has no @");
        }
        String local = text.substring(0, at);
        String domain = text.substring(at + 1);
        try {
            // With a name in each open place, a selector is an identity.
            Identity.parse((local.isEmpty() || local.endsWith("+") ? local + "x" : local) + "@"
                    + (domain.equals(".") ? "x" : domain.startsWith(".") ? "x" + domain : domain));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                    quote(text) + " is not a selector, as john@example.com, john+@example.com, @.example.com or @.: "
                            + e.getMessage(),
                    e);
        }
        return new Selector(Text.asciiLowerCase(text));
    }

    public static Selector only(Identity identity) {
        return new Selector(identity.toString());
    }

    /** Every selector that matches the identity, the most concrete first. */
    public static List<Selector> matching(Identity identity) {
        List<String> locals = locals(identity);
        return domains(identity.domain().name()).stream()
                .flatMap(domain -> locals.stream().map(local -> new Selector(local + "@" + domain)))
                .toList();
    }

    /** The same, each with its place in that order. */
    public static Map<Selector, Integer> ranksFor(Identity identity) {
        Map<Selector, Integer> ranks = new HashMap<>();
        matching(identity).forEach(selector -> ranks.putIfAbsent(selector, ranks.size()));
        return ranks;
    }

    private static List<String> locals(Identity identity) {
        String local = identity.local();
        List<String> locals = new ArrayList<>(List.of(local));
        for (int plus = local.lastIndexOf('+'); plus > 0; plus = local.lastIndexOf('+', plus - 1)) {
            locals.add(local.substring(0, plus + 1));
            locals.add(local.substring(0, plus));
        }
        locals.add(identity.isService() ? "+" : "");
        return locals;
    }

    private static List<String> domains(String domain) {
        List<String> domains = new ArrayList<>(List.of(domain));
        for (int dot = domain.indexOf('.'); dot > 0; dot = domain.indexOf('.', dot + 1)) {
            domains.add(domain.substring(dot));
        }
        domains.add(".");
        return domains;
    }

    @Override
    public String toString() {
        return text;
    }
}
