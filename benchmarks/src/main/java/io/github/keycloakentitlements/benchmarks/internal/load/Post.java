package io.github.keycloakentitlements.benchmarks.internal.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.internal.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLEncoder;
import java.util.Map;
import java.util.stream.Collectors;

/** One HTTP request that can be sent many times, on a connection that is kept open. */
record Post(URI address, Map<String, String> headers, String body) {
    static final String CONTENT_TYPE = "Content-Type";

    private static final int PATIENCE_MILLIS = 120_000;

    static Post form(URI address, Map<String, String> fields) {
        return new Post(
                address,
                Map.of(CONTENT_TYPE, "application/x-www-form-urlencoded"),
                fields.entrySet().stream()
                        .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                        .collect(Collectors.joining("&")));
    }

    /** @throws UncheckedIOException unless the answer has a status of success */
    byte[] send() {
        try {
            // It works on the calling thread alone, which keeps the client's share of a timing small.
            HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
            connection.setConnectTimeout(PATIENCE_MILLIS);
            connection.setReadTimeout(PATIENCE_MILLIS);
            headers.forEach(connection::setRequestProperty);
            connection.setRequestProperty("Accept", "*/*");
            connection.setDoOutput(true);
            try (OutputStream request = connection.getOutputStream()) {
                request.write(body.getBytes(UTF_8));
            }
            int status = connection.getResponseCode();
            try (InputStream answer = status < 400 ? connection.getInputStream() : connection.getErrorStream()) {
                byte[] bytes = answer == null ? new byte[0] : answer.readAllBytes();
                if (status / 100 != 2) {
                    throw new IOException(address + " answered " + status + ": " + new String(bytes, UTF_8));
                }
                return bytes;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Claims json() {
        return Claims.of(Json.parseObject(send()));
    }
}
