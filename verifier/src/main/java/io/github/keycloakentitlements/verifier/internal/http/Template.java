package io.github.keycloakentitlements.verifier.internal.http;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.aarc.Namespace;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Text with a route's variables in it: {@code {name}} for one segment, and {@code {*name}} for any number. A value
 * stays what it is: it cannot add a segment, an action or a role.
 */
public record Template(String text, boolean isUrn) {
    private static final Pattern VARIABLE = Pattern.compile("\\{(\\*?)([A-Za-z_][\\w-]*)}");
    private static final Namespace ANY = Namespace.parse("urn:example:any");
    private static final int BEFORE_NAME = (ANY + ":res:").length();

    public Template {
        if (text.isBlank() || VARIABLE.matcher(text).replaceAll("").matches("(?s).*[{}].*")) {
            throw new InvalidInputException(quote(text) + " is empty, or has a brace outside {name} and {*name}");
        }
        if (isUrn && text.contains("#") && text.indexOf('{', text.indexOf('#')) >= 0) {
            throw new InvalidInputException(quote(text) + " has a variable after its #, where nothing counts");
        }
    }

    public Set<String> variables() {
        return VARIABLE.matcher(text)
                .results()
                .map(variable -> variable.group(2))
                .collect(Collectors.toSet());
    }

    /**
     * Takes values that are decoded already.
     *
     * @throws InvalidInputException if a value cannot stand in its place
     */
    public String fill(Map<String, String> values) {
        return VARIABLE.matcher(text).replaceAll(variable -> {
            String value = values.get(variable.group(2));
            if (value == null) {
                throw new IllegalStateException(quote(text) + " uses " + variable.group() + ", which its route lacks");
            }
            return Matcher.quoteReplacement(variable.group(1).isEmpty() ? segment(value) : segments(value));
        });
    }

    /** A slash at the end is kept in a path, since to ARPA2 it makes a folder. */
    private String segments(String value) {
        String path = value.startsWith("/") ? value.substring(1) : value;
        if (path.isEmpty()) {
            return "";
        }
        boolean folder = path.endsWith("/");
        return Stream.of(path.substring(0, path.length() - (folder ? 1 : 0)).split("/", -1))
                .map(this::segment)
                .collect(Collectors.joining(isUrn ? ":" : "/", "", folder && !isUrn ? "/" : ""));
    }

    private String segment(String value) {
        if (value.isEmpty() || value.equals(".") || value.equals("..") || value.contains("/") || value.contains("\\")) {
            throw new InvalidInputException(quote(value) + " is not one segment of a path");
        }
        return isUrn ? ANY.resource(value).toString().substring(BEFORE_NAME) : value;
    }
}
