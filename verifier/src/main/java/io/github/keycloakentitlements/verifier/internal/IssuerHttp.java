package io.github.keycloakentitlements.verifier.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.verifier.IssuerUnavailableException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;

/** Calls to the issuer: each bounded in time and size, never redirected, and answered by a JSON object. */
final class IssuerHttp {
    private static final int MOST_BYTES = 4 << 20;

    private final HttpClient client;
    private final Duration timeout;
    private final Listeners listeners;

    IssuerHttp(Duration timeout, Listeners listeners) {
        this.listeners = listeners;
        this.timeout = timeout;
        this.client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.NEVER)
                .connectTimeout(timeout)
                .build();
    }

    Claims get(URI address) throws IssuerUnavailableException {
        return json(send(HttpRequest.newBuilder(address)));
    }

    HttpResponse<byte[]> get(URI address, BearerToken token) throws IssuerUnavailableException {
        return send(HttpRequest.newBuilder(address).header("Authorization", "Bearer " + token.value()));
    }

    Claims post(URI address, ClientCredentials credentials, Map<String, String> form)
            throws IssuerUnavailableException {
        String body = form.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
        return json(send(HttpRequest.newBuilder(address)
                .header("Authorization", credentials.basicAuthorization())
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(body))));
    }

    private HttpResponse<byte[]> send(HttpRequest.Builder builder) throws IssuerUnavailableException {
        HttpRequest request = builder.header("Accept", "application/json").build();
        long start = System.nanoTime();
        try {
            HttpResponse<byte[]> response = exchange(request);
            report(request, start, response.statusCode() == 200);
            return response;
        } catch (IssuerUnavailableException e) {
            report(request, start, false);
            throw e;
        }
    }

    private void report(HttpRequest request, long start, boolean answered) {
        Duration took = Duration.ofNanos(System.nanoTime() - start);
        listeners.tell(listener -> listener.calledIssuer(request.uri(), took, answered));
    }

    static Claims json(HttpResponse<byte[]> response) throws IssuerUnavailableException {
        HttpRequest request = response.request();
        if (response.statusCode() != 200) {
            boolean refused = response.statusCode() == 401 && request.method().equals("POST");
            throw new IssuerUnavailableException(request.uri() + " answered HTTP " + response.statusCode()
                    + (refused ? ": check the client id and secret" : ""));
        }
        try {
            return BoundedJson.read(response.body());
        } catch (InvalidInputException e) {
            throw new IssuerUnavailableException(request.uri() + " did not answer with JSON: " + e.getMessage(), e);
        }
    }

    /** A request's own time-out ends with the headers, so the wait is bounded here instead. */
    private HttpResponse<byte[]> exchange(HttpRequest request) throws IssuerUnavailableException {
        CompletableFuture<HttpResponse<byte[]>> call = client.sendAsync(request, head -> new BoundedBody(MOST_BYTES));
        try {
            return call.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw new IssuerUnavailableException(
                    request.uri() + " did not answer within " + timeout.toMillis() + " ms", e);
        } catch (ExecutionException e) {
            String cause = e.getCause() instanceof ConnectException ? "no connection" : String.valueOf(e.getCause());
            throw new IssuerUnavailableException(request.uri() + " could not be read: " + cause, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IssuerUnavailableException("interrupted while waiting for " + request.uri(), e);
        } finally {
            call.cancel(true);
        }
    }
}
