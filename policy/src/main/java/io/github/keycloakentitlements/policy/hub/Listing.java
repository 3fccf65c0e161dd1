package io.github.keycloakentitlements.policy.hub;

import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.hub.internal.PathIndex;
import io.github.keycloakentitlements.policy.hub.internal.Specification;
import io.github.keycloakentitlements.policy.hub.internal.Steps;
import io.github.keycloakentitlements.policy.internal.Json;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A hub's specifications with their callbacks, as its owner fetched them. Immutable. */
public final class Listing {
    private final PathIndex index;

    private Listing(List<Specification> specifications) {
        index = new PathIndex(specifications);
    }

    /**
     * Reads the JSON array of the listing. Fetch it with no {@code did}, which would leave denials out.
     *
     * @throws InvalidInputException if any specification is bad, or there are more than 50,000
     */
    public static Listing parse(String json) {
        return new Listing(Specification.readAll(Json.parseArray(json)));
    }

    /**
     * The callbacks that a request triggers once it has been carried out, each of them once.
     *
     * @throws InvalidInputException if finding them takes more steps than the limit allows; then none is due
     */
    public List<Notification> triggeredBy(HubRequest done) {
        List<Specification> matching = index.matching(done.path);
        Steps steps = Steps.forListing();
        Readers readers = new Readers(matching, done, steps);
        Map<Callback, Set<Decision>> triggered = new LinkedHashMap<>();
        for (Specification specification : matching) {
            for (Callback callback : specification.callbacks()) {
                if (callback.events().contains(done.operation)
                        && HubDecider.filtersAreMet(specification, done, steps)) {
                    Decision read = readers.mayRead(specification.grantee());
                    if (read.permitted()) {
                        triggered
                                .computeIfAbsent(callback, same -> new LinkedHashSet<>())
                                .add(read);
                    }
                }
            }
        }
        return triggered.entrySet().stream()
                .map(entry -> new Notification(entry.getKey(), strictest(entry.getValue())))
                .toList();
    }

    /** One callback can be listed for each member of a group. It is sent nothing that is redacted for any of them. */
    private static Decision strictest(Set<Decision> reads) {
        List<String> fields = reads.stream()
                .flatMap(read -> Json.strings(read.details().get(Redaction.DETAIL)).stream())
                .distinct()
                .sorted()
                .toList();
        Decision first = reads.iterator().next();
        return fields.isEmpty() ? first : first.with(Redaction.DETAIL, fields);
    }
}
