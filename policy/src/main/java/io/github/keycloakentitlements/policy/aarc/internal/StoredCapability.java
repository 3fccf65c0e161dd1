package io.github.keycloakentitlements.policy.aarc.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.aarc.Capability;
import io.github.keycloakentitlements.policy.aarc.Entitlement;
import io.github.keycloakentitlements.policy.aarc.Namespace;
import io.github.keycloakentitlements.policy.internal.InputLimit;
import io.github.keycloakentitlements.policy.internal.Text;

/** The syntax of the group attribute {@code entitlements.capability}. */
public final class StoredCapability {
    public static final String ATTRIBUTE = "entitlements.capability";

    /** For reading a value where no mapper gives the namespace. */
    public static final Namespace ANY_NAMESPACE = Namespace.parse("urn:example:any");

    private StoredCapability() {}

    /** Reads what follows {@code :res:}, in the given namespace, or a whole capability URN in any namespace. */
    public static Capability parse(String stored, Namespace namespace) {
        String text = Text.trim(stored);
        InputLimit.NAME.requireLength(text, "the capability");
        if (text.startsWith("act:")) {
            throw new InvalidInputException(quote(text) + " has no resource before its actions");
        }
        if (text.contains("#") && text.indexOf(":act:", text.indexOf('#')) >= 0) {
            throw new InvalidInputException(
                    quote(text) + " has a # before its actions, which would drop them (a # in a name is %23)");
        }
        if (hasBlankAtSeparator(text)) {
            throw new InvalidInputException(
                    quote(text) + " has a blank beside a : or , (one that belongs to the name is %20)");
        }
        if (Entitlement.parse(Authority.withoutUnusual(isWhole(text) ? text : namespace + ":res:" + text))
                instanceof Capability capability) {
            return capability;
        }
        throw new InvalidInputException(quote(text) + " is not a capability: it has no :res: after its namespace");
    }

    /** Whether a trimmed value names its own namespace. */
    public static boolean isWhole(String text) {
        return Text.asciiLowerCase(text).startsWith("urn:");
    }

    private static boolean hasBlankAtSeparator(String text) {
        for (int i = 1; i < text.length(); i++) {
            char one = text.charAt(i - 1);
            char next = text.charAt(i);
            if ((isSeparator(one) && Text.isBlank(next)) || (isSeparator(next) && Text.isBlank(one))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isSeparator(char letter) {
        return letter == ':' || letter == ',';
    }
}
