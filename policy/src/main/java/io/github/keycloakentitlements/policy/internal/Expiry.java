package io.github.keycloakentitlements.policy.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Locale;

/** When a grant ends: the first second at which it no longer holds. */
public record Expiry(long epochSecond) {
    public static final String ATTRIBUTE = "entitlements.until";
    public static final Expiry NEVER = new Expiry(Long.MAX_VALUE);
    public static final Expiry PASSED = new Expiry(0);
    /** What an expiry that cannot be read counts as: it has always passed. */
    public static final Expiry UNREADABLE = new Expiry(Long.MIN_VALUE);

    /** Reads an ISO 8601 instant, or a date, which holds through the end of that day in UTC. */
    public static Expiry parse(String stored) {
        InputLimit.GRANT.requireLength(stored, "the expiry");
        String text = Text.trim(stored).toUpperCase(Locale.ROOT);
        try {
            return new Expiry(
                    text.contains("T")
                            ? OffsetDateTime.parse(text).toEpochSecond()
                            : LocalDate.parse(text)
                                    .plusDays(1)
                                    .atStartOfDay(ZoneOffset.UTC)
                                    .toEpochSecond());
        } catch (DateTimeException e) {
            throw new InvalidInputException(
                    quote(stored) + " is neither a date (2027-06-30) nor a time with its zone (2027-06-30T17:00:00Z)",
                    e);
        }
    }

    public boolean hasPassed(Instant now) {
        return now.getEpochSecond() >= epochSecond;
    }

    public boolean isAfter(Expiry other) {
        return epochSecond > other.epochSecond;
    }

    /** The end of something that needs both. */
    public Expiry earlier(Expiry other) {
        return isAfter(other) ? other : this;
    }

    /** The end of something that either is enough for. */
    public Expiry later(Expiry other) {
        return isAfter(other) ? this : other;
    }
}
