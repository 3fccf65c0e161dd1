package io.github.keycloakentitlements.api.internal.console;

import io.github.keycloakentitlements.api.internal.rest.RealmRoute;

/** Serves {@code /realms/REALM/entitlements}. */
public final class ConsoleProvider extends RealmRoute {
    public ConsoleProvider() {
        super("entitlements", ConsoleResource::new);
    }
}
