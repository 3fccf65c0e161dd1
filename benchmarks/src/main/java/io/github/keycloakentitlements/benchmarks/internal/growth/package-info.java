/** Whether each parser's cost grows in step with its input. */
@NullMarked
package io.github.keycloakentitlements.benchmarks.internal.growth;

import org.jspecify.annotations.NullMarked;
