package io.github.keycloakentitlements.api.internal.rest;

import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.internal.Text;
import jakarta.ws.rs.core.Response.Status;
import java.util.Map;

/** Ends a call with an error that says why, and undoes what the call has changed. */
public final class Refusal extends RuntimeException {
    static final String INVALID_TOKEN = "invalid_token";

    private final Status status;
    private final String code;

    /** @param code a word that clients may rely on, unlike the wording of the description */
    public Refusal(Status status, String code, String description) {
        super(Text.printable(description), null, false, false);
        this.status = status;
        this.code = code;
    }

    /** Returns if the decision is a permit. */
    public static void unless(Decision decision) {
        if (!decision.permitted()) {
            throw new Refusal(Status.FORBIDDEN, "forbidden", decision.reason());
        }
    }

    static Refusal invalid(String cause) {
        return new Refusal(Status.BAD_REQUEST, "invalid_request", cause);
    }

    static Refusal raced() {
        return new Refusal(
                Status.CONFLICT, "conflict", "another request changed the same thing at the same time; try again");
    }

    boolean isOfToken() {
        return code.equals(INVALID_TOKEN);
    }

    Status status() {
        return status;
    }

    Map<String, Object> body() {
        return Map.of("error", code, "error_description", String.valueOf(getMessage()));
    }
}
