/**
 * Keeps what Keycloak copies from a presented token out of its introspection. The hint {@code requesting_party_token}
 * needs no wrapper, since its answer has neither {@code scope} nor claims.
 */
@NullMarked
package io.github.keycloakentitlements.mapper.internal.introspection;

import org.jspecify.annotations.NullMarked;
