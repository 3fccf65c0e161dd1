package io.github.keycloakentitlements.policy.fabric.internal;

import io.github.keycloakentitlements.policy.fabric.Holding;
import io.github.keycloakentitlements.policy.fabric.Ledger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Holdings with an index for each pool, so that a sum does not grow with other people's slivers. Not thread-safe. */
public final class MemoryBook implements Ledger.Book {
    /** Comparable, so that a map stays quick with names that were chosen to share a hash code. */
    private record Key(Ledger.Pool pool, @Nullable String value) implements Comparable<Key> {
        private static final Comparator<Key> ORDER =
                Comparator.comparing(Key::pool).thenComparing(key -> String.valueOf(key.value));

        @Override
        public int compareTo(Key other) {
            return ORDER.compare(this, other);
        }
    }

    private final Map<String, List<Holding>> bySliver = new HashMap<>();
    private final Map<Key, List<Holding>> byPool = new HashMap<>();

    @Override
    public List<Holding> of(String sliver) {
        return List.copyOf(bySliver.getOrDefault(sliver, List.of()));
    }

    @Override
    public List<Holding> in(Ledger.Pool pool, @Nullable String key) {
        return List.copyOf(byPool.getOrDefault(new Key(pool, key), List.of()));
    }

    @Override
    public void replace(String sliver, List<Holding> holdings) {
        for (Holding old : of(sliver)) {
            for (Ledger.Pool pool : Ledger.Pool.values()) {
                byPool.computeIfPresent(new Key(pool, pool.keyOf(old)), (key, pooled) -> {
                    pooled.remove(old);
                    return pooled.isEmpty() ? null : pooled;
                });
            }
        }
        bySliver.remove(sliver);
        holdings.forEach(this::add);
    }

    void add(Holding holding) {
        bySliver.computeIfAbsent(holding.sliver(), sliver -> new ArrayList<>()).add(holding);
        for (Ledger.Pool pool : Ledger.Pool.values()) {
            byPool.computeIfAbsent(new Key(pool, pool.keyOf(holding)), key -> new ArrayList<>())
                    .add(holding);
        }
    }
}
