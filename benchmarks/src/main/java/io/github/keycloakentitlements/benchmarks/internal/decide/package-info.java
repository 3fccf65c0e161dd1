@NullMarked
package io.github.keycloakentitlements.benchmarks.internal.decide;

import org.jspecify.annotations.NullMarked;
