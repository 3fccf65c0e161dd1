package io.github.keycloakentitlements.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes the calls in a file of {@code src/test/resources/calls}. The {@code README.md} there gives their form. */
record Script(Realm realm, String service) {
    static final Path RESOURCES = Path.of("src/test/resources").toAbsolutePath();

    private static final Pattern PLACEHOLDER = Pattern.compile("<([a-z]+):([^>]+)>");

    /** A call as the file has it, and what came back. */
    record Call(int status, String caller, String method, String path, Reply reply) {
        boolean wentAsWritten() {
            return reply.status() == status;
        }

        String title() {
            return method + " " + path + " as " + caller + " gives " + status;
        }

        @Override
        public String toString() {
            return title() + ", but answered " + reply + "\n";
        }
    }

    Script(Realm realm) {
        this(realm, "");
    }

    static String resource(String name) {
        return Unchecked.get(() -> Files.readString(RESOURCES.resolve(name)));
    }

    static boolean exists(String name) {
        return Files.exists(RESOURCES.resolve(fileOf(name)));
    }

    List<Call> run(String name) {
        return Stream.of(resource(fileOf(name)).replaceAll("\n +", " ").split("\n"))
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> call(line.split(" +", 5)))
                .toList();
    }

    private static String fileOf(String name) {
        return "calls/" + name + ".txt";
    }

    private String fillIn(String text) {
        return PLACEHOLDER
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(valueOf(found.group(1), found.group(2))));
    }

    private Call call(String[] words) {
        String body = words.length > 4 ? words[4] : "";
        boolean isFile = body.endsWith(".csv");
        Reply reply = Reply.to(
                words[2],
                urlOf(fillIn(words[3])),
                tokenOf(words[1]),
                isFile ? "text/csv" : "application/json",
                isFile ? resource("calls/" + body) : fillIn(body));
        return new Call(Integer.parseInt(words[0]), words[1], words[2], words[3], reply);
    }

    private String urlOf(String path) {
        String base = path.replaceFirst("/.*", "");
        String rest = path.substring(base.length());
        return switch (base) {
            case "admin" -> realm.adminUrl() + rest;
            case "realm" -> realm.issuer() + rest;
            case "service" -> service + rest;
            default -> throw new IllegalArgumentException(path + " must start with admin, realm or service");
        };
    }

    private Optional<String> tokenOf(String caller) {
        return switch (caller) {
            case "nobody" -> Optional.empty();
            case "stranger" -> Optional.of("not-a-token");
            case "admin" -> Optional.of(realm.adminToken());
            default -> Optional.of(realm.token(caller));
        };
    }

    private String valueOf(String kind, String name) {
        return switch (kind) {
            case "group" -> idOf(realm.admin("/group-by-path" + name));
            case "user" ->
                idOf(realm.admin("/users?exact=true&username=" + name).path(0));
            case "client" -> idOf(realm.admin("/clients?clientId=" + name).path(0));
            case "scope" ->
                idOf(realm.admin("/client-scopes")
                        .valueStream()
                        .filter(scope -> scope.path("name").asText().equals(name))
                        .findFirst()
                        .orElseThrow());
            case "version" ->
                realm.admin("/entitlements/groups/" + valueOf("group", name))
                        .path("version")
                        .asText();
            case "token" -> realm.token(name);
            case "repeat" -> name.repeat(40);
            default -> throw new IllegalArgumentException("there is no placeholder " + kind);
        };
    }

    private static String idOf(JsonNode found) {
        return found.required("id").asText();
    }
}
