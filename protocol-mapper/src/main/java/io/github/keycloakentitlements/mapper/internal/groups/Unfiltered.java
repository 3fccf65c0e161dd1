package io.github.keycloakentitlements.mapper.internal.groups;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.keycloak.authorization.fgap.AdminPermissionsSchema;
import org.keycloak.models.KeycloakSession;

/**
 * Look-ups that see the whole realm. Under fine-grained admin permissions, Keycloak otherwise hides the groups, users
 * and clients that the signed-in user may not view, even while it issues that user's own token.
 */
public final class Unfiltered {
    private Unfiltered() {}

    /**
     * Calls may nest, and the filter is back when the outermost one returns or throws. The work must use up its streams,
     * since Keycloak may run their queries late. The session's context must have its realm before the call.
     */
    public static <T extends @Nullable Object> T read(KeycloakSession session, Supplier<T> work) {
        List<T> result = new ArrayList<>(1);
        AdminPermissionsSchema.runWithoutAuthorization(session, () -> {
            result.add(work.get());
        });
        return result.get(0);
    }
}
