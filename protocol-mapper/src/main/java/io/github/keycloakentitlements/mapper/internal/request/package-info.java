/** What Keycloak accepts in a request, and which mappers can run or have run in it. */
@NullMarked
package io.github.keycloakentitlements.mapper.internal.request;

import org.jspecify.annotations.NullMarked;
