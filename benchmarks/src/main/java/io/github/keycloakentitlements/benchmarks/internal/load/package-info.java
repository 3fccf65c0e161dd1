@NullMarked
package io.github.keycloakentitlements.benchmarks.internal.load;

import org.jspecify.annotations.NullMarked;
