package io.github.keycloakentitlements.mapper.internal.groups;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A group's names from the top. As text it is {@code /vo/analysis}, where {@code ~/} is a slash inside a name, as in
 * Keycloak, and {@code ~~} is a tilde.
 */
public record GroupPath(List<String> names) {
    public static final GroupPath TOP = new GroupPath(List.of());

    public GroupPath {
        names = List.copyOf(names);
    }

    public static GroupPath of(String... names) {
        return new GroupPath(List.of(names));
    }

    public static GroupPath parse(String text) {
        if (!text.startsWith("/")) {
            throw new InvalidInputException(quote(text) + " is not a group path: it must start with /");
        }
        List<String> names = new ArrayList<>();
        StringBuilder name = new StringBuilder();
        int at = 1;
        while (at < text.length()) {
            if (text.startsWith("~/", at) || text.startsWith("~~", at)) {
                name.append(text.charAt(++at));
            } else if (text.charAt(at) == '/') {
                names.add(name.toString());
                name.setLength(0);
            } else {
                name.append(text.charAt(at));
            }
            at++;
        }
        if (!name.isEmpty()) {
            names.add(name.toString());
        }
        if (names.contains("")) {
            throw new InvalidInputException(quote(text) + " is not a group path: it has an empty name");
        }
        return new GroupPath(names);
    }

    public GroupPath child(String name) {
        List<String> longer = new ArrayList<>(names);
        longer.add(name);
        return new GroupPath(longer);
    }

    /** Whether this is the other group or lies below it. */
    public boolean isWithin(GroupPath other) {
        int shared = 0;
        while (shared < Math.min(names.size(), other.names.size())
                && names.get(shared).equals(other.names.get(shared))) {
            shared++;
        }
        return shared == other.names.size();
    }

    @Override
    public String toString() {
        return names.stream()
                .map(name -> name.replace("~", "~~").replace("/", "~/"))
                .collect(Collectors.joining("/", "/", ""));
    }
}
