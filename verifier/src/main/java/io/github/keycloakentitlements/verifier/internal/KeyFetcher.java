package io.github.keycloakentitlements.verifier.internal;

import io.github.keycloakentitlements.verifier.IssuerUnavailableException;
import io.github.keycloakentitlements.verifier.Verifier;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Fetches the issuer's keys: one call at a time, seldom, and on a thread of its own, so that nobody has to wait. */
final class KeyFetcher {
    /** At most two fetches start in any such time, whatever asks for them. */
    static final Duration INTERVAL = Duration.ofSeconds(2);

    private static final System.Logger LOG = System.getLogger(Verifier.class.getName());

    record Fetched(KeySet keys, Moment askedAt) {}

    record Failure(IssuerUnavailableException cause, Moment at) {}

    /** The last answer, if there has been one, and the last attempt's failure, if it failed. */
    record Known(@Nullable Fetched fetched, @Nullable Failure failure) {}

    record Attempt(Moment startedAt, CountDownLatch ended) {
        /** The calls have their own time-outs. */
        void await() throws IssuerUnavailableException {
            await(Long.MAX_VALUE);
        }

        void await(long millis) throws IssuerUnavailableException {
            try {
                ended.await(millis, TimeUnit.MILLISECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IssuerUnavailableException("interrupted while waiting for the issuer's keys", e);
            }
        }

        boolean isRunning() {
            return ended.getCount() > 0;
        }
    }

    private final Discovery discovery;
    private final IssuerHttp http;
    private final Clock clock;
    private volatile Known known = new Known(null, null);
    private @Nullable Attempt last;
    private @Nullable Attempt lastButOne;

    KeyFetcher(Discovery discovery, IssuerHttp http, Clock clock) {
        this.discovery = discovery;
        this.http = http;
        this.clock = clock;
    }

    Known known() {
        return known;
    }

    /** Starts an attempt, unless one is running, has ended since the caller looked, or would come too soon. */
    @SuppressWarnings("ReferenceEquality")
    synchronized Attempt refresh(Known seen) {
        Moment now = Moment.now(clock);
        boolean tooSoon = lastButOne != null && lastButOne.startedAt().millisUntil(now) < INTERVAL.toMillis();
        if (last != null && (last.isRunning() || known != seen || tooSoon)) {
            return last;
        }
        Attempt attempt = new Attempt(now, new CountDownLatch(1));
        Thread thread = new Thread(() -> run(attempt), "entitlements-keys");
        thread.setDaemon(true);
        thread.start();
        lastButOne = last;
        last = attempt;
        return attempt;
    }

    private void run(Attempt attempt) {
        try {
            URI address = discovery.endpoint("jwks_uri");
            Fetched before = known.fetched();
            KeySet keys = (before == null ? KeySet.NONE : before.keys()).next(http.get(address), address);
            end(attempt, new Known(new Fetched(keys, attempt.startedAt()), null));
        } catch (IssuerUnavailableException e) {
            fail(attempt, e);
        } catch (RuntimeException | Error e) {
            fail(attempt, new IssuerUnavailableException("the issuer's keys could not be read: " + e, e));
        }
    }

    private void fail(Attempt attempt, IssuerUnavailableException cause) {
        Known before = known;
        end(attempt, new Known(before.fetched(), new Failure(cause, Moment.now(clock))));
        if (before.fetched() != null && before.failure() == null) {
            LOG.log(System.Logger.Level.WARNING, "the issuer's keys could not be renewed: " + cause.getMessage());
        }
    }

    private synchronized void end(Attempt attempt, Known outcome) {
        known = outcome;
        attempt.ended().countDown();
    }
}
