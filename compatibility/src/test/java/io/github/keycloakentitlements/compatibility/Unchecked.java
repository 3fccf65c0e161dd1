package io.github.keycloakentitlements.compatibility;

import java.util.concurrent.Callable;

/** Lets calls that throw stand in lambdas. */
interface Unchecked {
    static <T> T get(Callable<T> call) {
        try {
            return call.call();
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
