package io.github.keycloakentitlements.policy.arpa2;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.InputLimit;
import io.github.keycloakentitlements.policy.internal.Text;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A document or a folder: {@code //volume/path} on an operator's volume, or {@code /collection/resource} in the Reservoir. */
public record AccessName(String text) {
    private static final Pattern COLLECTION = Pattern.compile("/[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/");

    /** @throws InvalidInputException if this is no access name */
    public AccessName {
        InputLimit.NAME.requireLength(text, "the access name");
        if (!text.startsWith("/")) {
            throw invalid(text, "it must start with / or //");
        }
        if (text.indexOf('\0') >= 0 || !Text.isWellFormed(text)) {
            throw invalid(text, "it holds a NUL or half of a surrogate pair");
        }
        boolean onVolume = text.startsWith("//");
        if (onVolume && text.length() > 2 && text.indexOf('/', 2) < 0) {
            throw invalid(text, "a volume's name ends with a slash");
        }
        String path = onVolume ? text.substring(1) : text;
        if (path.contains("//") || (path + "/").contains("/./") || (path + "/").contains("/../")) {
            throw invalid(text, "it has an empty, . or .. segment");
        }
    }

    /** The name whose rules apply: this one on a volume, the collection in the Reservoir, and none for an alias there. */
    public Optional<AccessName> governedBy() {
        if (text.startsWith("//")) {
            return Optional.of(this);
        }
        Matcher collection = COLLECTION.matcher(text);
        return collection.lookingAt() ? Optional.of(new AccessName(collection.group())) : Optional.empty();
    }

    /**
     * This name, if rules can be set on it.
     *
     * @throws InvalidInputException for a Reservoir name that is not a collection
     */
    public AccessName requireOwnRules() {
        if (!governedBy().equals(Optional.of(this))) {
            throw new InvalidInputException(quote(text)
                    + " cannot have rules: in the Reservoir only a collection does, as /<lower-case UUID>/");
        }
        return this;
    }

    private static InvalidInputException invalid(String text, String cause) {
        return new InvalidInputException(quote(text) + " is not an access name: " + cause);
    }

    @Override
    public String toString() {
        return text;
    }
}
