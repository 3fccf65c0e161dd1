@NullMarked
package io.github.keycloakentitlements.benchmarks.internal;

import org.jspecify.annotations.NullMarked;
