package io.github.keycloakentitlements.cli.internal.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.keycloakentitlements.policy.internal.Json;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.PreEncodedHttpField;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** A whole answer. */
record Reply(int status, Map<String, String> headers, String body) {
    private static final HttpField NO_STORE = new PreEncodedHttpField(HttpHeader.CACHE_CONTROL, "no-store");
    private static final HttpField NO_SNIFFING = new PreEncodedHttpField("X-Content-Type-Options", "nosniff");

    static Reply json(int status, Object value) {
        return new Reply(status, Map.of("Content-Type", "application/json"), Json.print(value));
    }

    static Reply text(int status, String message) {
        return new Reply(status, Map.of("Content-Type", "text/plain;charset=utf-8"), message + "\n");
    }

    Reply with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Reply(status, more, body);
    }

    void send(Response response, Callback callback) {
        response.setStatus(status);
        headers.forEach(response.getHeaders()::put);
        response.getHeaders().add(NO_STORE).add(NO_SNIFFING);
        response.write(true, ByteBuffer.wrap(body.getBytes(UTF_8)), callback);
    }
}
