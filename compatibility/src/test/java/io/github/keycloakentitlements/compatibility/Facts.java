package io.github.keycloakentitlements.compatibility;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What was seen from outside, as lines under headings. A later build keeps a promise if it shows the same line. */
final class Facts {
    private static final YAMLMapper YAML = YAMLMapper.builder()
            .enable(YAMLGenerator.Feature.MINIMIZE_QUOTES)
            .disable(YAMLGenerator.Feature.SPLIT_LINES, YAMLGenerator.Feature.WRITE_DOC_START_MARKER)
            .build();
    /** Members whose values are words that callers may rely on. */
    private static final Set<String> CODES =
            Set.of("error", "failure", "decision", "kind", "severity", "status", "language");
    /** Members whose values may change: sentences for people, and the opaque version of a group. */
    private static final Set<String> FREE =
            Set.of("reason", "message", "problem", "error_description", "words", "granted", "version");

    private final Map<String, Set<String>> lines = new TreeMap<>();

    static Facts read(Path file) throws IOException {
        Facts facts = new Facts();
        YAML.readValue(file.toFile(), new TypeReference<Map<String, List<String>>>() {})
                .forEach((heading, each) -> facts.add(heading, each.stream()));
        return facts;
    }

    /** The name and type of every member, and the value of each that is a code. */
    static Stream<String> shapeOf(String path, JsonNode node) {
        String name = path.replaceFirst(".*\\.", "");
        boolean isCode =
                CODES.contains(name) && !node.isNumber() && node.asText().matches("[a-zA-Z0-9_-]+");
        Stream<String> own = Stream.of(path + " is " + node.getNodeType().name().toLowerCase(Locale.ROOT));
        Stream<String> inner = node.isArray()
                ? node.valueStream().flatMap(item -> shapeOf(path + "[]", item))
                : node.propertyStream().flatMap(member -> shapeOf(path + "." + member.getKey(), member.getValue()));
        return isCode ? Stream.of(path + " = " + node.asText()) : Stream.concat(own, inner);
    }

    /** Every value, and the length of every array. An object may gain members. */
    static Stream<String> valuesOf(String path, JsonNode node) {
        if (node.isArray()) {
            return Stream.concat(
                    Stream.of(path + " has " + node.size() + " items"),
                    IntStream.range(0, node.size()).boxed().flatMap(i -> valuesOf(path + "[" + i + "]", node.get(i))));
        }
        return node.isObject()
                ? node.propertyStream()
                        .filter(member -> !FREE.contains(member.getKey()))
                        .flatMap(member -> valuesOf(path + "." + member.getKey(), member.getValue()))
                : Stream.of(path + " = " + node);
    }

    void add(String heading, Stream<String> more) {
        more.forEach(
                line -> lines.computeIfAbsent(heading, key -> new TreeSet<>()).add(line));
    }

    /** Those of these facts that the others lack. */
    List<String> missingFrom(Facts others) {
        return lines.entrySet().stream()
                .flatMap(section -> section.getValue().stream()
                        .filter(line -> !others.lines
                                .getOrDefault(section.getKey(), Set.of())
                                .contains(line))
                        .map(line -> section.getKey() + ": " + line + "\n"))
                .toList();
    }

    Path write(Path file) throws IOException {
        YAML.writeValue(file.toFile(), lines);
        return file;
    }
}
