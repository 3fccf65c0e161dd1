package io.github.keycloakentitlements.api.internal.projects;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.mapper.internal.fabric.FabricGroups;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.Expiry;
import io.github.keycloakentitlements.policy.internal.Members;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What callers may write into Keycloak, which answers a value of more than 255 characters with HTTP 500. */
final class Values {
    private static final int MOST_TAGS = 100;
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");
    private static final Pattern UUID_PATTERN = Pattern.compile(FabricGroups.UUID_SYNTAX, Pattern.CASE_INSENSITIVE);
    private static final Pattern TAG = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._:-]{0,254}");

    private Values() {}

    static String newName(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new InvalidInputException(
                    quote(name)
                            + " must be 1 to 64 ASCII letters, digits, dots, hyphens and underscores, starting with a letter or digit");
        }
        if (UUID_PATTERN.matcher(name).find()) {
            throw new InvalidInputException(quote(name) + " holds a UUID, by which services know other projects");
        }
        return name;
    }

    static String expiry(String until) {
        Expiry.parse(until);
        return until.strip().toUpperCase(Locale.ROOT);
    }

    static List<String> tags(Members body) {
        List<String> tags = body.optionalStrings("tags").orElseThrow(() -> body.invalid("tags", "is missing"));
        if (tags.size() > MOST_TAGS) {
            throw body.invalid("tags", "has more than " + MOST_TAGS + " values");
        }
        for (String tag : tags) {
            if (!TAG.matcher(tag).matches()) {
                throw body.invalid(
                        "tags",
                        "has " + quote(tag)
                                + "; a tag is 1 to 255 ASCII letters, digits and . _ : -, starting with a letter or digit");
            }
        }
        return tags.stream().distinct().sorted().toList();
    }
}
