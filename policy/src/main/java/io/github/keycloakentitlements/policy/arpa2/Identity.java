package io.github.keycloakentitlements.policy.arpa2;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.InputLimit;
import io.github.keycloakentitlements.policy.internal.Text;
import java.util.regex.Pattern;

/** A user, {@code john+cooks@example.com}, or a service, {@code +smtp+in@example.com}. ASCII case is ignored. */
public record Identity(String local, Domain domain) {
    private static final int LONGEST_LOCAL = 255;
    private static final Pattern LOCAL = Pattern.compile("\\+?[^+@\\p{C}\\p{Z}]++(?:\\+[^+@\\p{C}\\p{Z}]++)*+");

    public Identity {
        if (local.length() > LONGEST_LOCAL) {
            throw new InvalidInputException(quote(local) + " is over the limit of " + LONGEST_LOCAL + " characters");
        }
        if (Text.count(local, '+') >= InputLimit.IDENTITY_PARTS.most()) {
            throw new InvalidInputException(InputLimit.IDENTITY_PARTS.exceededBy(quote(local)));
        }
        if (!LOCAL.matcher(local).matches()) {
            throw new InvalidInputException(quote(local) + " is neither user[+alias] nor +service[+argument]");
        }
        local = Text.asciiLowerCase(local);
    }

    public static Identity parse(String text) {
        int at = text.indexOf('@');
        if (at < 0) {
            throw new InvalidInputException(quote(text) + " is not an identity: it has no @");
        }
        return new Identity(text.substring(0, at), new Domain(text.substring(at + 1)));
    }

    public boolean isService() {
        return local.startsWith("+");
    }

    @Override
    public String toString() {
        return local + "@" + domain;
    }
}
