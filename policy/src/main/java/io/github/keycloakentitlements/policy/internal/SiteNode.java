package io.github.keycloakentitlements.policy.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A value in a site file, which knows its place. Every error starts with the file and the line. A key that the file
 * leaves out is a node too: an absent one, which reads as an empty mapping or an empty list.
 */
public final class SiteNode {
    sealed interface Content {}

    record Absent() implements Content {}

    record Empty() implements Content {}

    record Scalar(String text) implements Content {}

    record Sequence(List<SiteNode> items) implements Content {}

    record Mapping(Map<String, SiteNode> members) implements Content {}

    private final String file;
    private final int line;
    private final String path;
    private final Content content;

    SiteNode(String file, int line, String path, Content content) {
        this.file = file;
        this.line = line;
        this.path = path;
        this.content = content;
    }

    public static SiteNode parse(String yaml, String file) {
        return SiteYaml.parse(yaml, file);
    }

    /** What a file with no settings holds. */
    public static SiteNode absent() {
        return new SiteNode("", 1, "", new Absent());
    }

    public boolean isPresent() {
        return !(content instanceof Absent);
    }

    /** The file and the line, as {@code site.yaml:12}. */
    public String place() {
        return file + ":" + line;
    }

    /** Refuses every other key, so that a misspelt restriction is never passed over. */
    public SiteNode withKeys(String... known) {
        members().forEach((key, value) -> {
            if (!List.of(known).contains(key)) {
                throw value.invalid("unknown key; the keys here are " + String.join(", ", known));
            }
        });
        return this;
    }

    public Set<String> keys() {
        return Collections.unmodifiableSet(members().keySet());
    }

    public SiteNode get(String key) {
        SiteNode member = members().get(key);
        return member != null ? member : new SiteNode(file, line, pathOf(path, key), new Absent());
    }

    /** The items of a list. A single value is a list of one. */
    public List<SiteNode> items() {
        if (content instanceof Sequence sequence) {
            return sequence.items();
        }
        return isPresent() ? List.of(this) : List.of();
    }

    /** The text of a single value, as it was written but for the blanks around it. */
    public String text() {
        if (content instanceof Scalar scalar && !Text.trim(scalar.text()).isEmpty()) {
            return Text.trim(scalar.text());
        }
        if (content instanceof Sequence || content instanceof Mapping) {
            throw invalid("expected a single value");
        }
        throw invalid(isPresent() ? "has no value" : "is missing");
    }

    /** A single value, through a parser that throws {@link InvalidInputException}. */
    public <T> T as(Function<String, T> parser) {
        String text = text();
        try {
            return parser.apply(text);
        } catch (InvalidInputException e) {
            throw invalid(String.valueOf(e.getMessage()));
        }
    }

    public <T> Optional<T> optional(Function<SiteNode, T> reader) {
        return isPresent() ? Optional.of(reader.apply(this)) : Optional.empty();
    }

    /** This node, which the file must not leave out. */
    public SiteNode required() {
        if (!isPresent()) {
            throw invalid("is missing");
        }
        return this;
    }

    public String oneOf(String... words) {
        if (!List.of(words).contains(text())) {
            throw invalid(quote(text()) + " is not one of: " + String.join(", ", words));
        }
        return text();
    }

    /** Plain decimal digits. YAML's versions disagree about a leading zero, so it is refused. */
    public long wholeNumber(long least) {
        if (!text().matches("0|[1-9][0-9]{0,17}") || Long.parseLong(text()) < least) {
            throw invalid("expected a whole number of " + least + " or more, found " + quote(text()));
        }
        return Long.parseLong(text());
    }

    /** One value, or a list of at least one. */
    public <T> Set<T> alternatives(Function<String, T> parser) {
        if (required().items().isEmpty()) {
            throw invalid("is an empty list");
        }
        return Collections.unmodifiableSet(
                items().stream().map(item -> item.as(parser)).collect(Collectors.toSet()));
    }

    /** A switch, which is off when absent. */
    public boolean isTrue() {
        return isPresent()
                && switch (Text.asciiLowerCase(text())) {
                    case "true" -> true;
                    case "false" -> false;
                    default -> throw invalid("expected true or false, found " + quote(text()));
                };
    }

    public InvalidInputException invalid(String problem) {
        return new InvalidInputException(
                Text.printable(place() + ": " + (path.isEmpty() ? "" : path + ": ") + problem));
    }

    static String pathOf(String parent, String key) {
        return parent.isEmpty() ? key : parent + "." + key;
    }

    private Map<String, SiteNode> members() {
        if (content instanceof Mapping mapping) {
            return mapping.members();
        }
        if (isPresent()) {
            throw invalid(content instanceof Empty ? "has no value" : "expected keys with values");
        }
        return Map.of();
    }
}
