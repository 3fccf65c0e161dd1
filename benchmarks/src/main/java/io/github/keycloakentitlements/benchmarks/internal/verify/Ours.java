package io.github.keycloakentitlements.benchmarks.internal.verify;

import io.github.keycloakentitlements.verifier.InvalidTokenException;
import io.github.keycloakentitlements.verifier.IssuerUnavailableException;
import io.github.keycloakentitlements.verifier.MockIssuer;
import io.github.keycloakentitlements.verifier.Verifier;

/** A verifier with its defaults. */
record Ours(Verifier verifier) implements Contender {
    Ours(MockIssuer issuer) {
        this(issuer.verifier().namespace(Workload.NAMESPACE).build());
    }

    @Override
    public Answer answer(String token, String action) {
        try {
            return verifier.verify(token).can(action, Workload.DISK).permitted() ? Answer.PERMIT : Answer.DENY;
        } catch (InvalidTokenException e) {
            return Answer.BAD_TOKEN;
        } catch (IssuerUnavailableException e) {
            throw new IllegalStateException(e);
        }
    }
}
