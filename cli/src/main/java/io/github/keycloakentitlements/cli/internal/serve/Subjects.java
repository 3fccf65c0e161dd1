package io.github.keycloakentitlements.cli.internal.serve;

import io.github.keycloakentitlements.cli.internal.AuthZen;
import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.internal.Members;
import io.github.keycloakentitlements.verifier.Access;
import io.github.keycloakentitlements.verifier.VerificationException;
import io.github.keycloakentitlements.verifier.Verifier;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** The subjects of one HTTP request. Each is verified once, so that a batch can share a token and a DPoP proof. */
final class Subjects {
    sealed interface Outcome {
        <T> T map(Function<Access, T> ifAdmitted, Function<Decision, T> ifRefused);
    }

    private record Admitted(Access access) implements Outcome {
        @Override
        public <T> T map(Function<Access, T> ifAdmitted, Function<Decision, T> ifRefused) {
            return ifAdmitted.apply(access);
        }
    }

    private record Refused(Decision denial) implements Outcome {
        @Override
        public <T> T map(Function<Access, T> ifAdmitted, Function<Decision, T> ifRefused) {
            return ifRefused.apply(denial);
        }
    }

    private final Verifier verifier;
    private final Map<Map<String, Object>, Outcome> seen = new HashMap<>();

    Subjects(Verifier verifier) {
        this.verifier = verifier;
    }

    Outcome of(Members subject) {
        return seen.computeIfAbsent(subject.values(), key -> verify(verifier, subject));
    }

    /** For a request's only subject, whose token need not be hashed. */
    static Outcome verify(Verifier verifier, Members subject) {
        String type = subject.string("type");
        String token = subject.string("id");
        if (!type.equals("token")) {
            return new Refused(
                    Decision.error("subject.type must be \"token\": this service believes no other subject"));
        }
        try {
            return new Admitted(AuthZen.verify(verifier, token, subject));
        } catch (VerificationException e) {
            return new Refused(AuthZen.denial(e));
        }
    }
}
