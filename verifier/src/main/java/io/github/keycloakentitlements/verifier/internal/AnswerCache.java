package io.github.keycloakentitlements.verifier.internal;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.verifier.IssuerUnavailableException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;

/**
 * What the issuer lately said about each token. An answer's age counts from when it was asked for, so the lifetime
 * bounds how stale it can be. Those who miss together share one call. A failure is not kept.
 */
final class AnswerCache {
    interface Call {
        Claims ask() throws IssuerUnavailableException;
    }

    private record Entry(Instant askedAt, CompletableFuture<Claims> answer, int bytes) {}

    private final Duration lifetime;
    private final Clock clock;
    private final Cache<String, Entry> entries;

    AnswerCache(Duration lifetime, Clock clock, long mostBytes) {
        this.lifetime = lifetime;
        this.clock = clock;
        this.entries = Caffeine.newBuilder()
                .expireAfterWrite(lifetime)
                .maximumWeight(mostBytes)
                .weigher((String key, Entry entry) -> entry.bytes())
                .executor(Runnable::run)
                .build();
    }

    Claims about(BearerToken token, Call call) throws IssuerUnavailableException {
        if (lifetime.isZero()) {
            return call.ask();
        }
        String key = Digest.of(token.value());
        Entry own = new Entry(clock.instant(), new CompletableFuture<>(), 0);
        Entry entry =
                Objects.requireNonNull(entries.asMap().merge(key, own, (kept, next) -> isFresh(kept) ? kept : next));
        return entry.equals(own) ? ask(key, own, call) : await(entry);
    }

    private boolean isFresh(Entry entry) {
        Duration age = Duration.between(entry.askedAt(), clock.instant());
        return !age.isNegative() && age.compareTo(lifetime) < 0;
    }

    private Claims ask(String key, Entry pending, Call call) throws IssuerUnavailableException {
        try {
            Claims answer = call.ask();
            pending.answer().complete(answer);
            entries.asMap().replace(key, pending, new Entry(pending.askedAt(), pending.answer(), Footprint.of(answer)));
            return answer;
        } catch (IssuerUnavailableException | RuntimeException | Error e) {
            entries.asMap().remove(key, pending);
            pending.answer().completeExceptionally(e);
            throw e;
        }
    }

    /** The call has its own time-out. */
    private static Claims await(Entry entry) throws IssuerUnavailableException {
        try {
            return entry.answer().get();
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new IssuerUnavailableException(String.valueOf(cause.getMessage()), cause);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IssuerUnavailableException("interrupted while waiting for the issuer", e);
        }
    }
}
