package io.github.keycloakentitlements.api.internal.rest;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.keycloak.models.utils.KeycloakModelUtils;

/**
 * Runs a call in a transaction of its own, which begins when nothing is left to wait for: the body has arrived, and the
 * locks are held. Only then is the caller looked up, so the call is decided on their rights at the moment of the write.
 *
 * <p>The locks come before any other read, since MariaDB shows a transaction the data as they were at its first one. A
 * call cannot know its locks without reading, so it runs until it asks for one that it lacks, and then starts again.
 * So does one that the database has undone to end a deadlock, as MariaDB does when several insert one name.
 */
final class Turn {
    private static final int MOST_STARTS = 6;

    private Turn() {}

    static final class LocksNeeded extends RuntimeException {
        private final transient List<Lock> locks;

        LocksNeeded(Collection<Lock> locks) {
            super("a change needs locks that it does not hold", null, false, false);
            this.locks = List.copyOf(locks);
        }
    }

    /** The work's changes are committed when this returns, and undone when it throws. */
    static <T> T take(Caller earlier, Function<Caller, T> work) {
        Set<Lock> locks = new TreeSet<>(Lock.ORDER);
        for (int start = 0; start < MOST_STARTS; start++) {
            try {
                return KeycloakModelUtils.runJobInTransactionWithResult(
                        earlier.session().getKeycloakSessionFactory(), session -> {
                            locks.forEach(lock -> lock.take(session));
                            return work.apply(Admission.again(earlier, session, Set.copyOf(locks)));
                        });
            } catch (LocksNeeded needed) {
                locks.addAll(needed.locks);
            } catch (RuntimeException failure) {
                if (!Failures.isDeadlock(failure)) {
                    throw failure;
                }
            }
        }
        throw Refusal.raced();
    }
}
