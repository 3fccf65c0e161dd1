package io.github.keycloakentitlements.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The answer to one HTTP call. */
record Reply(HttpResponse<String> response) {
    static final ObjectMapper JSON = new ObjectMapper();

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    static Reply to(String method, String url, Optional<String> token, String type, String body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url))
                .timeout(Duration.ofMinutes(5))
                .method(method, HttpRequest.BodyPublishers.ofString(body));
        if (!body.isEmpty()) {
            request.header("Content-Type", type);
        }
        token.ifPresent(bearer -> request.header("Authorization", "Bearer " + bearer));
        return new Reply(Unchecked.get(() -> CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString())));
    }

    static Reply toGet(String url, String token) {
        return to("GET", url, Optional.of(token), "", "");
    }

    static Reply toForm(String url, Map<String, String> fields) {
        String body = fields.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("&"));
        return to("POST", url, Optional.empty(), "application/x-www-form-urlencoded", body);
    }

    static JsonNode parse(String json) {
        return Unchecked.get(() -> JSON.readTree(json));
    }

    int status() {
        return response.statusCode();
    }

    Optional<String> header(String name) {
        return response.headers().firstValue(name);
    }

    String mediaType() {
        return header("Content-Type").orElse("").replaceFirst(";.*", "");
    }

    /** JSON as it is, and other text as an array of its lines. */
    JsonNode body() {
        return mediaType().equals("application/json")
                ? parse(response.body())
                : JSON.valueToTree(response.body().lines().toList());
    }

    /** The body of a success. */
    JsonNode ok() {
        if (status() >= 300) {
            throw new AssertionError(response.request() + " answered " + this);
        }
        return body();
    }

    @Override
    public String toString() {
        return status() + " " + response.body();
    }
}
