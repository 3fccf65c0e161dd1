package io.github.keycloakentitlements.it.model;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** One mapper on a client. */
record Settings(Language language, List<List<String>> groups, List<String> release, Map<String, String> others) {
    String get(String key) {
        return others.getOrDefault(key, "");
    }

    boolean isOn(String key) {
        return get(key).equals("true");
    }

    /** Only FABRIC's mapper reads {@code /fabric} unasked. */
    boolean reads(Group group) {
        return groups.isEmpty()
                ? language == Language.FABRIC || !group.isInFabric()
                : groups.stream().anyMatch(root -> Segments.within(group.path(), root));
    }

    boolean releases(List<String> resource, String separator) {
        return release.isEmpty()
                || release.stream().anyMatch(row -> Segments.within(resource, Segments.of(row, separator)));
    }

    Map<String, String> config() {
        Map<String, String> config = new TreeMap<>(others);
        config.put("groups", groups.stream().map(Segments::groupPath).collect(Collectors.joining("##")));
        config.put("release", String.join("##", release));
        config.values().removeIf(String::isEmpty);
        return config;
    }

    @Override
    public String toString() {
        return language + " " + config();
    }
}
