package io.github.keycloakentitlements.benchmarks.internal.decide;

import java.util.function.BooleanSupplier;

/** An engine that is set up with FABRIC's rules and the people's roles. None of them remembers an answer. */
interface Contender {
    /** Builds the engine's own form of the request, so that only the decision is left for the call. */
    BooleanSupplier prepare(Question question);

    static Contender named(String name) throws Exception {
        return switch (name) {
            case "ours" -> new Ours();
            case "AuthzForce" -> new AuthzForce();
            case "jCasbin" -> new Casbin();
            default -> throw new IllegalArgumentException("no contender is named " + name);
        };
    }
}
