package io.github.keycloakentitlements.verifier;

import io.github.keycloakentitlements.policy.Decision;
import java.net.URI;
import java.time.Duration;

/**
 * Hears what a verifier does, for audit logs and metrics. It is never given a token or a proof. It is called on the
 * caller's thread, so it must be quick and thread-safe. What it throws is logged, and changes no outcome.
 */
public interface VerifierListener {
    /** A token was accepted. */
    default void accepted(Access access) {}

    /** A token was bad, or could not be checked. */
    default void refused(VerificationException failure) {}

    /**
     * A question was answered.
     *
     * @param question in words: one line, safe to log. The wording may change
     */
    default void decided(Access access, String question, Decision decision) {}

    /**
     * An issuer was asked for its metadata, its keys or a token's claims. Keys are fetched on a thread of the verifier's.
     *
     * @param answered whether it answered in time, with status 200
     */
    default void calledIssuer(URI endpoint, Duration took, boolean answered) {}
}
