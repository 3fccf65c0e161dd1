package io.github.keycloakentitlements.policy.aarc;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.Text;
import java.util.List;

/**
 * The part of a URN that says whose entitlement it is. Namespaces compare whole and ignore ASCII case.
 *
 * @param elements decoded and in lower case, starting with {@code urn}
 */
public record Namespace(List<String> elements) {
    public Namespace {
        String[] lowered = Names.requirePath(elements, "namespace element").toArray(new String[0]);
        for (int i = 0; i < lowered.length; i++) {
            lowered[i] = Text.asciiLowerCase(lowered[i]);
        }
        elements = List.of(lowered);
        if (elements.size() < 2 || !elements.get(0).equals("urn")) {
            throw new InvalidInputException("it must be a URN, as urn:geant:example.org");
        }
    }

    /**
     * Reads a namespace such as {@code urn:geant:example.org}.
     *
     * @throws InvalidInputException if the text is not a namespace alone
     */
    public static Namespace parse(String text) {
        try {
            if (Urns.hasKind(text) || text.contains("#")) {
                throw new InvalidInputException("it ends before :res, :group or #");
            }
            if (text.codePoints().anyMatch(point -> Character.isWhitespace(point) || Character.isSpaceChar(point))) {
                throw new InvalidInputException("it holds a blank");
            }
            return new Namespace(Names.decode(text, 0, text.length(), ':'));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(quote(text) + " is not a namespace: " + e.getMessage(), e);
        }
    }

    /** A resource in this namespace, from unencoded names: {@code resource("vm_dashboard", "storage")}. */
    public Resource resource(String... path) {
        return new Resource(this, List.of(path));
    }

    /** Membership of a group in this namespace, from unencoded names: {@code group("vo", "analysis")}. */
    public Membership group(String... path) {
        return Membership.of(this, List.of(path));
    }

    @Override
    public String toString() {
        return Names.encode(elements, ":");
    }
}
