package io.github.keycloakentitlements.verifier.internal;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import org.jspecify.annotations.Nullable;

/** The tokens whose signatures have been checked, with their grants, up to a number of bytes. */
final class TokenCache {
    private static final long SWEEP_MILLIS = 60_000;

    record Entry(CheckedToken checked, SigningKey key) {
        boolean isValidAt(Moment now) {
            VerifiedClaims verified = checked.verified();
            return now.clockMillis() >= verified.validFrom().toEpochMilli()
                    && now.clockMillis() < verified.expiresAt().toEpochMilli();
        }
    }

    private final Cache<Key, Entry> entries;
    private volatile @Nullable Moment sweptAt;

    TokenCache(long mostBytes) {
        entries = Caffeine.newBuilder()
                .maximumWeight(mostBytes)
                .weigher((Key key, Entry entry) -> Footprint.of(entry.checked()))
                .executor(Runnable::run)
                .build();
    }

    @Nullable
    Entry find(String token) {
        return entries.getIfPresent(new Key(token));
    }

    /** Expired tokens are swept out here, since Caffeine's own expiry would cost each hit another look at a clock. */
    void keep(Entry entry, Moment now) {
        Moment swept = sweptAt;
        if (swept == null || swept.millisUntil(now) >= SWEEP_MILLIS) {
            sweptAt = now;
            entries.asMap().values().removeIf(kept -> !kept.isValidAt(now));
        }
        entries.put(new Key(entry.checked().token().value()), entry);
    }

    /**
     * Compares the whole token, and hashes only the end of its signature. Nobody can choose that for a token that gets
     * in here, so nobody can make hashes collide. The end is compared first, and in constant time, so how long a miss
     * takes shows nothing of a kept token to one who lacks its signature.
     */
    private record Key(String token) {
        private static final int HASHED = 12;
        private static final int GUARD = 32;

        @Override
        public int hashCode() {
            int hash = 0;
            for (int i = Math.max(0, token.length() - HASHED); i < token.length(); i++) {
                hash = 31 * hash + token.charAt(i);
            }
            return hash;
        }

        @Override
        public boolean equals(Object other) {
            if (!(other instanceof Key key) || key.token.length() != token.length()) {
                return false;
            }
            int difference = 0;
            for (int i = Math.max(0, token.length() - GUARD); i < token.length(); i++) {
                difference |= token.charAt(i) ^ key.token.charAt(i);
            }
            return difference == 0 && token.equals(key.token);
        }
    }
}
