package io.github.keycloakentitlements.policy.aarc;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An immutable set that copies nothing to gain an item, so that a long list can be added one by one. */
final class GrowingSet<T> {
    private final @Nullable GrowingSet<T> earlier;
    private final @Nullable T last;
    private volatile @Nullable Set<T> items;

    private GrowingSet(@Nullable GrowingSet<T> earlier, @Nullable T last) {
        this.earlier = earlier;
        this.last = last;
    }

    static <T> GrowingSet<T> empty() {
        return new GrowingSet<>(null, null);
    }

    GrowingSet<T> plus(T item) {
        return new GrowingSet<>(this, Objects.requireNonNull(item));
    }

    /** In the order in which they were added. */
    Set<T> items() {
        Set<T> known = items;
        if (known == null) {
            Deque<T> inOrder = new ArrayDeque<>();
            for (GrowingSet<T> set = this; set != null && set.last != null; set = set.earlier) {
                inOrder.addFirst(set.last);
            }
            known = Collections.unmodifiableSet(new LinkedHashSet<>(inOrder));
            items = known;
        }
        return known;
    }
}
