/** What the stores share. */
@NullMarked
package io.github.keycloakentitlements.jdbc.internal;

import org.jspecify.annotations.NullMarked;
