package io.github.keycloakentitlements.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.heading.anchor.IdGenerator;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** The README, or a page under docs. */
record Page(Path file) {
    static final Path CHECKOUT = Path.of("..");
    static final Page README = new Page(CHECKOUT.resolve("README.md"));

    private static final Parser MARKDOWN =
            Parser.builder().includeSourceSpans(IncludeSourceSpans.BLOCKS).build();

    static List<Page> all() throws IOException {
        try (Stream<Path> docs = Files.list(CHECKOUT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(README),
                            docs.filter(file -> file.toString().endsWith(".md"))
                                    .sorted()
                                    .map(Page::new))
                    .toList();
        }
    }

    <N extends Node> Stream<N> nodes(Class<N> type) {
        try {
            return within(MARKDOWN.parse(Files.readString(file)))
                    .filter(type::isInstance)
                    .map(type::cast);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<String> anchors() {
        IdGenerator ids = IdGenerator.builder().build();
        return nodes(Heading.class)
                .map(heading -> ids.generateId(within(heading).map(Page::words).collect(Collectors.joining())))
                .toList();
    }

    @Override
    public String toString() {
        return CHECKOUT.relativize(file).toString();
    }

    private static String words(Node node) {
        return node instanceof Text text ? text.getLiteral() : node instanceof Code code ? code.getLiteral() : "";
    }

    private static Stream<Node> within(Node node) {
        List<Node> children = new ArrayList<>();
        for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
            children.add(child);
        }
        return Stream.concat(Stream.of(node), children.stream().flatMap(Page::within));
    }
}
