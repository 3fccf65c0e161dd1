@NullMarked
package io.github.keycloakentitlements.benchmarks.internal.verify;

import org.jspecify.annotations.NullMarked;
