package io.github.keycloakentitlements.mapper.internal.settings;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.Spelling;
import io.github.keycloakentitlements.policy.internal.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.keycloak.provider.ProviderConfigProperty;

/** One setting of a mapper: its field in Keycloak's form, and how its text is read. Errors name the setting. */
public record Setting(String key, String label, String help, Kind kind) {
    private static final int MOST_CHARACTERS = 100_000;
    private static final int MOST_ROWS = 1_000;

    public enum Kind {
        REQUIRED_TEXT,
        TEXT,
        LIST,
        SWITCH
    }

    public <T> T required(Map<String, String> config, Function<String, T> parser) {
        return optional(config, parser).orElseThrow(() -> invalid("a value is required"));
    }

    public <T> Optional<T> optional(Map<String, String> config, Function<String, T> parser) {
        String text = textIn(config);
        return text.isEmpty() ? Optional.empty() : Optional.of(parse(text, parser));
    }

    /** Keycloak joins a list with {@code ##}, and its form saves the rows that were left empty too. */
    public <T> List<T> list(Map<String, String> config, Function<String, T> parser) {
        refuseSlips(config);
        List<String> rows = Arrays.stream(textIn(config).split("##", -1))
                .map(String::strip)
                .filter(row -> !row.isEmpty())
                .toList();
        if (rows.size() > MOST_ROWS) {
            throw invalid("it has " + rows.size() + " rows, and the limit is " + MOST_ROWS);
        }
        return rows.stream().map(row -> parse(row, parser)).toList();
    }

    /** A switch is off by default. */
    public boolean isOn(Map<String, String> config) {
        return switch (Text.asciiLowerCase(textIn(config))) {
            case "true" -> true;
            case "false", "" -> false;
            default -> throw invalid("expected true or false, found " + quote(textIn(config)));
        };
    }

    /**
     * For a setting whose absence widens what is issued, as that of any list does. Other unknown keys pass, since
     * Keycloak and the tools around it add their own.
     */
    public void refuseSlips(Map<String, String> config) {
        for (String other : config.keySet()) {
            if (Spelling.isSlipFor(key, other)) {
                throw invalid("the key " + quote(other) + " looks like a misspelling of it");
            }
        }
    }

    public ProviderConfigProperty field() {
        String type = switch (kind) {
            case REQUIRED_TEXT, TEXT -> ProviderConfigProperty.STRING_TYPE;
            case LIST -> ProviderConfigProperty.MULTIVALUED_STRING_TYPE;
            case SWITCH -> ProviderConfigProperty.BOOLEAN_TYPE;
        };
        ProviderConfigProperty field =
                new ProviderConfigProperty(key, label, help, type, kind == Kind.SWITCH ? "false" : null);
        field.setRequired(kind == Kind.REQUIRED_TEXT);
        return field;
    }

    public InvalidInputException invalid(String problem) {
        return new InvalidInputException(label + " (" + key + "): " + problem);
    }

    private String textIn(Map<String, String> config) {
        String text = Objects.requireNonNullElse(config.get(key), "").strip();
        if (text.length() > MOST_CHARACTERS) {
            throw invalid("it has " + text.length() + " characters, and the limit is " + MOST_CHARACTERS);
        }
        return text;
    }

    private <T> T parse(String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (InvalidInputException e) {
            throw invalid(String.valueOf(e.getMessage()));
        }
    }
}
