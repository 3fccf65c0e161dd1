package io.github.keycloakentitlements.policy.hub;

import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.hub.internal.Grantee;
import io.github.keycloakentitlements.policy.hub.internal.Specification;
import io.github.keycloakentitlements.policy.hub.internal.Steps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Who may read the asset that one request touched. Asking for one member costs the same however many there are. */
final class Readers {
    private final HubRequest read;
    private final Steps steps;
    private final List<Specification> matching;
    private final List<Specification> forMany = new ArrayList<>();
    private final Map<String, List<Specification>> forOne = new HashMap<>();
    private final Map<Grantee, Decision> decided = new HashMap<>();

    /** @param matching the specifications whose path matches the request's */
    Readers(List<Specification> matching, HubRequest done, Steps steps) {
        this.steps = steps;
        this.read = done.asRead();
        this.matching = matching;
        for (Specification specification : matching) {
            if (specification.grantee() instanceof Grantee.One one) {
                forOne.computeIfAbsent(one.did().text(), did -> new ArrayList<>())
                        .add(specification);
            } else if (specification.grantee() instanceof Grantee.Many) {
                forMany.add(specification);
            }
        }
    }

    Decision mayRead(Grantee grantee) {
        return decided.computeIfAbsent(grantee, this::decide);
    }

    private Decision decide(Grantee grantee) {
        if (grantee.equals(new Grantee.One(read.path.owner()))) {
            return Decision.permit(() -> "the hub's owner may do everything");
        }
        List<Specification> candidates = matching;
        if (grantee instanceof Grantee.One one) {
            candidates = new ArrayList<>(forOne.getOrDefault(one.did().text(), List.of()));
            candidates.addAll(forMany);
        }
        steps.take(5L * Steps.VISIT * candidates.size());
        return HubDecider.decide(
                read,
                candidates.stream()
                        .filter(other -> other.grantee().includes(grantee, steps))
                        .toList(),
                candidates.stream()
                        .filter(other -> other.grantee().overlaps(grantee, steps))
                        .toList(),
                steps);
    }
}
