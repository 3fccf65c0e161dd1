package io.github.keycloakentitlements.api.internal.rest;

import io.github.keycloakentitlements.mapper.internal.groups.Unfiltered;
import jakarta.persistence.FlushModeType;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.Response.ResponseBuilder;
import jakarta.ws.rs.core.Response.Status;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.keycloak.connections.jpa.JpaConnectionProvider;
import org.keycloak.models.KeycloakSession;
import org.keycloak.services.cors.Cors;
import org.keycloak.util.JsonSerialization;

/**
 * The one way in which a route runs: it admits the caller, receives the body, does the work and answers.
 *
 * <p>Work sees every group and user, whatever Keycloak would hide from the caller, and must do any hiding itself. It
 * gives records, maps and lists, which are sent as JSON without their nulls, or else a {@link ResponseBuilder}.
 *
 * @param actor makes what the work acts as
 * @param mostBytes in a body
 * @param servesPages whether to answer the web origins of the caller's client. Keycloak's admin API does that itself
 */
public record Endpoint<A>(
        KeycloakSession session,
        Supplier<Caller> admission,
        Function<Caller, A> actor,
        int mostBytes,
        boolean servesPages) {
    public Endpoint<A> taking(int bytes) {
        return new Endpoint<>(session, admission, actor, bytes, servesPages);
    }

    public Response read(Function<A, Object> work) {
        return answer(caller -> inspect(caller, work));
    }

    /** Leaves Keycloak's hiding on, which spares a search the rows that the caller may not see. */
    public Response search(Function<A, Object> work) {
        return answer(caller -> responseOf(work.apply(actor.apply(caller))));
    }

    public Response read(@Nullable InputStream in, BiFunction<A, Body, Object> work) {
        return answer(earlier -> {
            Body body = Body.receive(in, mostBytes);
            return Turn.take(earlier, caller -> inspect(caller, acting -> work.apply(acting, body)));
        });
    }

    public Response write(Function<A, Object> work) {
        return answer(earlier -> Turn.take(earlier, caller -> run(caller, work)));
    }

    public Response write(@Nullable InputStream in, BiFunction<A, Body, Object> work) {
        return answer(earlier -> {
            Body body = Body.receive(in, mostBytes);
            return Turn.take(earlier, caller -> run(caller, acting -> work.apply(acting, body)));
        });
    }

    public static Response preflight() {
        return Cors.builder()
                .preflight()
                .auth()
                .allowedMethods("GET", "POST", "PUT", "DELETE")
                .add(Response.ok());
    }

    public static ResponseBuilder json(Status status, Object body) {
        try {
            return Response.status(status)
                    .type(MediaType.APPLICATION_JSON_TYPE)
                    .entity(JsonSerialization.writeValueAsBytes(body));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The {@code openapi.json} beside a class of routes. */
    public static Response descriptionOf(Class<?> routes) throws IOException {
        try (InputStream in = Objects.requireNonNull(routes.getResourceAsStream("openapi.json"))) {
            return Response.ok(in.readAllBytes(), MediaType.APPLICATION_JSON_TYPE)
                    .build();
        }
    }

    private Response answer(Function<Caller, ResponseBuilder> call) {
        // Any page may learn that its token is no good, as at Keycloak's own endpoints.
        Optional<String> origin = Optional.of("*");
        ResponseBuilder response;
        try {
            Caller caller = admission.get();
            origin = Optional.ofNullable(
                            session.getContext().getRequestHeaders().getHeaderString(Cors.ORIGIN_HEADER))
                    .filter(named -> servesPages && caller.allowsOrigin(named));
            response = call.apply(caller);
        } catch (RuntimeException failure) {
            response = refuse(Failures.refusalFor(failure).orElseThrow(() -> failure));
        }
        if (servesPages && origin.isPresent()) {
            response.header(Cors.ACCESS_CONTROL_ALLOW_ORIGIN, origin.get())
                    .header(Cors.ACCESS_CONTROL_EXPOSE_HEADERS, HttpHeaders.LOCATION);
        }
        return response.header(HttpHeaders.CACHE_CONTROL, "no-store").build();
    }

    private ResponseBuilder inspect(Caller caller, Function<A, Object> work) {
        // Otherwise every query first looks for changes in all that was loaded before it.
        caller.session()
                .getProvider(JpaConnectionProvider.class)
                .getEntityManager()
                .setFlushMode(FlushModeType.COMMIT);
        return run(caller, work);
    }

    private ResponseBuilder run(Caller caller, Function<A, Object> work) {
        return Unfiltered.read(caller.session(), () -> responseOf(work.apply(actor.apply(caller))));
    }

    private static ResponseBuilder responseOf(Object result) {
        return result instanceof ResponseBuilder response ? response : json(Status.OK, result);
    }

    private ResponseBuilder refuse(Refusal refusal) {
        session.getTransactionManager().setRollbackOnly();
        ResponseBuilder response = json(refusal.status(), refusal.body());
        return refusal.isOfToken()
                ? response.header(HttpHeaders.WWW_AUTHENTICATE, "Bearer error=\"invalid_token\"")
                : response;
    }
}
