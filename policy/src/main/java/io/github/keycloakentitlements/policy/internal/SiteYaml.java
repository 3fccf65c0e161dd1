package io.github.keycloakentitlements.policy.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import io.github.keycloakentitlements.policy.InvalidInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Builds {@link SiteNode}s from Jackson's YAML events, since its own tree forgets the lines. */
final class SiteYaml {
    private static final YAMLFactory FACTORY = new YAMLFactory();

    private final YAMLParser parser;
    private final String file;
    private int values;

    private SiteYaml(YAMLParser parser, String file) {
        this.parser = parser;
        this.file = file;
    }

    static SiteNode parse(String yaml, String file) {
        InputLimit.SITE_TEXT.require(yaml.length(), file + ": the text");
        String content = TitleLine.ABOVE_YAML.removeFrom(withTidyLines(yaml, file));
        try (YAMLParser parser = FACTORY.createParser(content)) {
            return new SiteYaml(parser, file).document();
        } catch (IOException e) {
            String problem = e.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null
                    ? ":" + (marked.getProblemMark().getLine() + 1) + ": bad YAML: " + marked.getProblem()
                    : ": bad YAML: " + e.getMessage();
            throw new InvalidInputException(Text.printable(file + problem + noBreakSpace(content)), e);
        }
    }

    /** Text from a web page has them, and they look like the spaces that YAML needs. */
    private static String noBreakSpace(String yaml) {
        int at = yaml.indexOf('\u00A0');
        return at < 0
                ? ""
                : "; line " + (Text.count(yaml.substring(0, at), '\n') + 1) + " has a no-break space: type a plain one";
    }

    /** SnakeYAML refuses a tab at the end of a line, and its time grows with the square of a line's length. */
    private static String withTidyLines(String yaml, String file) {
        StringBuilder tidy = new StringBuilder(yaml.length() + 1);
        Iterator<String> lines = yaml.lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next();
            if (line.length() > InputLimit.SITE_LINE.most()) {
                throw new InvalidInputException(InputLimit.SITE_LINE.exceededBy(file + ":" + number + ": the line"));
            }
            tidy.append(line.stripTrailing()).append('\n');
        }
        return tidy.toString();
    }

    private SiteNode document() throws IOException {
        if (parser.nextToken() == null) {
            // A failed copy or template leaves such a file, and the defaults have no limits.
            throw new InvalidInputException(file + ": it holds no settings; for the defaults, write {}");
        }
        SiteNode root = node("", line());
        if (parser.nextToken() != null) {
            throw invalid("a second YAML document; a site file holds one");
        }
        return root;
    }

    private SiteNode node(String path, int line) throws IOException {
        if (parser.isCurrentAlias()) {
            throw invalid("YAML aliases are not read: write the value out, and quote one that starts with *");
        }
        require(InputLimit.SITE_VALUES, ++values, "the file");
        require(InputLimit.SITE_DEPTH, parser.getParsingContext().getNestingDepth(), "the value");
        SiteNode.Content content = switch (parser.currentToken()) {
            case START_OBJECT -> mapping(path);
            case START_ARRAY -> sequence(path);
            case VALUE_NULL -> new SiteNode.Empty();
            default -> new SiteNode.Scalar(parser.getText());
        };
        return new SiteNode(file, line, path, content);
    }

    private SiteNode.Mapping mapping(String path) throws IOException {
        Map<String, SiteNode> members = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            int line = line();
            require(InputLimit.SITE_KEY, key.length(), "the key");
            if (members.containsKey(key)) {
                throw invalid("the key " + quote(key) + " is repeated");
            }
            parser.nextToken();
            members.put(key, node(SiteNode.pathOf(path, key), line));
        }
        return new SiteNode.Mapping(members);
    }

    private SiteNode.Sequence sequence(String path) throws IOException {
        List<SiteNode> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(node(path + "[" + items.size() + "]", line()));
        }
        return new SiteNode.Sequence(List.copyOf(items));
    }

    private void require(InputLimit limit, int amount, String what) {
        if (amount > limit.most()) {
            throw invalid(limit.exceededBy(what));
        }
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }

    private InvalidInputException invalid(String problem) {
        return new InvalidInputException(file + ":" + line() + ": " + problem);
    }
}
