package io.github.keycloakentitlements.it.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import java.util.stream.Collectors;

/** Paths as lists of names. */
final class Segments {
    private Segments() {}

    static boolean within(List<String> path, List<String> root) {
        return path.size() >= root.size() && path.subList(0, root.size()).equals(root);
    }

    static List<String> of(String text, String separator) {
        return List.of(text.split(separator));
    }

    /** As the setting {@code groups} and CSV name a group. */
    static String groupPath(List<String> names) {
        return names.stream()
                .map(name -> "/" + name.replace("~", "~~").replace("/", "~/"))
                .collect(Collectors.joining());
    }

    /** UTF-8 with everything escaped but {@code A-Z a-z 0-9 - . _ ~}. */
    static String percentEncoded(String name) {
        return URLEncoder.encode(name, UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A")
                .replace("%7E", "~");
    }
}
