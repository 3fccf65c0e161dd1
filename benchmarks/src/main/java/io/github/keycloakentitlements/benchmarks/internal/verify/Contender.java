package io.github.keycloakentitlements.benchmarks.internal.verify;

/** A service that verifies a token, and decides whether its bearer may take an action on {@link Workload#DISK}. */
interface Contender {
    enum Answer {
        PERMIT,
        DENY,
        BAD_TOKEN
    }

    Answer answer(String token, String action);
}
