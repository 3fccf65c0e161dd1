package io.github.keycloakentitlements.policy.cas;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.InputLimit;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One or more rights on one name. As text it is {@code read,lookup /store/*}. */
public record FileGrant(Set<FileRight> rights, FileName name) {
    private static final Pattern BLANKS_AFTER_THE_ACTIONS = Pattern.compile("(?<![,; \t])[ \t]++(?![,;])");

    public FileGrant {
        if (rights.isEmpty()) {
            throw new InvalidInputException("the grant on " + quote(name) + " has no right");
        }
        rights = Collections.unmodifiableSet(EnumSet.copyOf(rights));
    }

    /** Reads actions joined by commas or semicolons, a space, and a name. */
    public static FileGrant parse(String text) {
        InputLimit.GRANT.requireLength(text, "the grant");
        String[] parts = BLANKS_AFTER_THE_ACTIONS.split(CasParser.withoutBlanks(text), 2);
        if (parts.length < 2) {
            throw new InvalidInputException(
                    quote(text) + " is not actions, a space and a name, as read,lookup /store/*");
        }
        return new FileGrant(
                Stream.of(parts[0].split("[,;]", -1))
                        .map(action -> FileRight.parse(action.trim()))
                        .collect(Collectors.toSet()),
                FileName.parse(parts[1]));
    }

    @Override
    public String toString() {
        return rights.stream().map(FileRight::toString).collect(Collectors.joining(",")) + " " + name;
    }
}
