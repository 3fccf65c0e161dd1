package io.github.keycloakentitlements.benchmarks.internal.cluster;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.internal.Json;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;

/** One node of the cluster, where the realm's only user is signed in. */
final class Node {
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final URI url;
    private final Claims session;

    Node(URI url) throws IOException, InterruptedException {
        this.url = url;
        this.session = tokens("grant_type=password&username=watched&password=watched");
    }

    /** Returns when the node has acknowledged it. */
    void change(String method, String path, Map<String, ?> body) throws IOException, InterruptedException {
        send(HttpRequest.newBuilder(url.resolve(path))
                .header(
                        "Authorization",
                        "Bearer " + session.string("access_token").orElseThrow())
                .header("Content-Type", "application/json")
                .method(
                        method,
                        body.isEmpty()
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofString(Json.print(body))));
    }

    /** The claims of a new access token. */
    Claims refresh() throws IOException, InterruptedException {
        String token = tokens("grant_type=refresh_token&refresh_token="
                        + session.string("refresh_token").orElseThrow())
                .string("access_token")
                .orElseThrow();
        return Claims.of(Json.parseObject(Base64.getUrlDecoder().decode(token.split("\\.", -1)[1])));
    }

    private Claims tokens(String grant) throws IOException, InterruptedException {
        return Claims.of(Json.parseObject(
                send(HttpRequest.newBuilder(url.resolve("/realms/cluster/protocol/openid-connect/token"))
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString("client_id=benchmark&" + grant)))));
    }

    private String send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response =
                http.send(request.timeout(Duration.ofMinutes(1)).build(), HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() >= 300) {
            throw new IOException(response.request() + " answered " + response.statusCode() + ": " + response.body());
        }
        return response.body();
    }
}
