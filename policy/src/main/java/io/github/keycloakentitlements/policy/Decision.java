package io.github.keycloakentitlements.policy;

import io.github.keycloakentitlements.policy.internal.Text;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A permit or a denial, with its reason. Immutable. */
public final class Decision {
    /** A detail with those before it, so that adding one copies nothing. */
    private record Detail(@Nullable Detail earlier, String name, Object value) {
        Map<String, Object> all() {
            Map<String, Object> all = earlier == null ? new LinkedHashMap<>() : earlier.all();
            all.put(name, value);
            return all;
        }
    }

    private final boolean permitted;
    private final Supplier<String> reason;
    private final @Nullable Detail lastDetail;

    private Decision(boolean permitted, Supplier<String> reason, @Nullable Detail lastDetail) {
        this.permitted = permitted;
        this.reason = reason;
        this.lastDetail = lastDetail;
    }

    /** The reason is worded only when someone asks for it, so the supplier must close over immutable values. */
    public static Decision permit(Supplier<String> reason) {
        return new Decision(true, reason, null);
    }

    /** The reason is worded only when someone asks for it, so the supplier must close over immutable values. */
    public static Decision deny(Supplier<String> reason) {
        return new Decision(false, reason, null);
    }

    /** The denial of a request that could not be understood. Its detail {@code error} repeats the cause. */
    public static Decision error(String cause) {
        return deny(() -> cause).with("error", cause);
    }

    /** This decision with one more detail, which must be an immutable JSON value. */
    public Decision with(String name, Object value) {
        return new Decision(permitted, reason, new Detail(lastDetail, name, value));
    }

    public boolean permitted() {
        return permitted;
    }

    /** The grant that permitted, or what was missing: one line, safe to log. The wording may change. */
    public String reason() {
        return Text.printable(reason.get());
    }

    /** What a language adds to the answer's {@code context}, beside the reason. */
    public Map<String, Object> details() {
        return lastDetail == null ? Map.of() : Collections.unmodifiableMap(lastDetail.all());
    }

    @Override
    public String toString() {
        return (permitted ? "permit: " : "deny: ") + reason();
    }
}
