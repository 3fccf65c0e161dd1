package io.github.keycloakentitlements.policy.hub;

import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.hub.internal.Candidates;
import io.github.keycloakentitlements.policy.hub.internal.Specification;
import io.github.keycloakentitlements.policy.hub.internal.Steps;
import io.github.keycloakentitlements.policy.internal.Json;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Decides one request, given the specifications that match both the caller and the path. */
final class HubDecider {
    private static final int MOST_EXAMINED_FOR_A_REASON = 10;

    private final HubRequest request;
    private final Steps steps;

    private HubDecider(HubRequest request, Steps steps) {
        this.request = request;
        this.steps = steps;
    }

    /** For anyone but the hub's owner. */
    static Decision decide(HubRequest request, List<Candidates> matching, Steps steps) {
        return new HubDecider(request, steps).decide(matching, matching);
    }

    /** The same, where of {@code granting} only the allows count, and of {@code denying} the denies. */
    static Decision decide(HubRequest request, List<Specification> granting, List<Specification> denying, Steps steps) {
        return new HubDecider(request, steps)
                .decide(List.of(new Candidates.Scanned(granting)), List.of(new Candidates.Scanned(denying)));
    }

    static boolean filtersAreMet(Specification specification, HubRequest request, Steps steps) {
        return specification.objectFilters().areMetBy(request.facts.object(), steps)
                && specification.argumentFilters().areMetBy(request.facts.arguments(), steps);
    }

    private Decision decide(List<Candidates> granting, List<Candidates> denying) {
        if (request.path.segments().indexOf("capabilities") == 0) {
            return Decision.deny(() -> "only the hub's owner may reach its capabilities");
        }
        Candidates.Query query = new Candidates.Query(
                request.operation,
                request.facts.object(),
                request.facts.arguments(),
                request.caller.envelope().map(Envelope::capId).orElse(null));
        Set<String> deniedFields = new TreeSet<>();
        for (Candidates candidates : denying) {
            Specification denial = candidates.findDeny(query, some -> deniesAllOrAddsField(some, deniedFields));
            if (denial != null) {
                return Decision.deny(() -> request + " is denied by " + denial);
            }
        }
        for (Candidates candidates : granting) {
            Specification grant = candidates.findAllow(query, some -> obstacle(some) == null);
            if (grant != null) {
                return permitUnless(List.copyOf(deniedFields), grant);
            }
        }
        return Decision.deny(
                () -> "nothing allows " + request + ": " + new HubDecider(request, Steps.uncounted()).whyNot(granting));
    }

    private boolean deniesAllOrAddsField(Specification specification, Set<String> deniedFields) {
        if (!denies(specification)) {
            return false;
        }
        specification.path().field().ifPresent(field -> {
            // The answer names it.
            steps.take((long) Steps.VISIT * field.length());
            deniedFields.add(field);
        });
        return specification.path().field().isEmpty();
    }

    private boolean denies(Specification specification) {
        steps.take(Steps.VISIT);
        return specification.deny().contains(request.operation)
                && specification.objectFilters().mayBeMetBy(request.facts.object(), steps)
                && specification.argumentFilters().mayBeMetBy(request.facts.arguments(), steps);
    }

    /** What keeps this specification from allowing the request, if anything. */
    private @Nullable String obstacle(Specification specification) {
        steps.take(Steps.VISIT);
        if (!specification.allow().contains(request.operation)) {
            return "does not allow it";
        }
        if (!request.caller
                .envelope()
                .map(envelope -> admits(envelope, specification))
                .orElse(true)) {
            return "does not fit the envelope, whose letters must be among its own and include the operation";
        }
        if (!filtersAreMet(specification, request, steps)) {
            return "has a filter that is not met";
        }
        boolean fits = specification
                .sizes()
                .map(range -> request.facts.size().filter(range::contains).isPresent())
                .orElse(true);
        return fits || !writes() ? null : "needs a size within its limits";
    }

    private boolean admits(Envelope envelope, Specification specification) {
        Crudx letters = envelope.letters().orElse(specification.allow());
        return specification.capId().equals(Optional.of(envelope.capId()))
                && specification.allow().containsAll(letters)
                && letters.contains(request.operation);
    }

    private Decision permitUnless(List<String> deniedFields, Specification grant) {
        Decision permit = Decision.permit(() -> "granted by " + grant);
        if (deniedFields.isEmpty()) {
            return permit;
        }
        if (request.operation == Operation.READ) {
            return request.caller.canRedact()
                    ? permit.with(Redaction.DETAIL, deniedFields)
                    : denial(deniedFields, "the caller cannot redact");
        }
        if (!writes()) {
            return denial(deniedFields, "it concerns the whole asset");
        }
        return request.caller
                        .fields()
                        .filter(written -> Collections.disjoint(new HashSet<>(deniedFields), written))
                        .isPresent()
                ? permit
                : denial(deniedFields, "the request does not list the fields written, or lists one of those");
    }

    private Decision denial(List<String> fields, String cause) {
        return Decision.deny(() -> request + " is denied for the fields " + Json.print(fields) + ", and " + cause);
    }

    private boolean writes() {
        return request.operation == Operation.CREATE || request.operation == Operation.UPDATE;
    }

    /** It runs on a decider of its own, since a reason may be worded often and on any thread. */
    private String whyNot(List<Candidates> granting) {
        return granting.stream()
                .flatMap(candidates -> candidates.all().stream())
                .filter(specification -> !specification.allow().isEmpty())
                .limit(MOST_EXAMINED_FOR_A_REASON)
                .map(specification -> specification + " " + obstacle(specification))
                .sorted()
                .limit(3)
                .reduce((one, other) -> one + "; " + other)
                .orElse("no specification with an allow matches the caller and the path");
    }
}
