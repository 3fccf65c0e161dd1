package io.github.keycloakentitlements.cli.internal.serve;

import static io.github.keycloakentitlements.policy.internal.Text.quote;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.supplyAsync;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.Members;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * Takes each request to its endpoint, by its path exactly as it was sent. It is called on the thread that watches the
 * connections, and answers there only a small question about a known token, for which a hand-over would cost more than
 * the answer. All else goes to the pool.
 */
final class Routes extends Handler.Abstract.NonBlocking {
    private static final int MOST_BYTES_AT_ONCE = 16 << 10;
    /** Jetty stays with a connection for as long as its requests keep coming and are answered at once. */
    private static final int REQUESTS_IN_A_TURN = 64;

    private static final Pattern REQUEST_ID = Pattern.compile("[ -~]{1,1024}");

    private static final Pattern JSON = Pattern.compile("(?i)application/json *(;.*)?");

    private interface Action {
        CompletableFuture<Reply> answer(Request request, Memory.Share share);
    }

    private record Endpoint(List<String> methods, Action action) {}

    private final Map<String, Endpoint> endpoints;
    private final Optional<ForwardAuth> forwardAuth;
    private final Metrics metrics;
    private final Capacity capacity;
    private final PrintWriter errors;

    Routes(AccessApi api, Optional<ForwardAuth> forwardAuth, Metrics metrics, Capacity capacity, PrintWriter errors) {
        this.capacity = capacity;
        this.forwardAuth = forwardAuth;
        this.metrics = metrics;
        this.errors = errors;
        this.endpoints = alsoUnder(
                api.publicPath(),
                Map.of(
                        AccessApi.EVALUATION,
                        post((json, share) -> api.evaluation(json), api::evaluatesAtOnce),
                        AccessApi.EVALUATIONS,
                        post(api::evaluations, (json, bytes) -> false),
                        AccessApi.ACTION_SEARCH,
                        post((json, share) -> api.actions(json), (json, bytes) -> false),
                        AccessApi.METADATA,
                        get(request ->
                                api.metadata("http://" + request.getHttpURI().getAuthority())),
                        "/health",
                        get(request -> Reply.json(200, Map.of("status", "up"))),
                        "/metrics",
                        get(request -> metrics.scrape())));
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        if (mayBeAnsweredAtOnce(request)) {
            respond(request, response, callback);
        } else {
            request.getComponents().getExecutor().execute(() -> respond(request, response, callback));
        }
        return true;
    }

    /**
     * AuthZEN puts the path of the service's address after the metadata's own, and before that of each other endpoint.
     * The bare paths stay, for a proxy that takes the public one off.
     */
    private static Map<String, Endpoint> alsoUnder(String publicPath, Map<String, Endpoint> bare) {
        Map<String, Endpoint> all = new HashMap<>(bare);
        bare.forEach((path, endpoint) -> {
            if (path.equals(AccessApi.METADATA)) {
                all.put(path + publicPath, endpoint);
            } else if (path.startsWith("/access/")) {
                all.put(publicPath + path, endpoint);
            }
        });
        return Map.copyOf(all);
    }

    private static boolean mayBeAnsweredAtOnce(Request request) {
        return pathOf(request).equals(AccessApi.EVALUATION)
                && request.getLength() >= 0
                && request.getLength() <= MOST_BYTES_AT_ONCE
                && request.getConnectionMetaData().getConnection().getMessagesIn() % REQUESTS_IN_A_TURN != 0;
    }

    private void respond(Request request, Response response, Callback callback) {
        Memory.Share share = capacity.memory().share();
        answer(request, share)
                .exceptionally(failure -> replyTo(request, failure))
                .thenAccept(reply -> finish(request, reply).send(response, Callback.from(share::release, callback)))
                .exceptionally(failure -> {
                    share.release();
                    callback.failed(failure);
                    return null;
                });
    }

    /** For what Jetty itself refuses. A request so bad that it has no path may be a proxy's, which takes no 400. */
    boolean handleError(Request request, Response response, Callback callback) {
        int status = response.getStatus();
        String cause = HttpStatus.getMessage(status);
        if (forwardAuth.isPresent() && !endpoints.containsKey(pathOf(request))) {
            status = status == 500 || status == 503 ? 503 : 403;
        }
        finish(request, Reply.text(status, cause)).send(response, callback);
        return true;
    }

    private Reply forward(Request request) {
        return forwardAuth
                .map(guard -> guard.answer(request))
                .orElseGet(() -> Reply.text(403, "the site file has no forwardAuth section"));
    }

    private CompletableFuture<Reply> answer(Request request, Memory.Share share) {
        String path = pathOf(request);
        Endpoint endpoint = endpoints.get(path);
        try {
            if (isForwardAuth(path)) {
                return completedFuture(forward(request));
            }
            if (endpoint == null) {
                return completedFuture(Reply.text(404, "no such endpoint; see " + AccessApi.METADATA));
            }
            if (!endpoint.methods().contains(request.getMethod())) {
                return completedFuture(
                        Reply.text(405, "use " + endpoint.methods().get(0))
                                .with("Allow", String.join(", ", endpoint.methods())));
            }
            return endpoint.action().answer(request, share);
        } catch (RuntimeException e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    private Reply replyTo(Request request, Throwable failure) {
        Throwable cause =
                Objects.requireNonNullElse(failure instanceof CompletionException ? failure.getCause() : null, failure);
        String message = String.valueOf(cause.getMessage());
        if (cause instanceof InvalidInputException) {
            return Reply.text(400, message);
        }
        if (cause instanceof TimeoutException) {
            return Reply.text(408, message);
        }
        if (cause instanceof Memory.Exhausted) {
            return Reply.text(503, message).with("Retry-After", "1");
        }
        // Its message could quote the request, and so a token.
        errors.println("entitlements: internal error: " + cause.getClass().getName() + " at "
                + Stream.of(cause.getStackTrace()).limit(8).toList());
        return Reply.text(isForwardAuth(pathOf(request)) ? 503 : 500, "internal error");
    }

    private Reply finish(Request request, Reply reply) {
        String path = pathOf(request);
        String known = isForwardAuth(path) ? ForwardAuth.PATH : endpoints.containsKey(path) ? path : "other";
        metrics.answered(known, reply.status(), Duration.ofNanos(System.nanoTime() - request.getBeginNanoTime()));
        String id = request.getHeaders().get("X-Request-ID");
        return id != null && REQUEST_ID.matcher(id).matches() ? reply.with("X-Request-ID", id) : reply;
    }

    private static String pathOf(Request request) {
        return Objects.requireNonNullElse(request.getHttpURI().getPath(), "");
    }

    private static boolean isForwardAuth(String path) {
        return path.startsWith(ForwardAuth.PATH);
    }

    private static Endpoint get(Function<Request, Reply> action) {
        return new Endpoint(List.of("GET", "HEAD"), (request, share) -> completedFuture(action.apply(request)));
    }

    private Endpoint post(BiFunction<Members, Memory.Share, Reply> action, BiPredicate<Members, Long> atOnce) {
        return new Endpoint(List.of("POST"), (request, share) -> {
            String type = request.getHeaders().get(HttpHeader.CONTENT_TYPE);
            if (type != null
                    && !type.equals("application/json")
                    && !JSON.matcher(type).matches()) {
                throw new InvalidInputException("the Content-Type must be application/json, not " + quote(type));
            }
            return JsonBody.read(request, capacity, share)
                    .thenCompose(json -> atOnce.test(json, request.getLength())
                            ? completedFuture(action.apply(json, share))
                            : supplyAsync(
                                    () -> action.apply(json, share),
                                    request.getComponents().getExecutor()));
        });
    }
}
