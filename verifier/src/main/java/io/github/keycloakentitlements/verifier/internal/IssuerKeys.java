package io.github.keycloakentitlements.verifier.internal;

import com.nimbusds.jose.JWSHeader;
import io.github.keycloakentitlements.verifier.IssuerUnavailableException;
import io.github.keycloakentitlements.verifier.internal.KeyFetcher.Attempt;
import io.github.keycloakentitlements.verifier.internal.KeyFetcher.Failure;
import io.github.keycloakentitlements.verifier.internal.KeyFetcher.Fetched;
import io.github.keycloakentitlements.verifier.internal.KeyFetcher.Known;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Semaphore;

/**
 * Which of the issuer's keys count now, and who waits for newer ones. Nimbus's own key source has requests wait for a
 * time-out during an outage, and cannot say cheaply whether a key still counts.
 */
final class IssuerKeys {
    /** So that tokens with unknown keys cannot take up all of a service's threads while the issuer is slow. */
    private static final int MOST_WAITING = 32;

    private static final long SECOND_LOOK_MILLIS = 1000;

    private final KeyFetcher fetcher;
    private final long renewalMillis;
    private final long lifetimeMillis;
    private final long toleratedMillis;
    private final Semaphore waiting = new Semaphore(MOST_WAITING);

    IssuerKeys(KeyFetcher fetcher, Duration lifetime, Duration outageTolerance) {
        this.fetcher = fetcher;
        this.lifetimeMillis = lifetime.toMillis();
        this.renewalMillis = lifetimeMillis / 5 * 4;
        this.toleratedMillis = lifetime.plus(outageTolerance).toMillis();
    }

    /** An unknown key id has the keys fetched again, so rotation needs no restart. */
    List<SigningKey> fitting(JWSHeader header, Moment now) throws IssuerUnavailableException {
        List<SigningKey> keys = current(now).fitting(header);
        if (!keys.isEmpty()) {
            return keys;
        }
        awaitIfThereIsRoom(fetcher.refresh(fetcher.known()));
        return answered(fetcher.known()).fitting(header);
    }

    KeySet current(Moment now) throws IssuerUnavailableException {
        Known known = fetcher.known();
        Fetched fetched = known.fetched();
        long age = fetched == null ? Long.MAX_VALUE : fetched.askedAt().millisUntil(now);
        if (fetched == null || age >= lifetimeMillis) {
            return renewed(known, age, now);
        }
        if (age >= renewalMillis) {
            fetcher.refresh(known);
        }
        return fetched.keys();
    }

    /** Whether the key counts, and is not yet due for renewal. */
    boolean isFresh(SigningKey key, Moment now) {
        Fetched fetched = fetcher.known().fetched();
        return fetched != null
                && fetched.askedAt().millisUntil(now) < renewalMillis
                && fetched.keys().has(key);
    }

    /** Keys outlive their lifetime only once the issuer has failed to answer. */
    private KeySet renewed(Known known, long age, Moment now) throws IssuerUnavailableException {
        Attempt attempt = fetcher.refresh(known);
        Failure failure = known.failure();
        if (failure == null) {
            attempt.await();
        } else if (age >= toleratedMillis) {
            awaitIfThereIsRoom(attempt);
        } else if (failure.at().millisUntil(now) >= KeyFetcher.INTERVAL.toMillis()) {
            // The issuer may have come back since, without one of its keys.
            attempt.await(SECOND_LOOK_MILLIS - attempt.startedAt().millisUntil(now));
        }
        Known after = fetcher.known();
        Fetched fetched = after.fetched();
        return fetched != null && fetched.askedAt().millisUntil(now) < toleratedMillis
                ? fetched.keys()
                : answered(after);
    }

    private void awaitIfThereIsRoom(Attempt attempt) throws IssuerUnavailableException {
        if (!attempt.isRunning()) {
            return;
        }
        if (!waiting.tryAcquire()) {
            throw new IssuerUnavailableException(MOST_WAITING + " requests are waiting for the issuer's keys already");
        }
        try {
            attempt.await();
        } finally {
            waiting.release();
        }
    }

    /** What the last attempt brought. */
    private static KeySet answered(Known known) throws IssuerUnavailableException {
        Failure failure = known.failure();
        if (failure != null) {
            throw new IssuerUnavailableException(String.valueOf(failure.cause().getMessage()), failure.cause());
        }
        return Objects.requireNonNull(known.fetched()).keys();
    }
}
