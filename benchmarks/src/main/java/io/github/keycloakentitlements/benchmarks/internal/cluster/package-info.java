@NullMarked
package io.github.keycloakentitlements.benchmarks.internal.cluster;

import org.jspecify.annotations.NullMarked;
