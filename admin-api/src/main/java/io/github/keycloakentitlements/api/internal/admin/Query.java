package io.github.keycloakentitlements.api.internal.admin;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.api.internal.rest.Page;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.Text;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.Optional;

/** The query parameters of one call. */
record Query(MultivaluedMap<String, String> parameters) {
    /** Each word of a search for people becomes a condition in SQL. */
    private static final int LONGEST_SEARCH = 500;

    /** An empty one counts as absent. */
    Optional<String> get(String name) {
        return Optional.ofNullable(parameters.getFirst(name)).filter(text -> !text.isEmpty());
    }

    Optional<String> search() {
        String text = Text.trim(get("search").orElse(""));
        if (text.length() > LONGEST_SEARCH || text.indexOf('\0') >= 0) {
            throw new InvalidInputException("search must have at most " + LONGEST_SEARCH + " characters, and no NUL");
        }
        return text.isEmpty() ? Optional.empty() : Optional.of(text);
    }

    Page page() {
        return Page.of(get("first").orElse(null), get("max").orElse(null));
    }

    /** A misspelt choice must not be taken for the default: that would turn a dry run into an import. */
    boolean isSecondOf(String name, String usual, String other) {
        String given = Optional.ofNullable(parameters.getFirst(name)).orElse(usual);
        if (!given.equals(usual) && !given.equals(other)) {
            throw new InvalidInputException(name + " must be " + usual + " or " + other + ", not " + quote(given));
        }
        return given.equals(other);
    }
}
