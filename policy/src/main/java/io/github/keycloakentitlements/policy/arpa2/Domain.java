package io.github.keycloakentitlements.policy.arpa2;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.InputLimit;
import io.github.keycloakentitlements.policy.internal.Text;
import java.util.regex.Pattern;

/** A domain name, in lower case: the access domain of a service, or the end of an identity. */
public record Domain(String name) {
    private static final int LONGEST = 253;
    private static final Pattern SYNTAX = Pattern.compile("[\\p{L}\\p{M}\\p{N}_-]++(?:\\.[\\p{L}\\p{M}\\p{N}_-]++)*+");

    /** @throws InvalidInputException if this is no domain name */
    public Domain {
        if (name.length() > LONGEST) {
            throw new InvalidInputException(quote(name) + " is over the limit of " + LONGEST + " characters");
        }
        if (!SYNTAX.matcher(name).matches()) {
            throw new InvalidInputException(quote(name) + " is not a domain name, as example.com");
        }
        if (Text.count(name, '.') >= InputLimit.DOMAIN_LABELS.most()) {
            throw new InvalidInputException(InputLimit.DOMAIN_LABELS.exceededBy(quote(name)));
        }
        name = Text.asciiLowerCase(name);
    }

    @Override
    public String toString() {
        return name;
    }
}
