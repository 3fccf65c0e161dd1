package io.github.keycloakentitlements.benchmarks.internal;

import java.util.List;

/** Measures ours and its peers in one run. It throws if they do not give the same answers. */
public interface Suite {
    List<Comparison> run() throws Exception;
}
