package io.github.keycloakentitlements.it.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.Unchecked;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Connection;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** A new browser in which alice signs in and agrees to whatever Keycloak asks. It never calls the callback. */
final class Browser {
    static final String CALLBACK = "http://127.0.0.1/callback";

    private static final int MOST_STEPS = 10;

    private final Map<String, String> cookies = new HashMap<>();

    /** The last answer: a redirect to the callback, or a page with nothing to submit. */
    Connection.Response open(Connection.Method method, String url, Map<String, String> parameters) {
        Connection.Response answer = send(method, url, parameters);
        for (int step = 0; step < MOST_STEPS; step++) {
            String location = answer.header("Location");
            Element form = location == null ? Unchecked.get(answer::parse).selectFirst("form") : null;
            if (form != null) {
                Map<String, String> fields =
                        new HashMap<>(Map.of("username", "alice", "password", "alice", "accept", "Yes"));
                form.select("input[type=hidden]").forEach(input -> fields.put(input.attr("name"), input.val()));
                answer = send(Connection.Method.POST, form.absUrl("action"), fields);
            } else if (location == null || location.startsWith(CALLBACK)) {
                return answer;
            } else {
                answer = send(Connection.Method.GET, location, Map.of());
            }
        }
        throw new AssertionError("the sign-in did not end in " + MOST_STEPS + " steps");
    }

    /** What the callback is given, in its query or its fragment. */
    static Map<String, String> callback(Connection.Response answer) {
        String location = answer.header("Location");
        assertThat(location).startsWith(CALLBACK);
        return Stream.of(location.substring(CALLBACK.length() + 1).split("&"))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(
                        pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8), (first, second) -> first));
    }

    private Connection.Response send(Connection.Method method, String url, Map<String, String> parameters) {
        Connection.Response answer = Unchecked.get(() -> Jsoup.connect(url)
                .method(method)
                .data(parameters)
                .cookies(cookies)
                .followRedirects(false)
                .ignoreHttpErrors(true)
                .ignoreContentType(true)
                .timeout(180_000)
                .execute());
        cookies.putAll(answer.cookies());
        return answer;
    }
}
