package io.github.keycloakentitlements.api.internal.rest;

import io.github.keycloakentitlements.policy.InvalidInputException;
import jakarta.persistence.LockTimeoutException;
import jakarta.persistence.PessimisticLockException;
import jakarta.ws.rs.core.Response.Status;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keycloak.connections.jpa.JpaConnectionProvider;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.ModelDuplicateException;
import org.keycloak.models.ModelIllegalStateException;
import org.keycloak.storage.ReadOnlyException;

/** Tells the failures that a caller can mend from the server's own. */
public final class Failures {
    /** MariaDB's and MySQL's numbers for text that a column's character set cannot hold or be compared with. */
    private static final Set<Integer> FOREIGN_CHARACTER = Set.of(1267, 1270, 1271, 1366, 3988);

    private Failures() {}

    /** Sends the changes so far to the database, and refuses with this cause if it cannot take their text. */
    public static void flush(KeycloakSession session, String cause) {
        try {
            session.getProvider(JpaConnectionProvider.class).getEntityManager().flush();
        } catch (RuntimeException failure) {
            throw refusalFor(failure)
                            .filter(refusal -> refusal.status() == Status.BAD_REQUEST)
                            .isPresent()
                    ? Refusal.invalid(cause)
                    : failure;
        }
    }

    /** SQL's class 40 is for a transaction that lost to another. */
    static boolean isDeadlock(RuntimeException failure) {
        return causesOf(failure)
                .anyMatch(cause ->
                        cause instanceof SQLException sql && stateOf(sql).startsWith("40"));
    }

    static Optional<Refusal> refusalFor(RuntimeException failure) {
        return causesOf(failure)
                .flatMap(cause -> Stream.ofNullable(byItself(cause)))
                .findFirst();
    }

    private static Stream<Throwable> causesOf(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
    }

    private static String stateOf(SQLException failure) {
        return Objects.requireNonNullElse(failure.getSQLState(), "");
    }

    private static @Nullable Refusal byItself(Throwable failure) {
        if (failure instanceof Refusal refusal) {
            return refusal;
        }
        if (failure instanceof InvalidInputException) {
            return Refusal.invalid(String.valueOf(failure.getMessage()));
        }
        if (failure instanceof ReadOnlyException) {
            return new Refusal(Status.CONFLICT, "read_only", "the user's groups come from a store that is read-only");
        }
        if (failure instanceof ModelDuplicateException
                || failure instanceof ModelIllegalStateException
                || failure instanceof PessimisticLockException
                || failure instanceof LockTimeoutException) {
            return Refusal.raced();
        }
        return failure instanceof SQLException sql ? ofDatabase(sql) : null;
    }

    /** SQL's class 22 is for bad data. */
    private static @Nullable Refusal ofDatabase(SQLException failure) {
        String state = stateOf(failure);
        if (state.startsWith("22") || (state.equals("HY000") && FOREIGN_CHARACTER.contains(failure.getErrorCode()))) {
            return Refusal.invalid("the request holds text that Keycloak's database cannot take: a value that is too"
                    + " long, a NUL, or a character such as an emoji on MariaDB; nothing was saved");
        }
        return null;
    }
}
