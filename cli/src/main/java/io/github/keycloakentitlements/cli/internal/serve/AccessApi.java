package io.github.keycloakentitlements.cli.internal.serve;

import io.github.keycloakentitlements.cli.internal.AuthZen;
import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.hub.internal.StepMeter;
import io.github.keycloakentitlements.policy.internal.InputLimit;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.policy.internal.Members;
import io.github.keycloakentitlements.policy.site.internal.JsonRequests;
import io.github.keycloakentitlements.verifier.Access;
import io.github.keycloakentitlements.verifier.Verifier;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;

/** The endpoints of OpenID AuthZEN 1.0. A request without the standard's shape throws {@link InvalidInputException}. */
record AccessApi(Verifier verifier, Optional<BaseUrl> publicUrl, AuditLog log) {
    static final String EVALUATION = "/access/v1/evaluation";
    static final String EVALUATIONS = "/access/v1/evaluations";
    static final String ACTION_SEARCH = "/access/v1/search/action";
    static final String METADATA = "/.well-known/authzen-configuration";

    private static final int MOST_EVALUATIONS = 1000;
    private static final int MOST_REPEATED_CHARACTERS = 8 << 20;
    private static final int MOST_BYTES_OF_A_QUICK_QUESTION = 512;
    private static final int HEAP_PER_CHARACTER = 4;
    private static final int HEAP_PER_ANSWER = 2048;
    private static final Decision TOO_MUCH_WORK =
            Decision.error(InputLimit.BATCH_STEPS.exceededBy("the batch") + ": send this entry in another");

    /** The path of the public address, which is empty or starts with a slash. */
    String publicPath() {
        return publicUrl.map(url -> URI.create(url.text()).getRawPath()).orElse("");
    }

    Reply metadata(String calledAs) {
        String base = publicUrl.map(BaseUrl::text).orElse(calledAs);
        return Reply.json(
                200,
                new TreeMap<>(Map.of(
                        "policy_decision_point", base,
                        "access_evaluation_endpoint", base + EVALUATION,
                        "access_evaluations_endpoint", base + EVALUATIONS,
                        "search_action_endpoint", base + ACTION_SEARCH)));
    }

    /**
     * Whether {@link #evaluation} would wait neither for the issuer nor for the log, check no signature, and match no
     * wildcard against a long name.
     */
    boolean evaluatesAtOnce(Members json, long bytes) {
        return log.out() == null
                && json.values().get("subject") instanceof Map<?, ?> subject
                && !subject.containsKey("properties")
                && subject.get("id") instanceof String token
                && bytes - token.length() <= MOST_BYTES_OF_A_QUICK_QUESTION
                && verifier.answersAtOnce(token);
    }

    Reply evaluation(Members json) {
        Decision decision = decide(json, subject -> Subjects.verify(verifier, subject));
        return Reply.json(statusOf(decision), AuthZen.answer(decision));
    }

    Reply evaluations(Members json, Memory.Share share) {
        Predicate<Decision> endsHere = semantic(json.objectOrEmpty("options"));
        List<Members> items = json.has("evaluations") ? json.objects("evaluations") : List.of();
        if (items.isEmpty()) {
            return evaluation(json);
        }
        if (items.size() > MOST_EVALUATIONS) {
            throw json.invalid("evaluations", "has more than " + MOST_EVALUATIONS + " entries");
        }
        long repeated = sizeOfDefaults(json) * items.size();
        if (repeated > MOST_REPEATED_CHARACTERS) {
            throw json.invalid("evaluations", "would repeat more than 8 MiB of defaults: send smaller batches");
        }
        share.add(repeated * HEAP_PER_CHARACTER + (long) items.size() * HEAP_PER_ANSWER);
        Subjects subjects = new Subjects(verifier);
        List<Object> answers = new ArrayList<>();
        try (StepMeter steps = StepMeter.open()) {
            for (Members item : items) {
                Decision decision = steps.taken() > InputLimit.BATCH_STEPS.most()
                        ? TOO_MUCH_WORK
                        : decideItem(json, item, subjects);
                answers.add(AuthZen.answer(decision));
                if (endsHere.test(decision)) {
                    break;
                }
            }
        }
        return Reply.json(200, Map.of("evaluations", answers));
    }

    Reply actions(Members json) {
        // Each action takes the place of this one, which reads every restriction that another does.
        Request request = AuthZen.request(new Members("action", Map.of("name", "create")), json, Instant.now());
        return Subjects.verify(verifier, json.object("subject"))
                .map(access -> permitted(access, request), AccessApi::noActions);
    }

    private static Reply permitted(Access access, Request request) {
        Map<String, Decision> decisions;
        try {
            decisions = access.decideEachAction(request);
        } catch (InvalidInputException e) {
            return noActions(Decision.error(String.valueOf(e.getMessage())));
        }
        List<Map<String, String>> results = decisions.keySet().stream()
                .filter(action -> Objects.requireNonNull(decisions.get(action)).permitted())
                .map(action -> Map.of("name", action))
                .toList();
        return decisions.values().stream()
                .filter(decision -> results.isEmpty() && decision.details().containsKey("error"))
                .findFirst()
                .map(AccessApi::noActions)
                .orElseGet(() -> Reply.json(200, Map.of("results", results)));
    }

    private static Reply noActions(Decision why) {
        return Reply.json(statusOf(why), Map.of("results", List.of(), "context", AuthZen.context(why)));
    }

    private static Decision decide(Members json, Function<Members, Subjects.Outcome> subjects) {
        Members subject = json.object("subject");
        Request request = AuthZen.request(json, Instant.now());
        return subjects.apply(subject).map(access -> access.decide(request), denial -> denial);
    }

    /** Each entry reads the defaults anew, and its reason may repeat them. The token is read once. */
    private static long sizeOfDefaults(Members json) {
        Map<String, Object> defaults = new HashMap<>(json.values());
        defaults.remove("evaluations");
        long token = defaults.get("subject") instanceof Map<?, ?> subject && subject.get("id") instanceof String id
                ? id.length()
                : 0;
        return Json.print(defaults).length() - token;
    }

    /** A member of the entry takes the place of the whole default, and is not merged with it. */
    private static Decision decideItem(Members defaults, Members item, Subjects subjects) {
        Map<String, Object> whole = new HashMap<>(defaults.values());
        item.values().forEach((name, value) -> {
            if (item.has(name)) {
                whole.put(name, value);
            }
        });
        try {
            JsonRequests.refuseMisspeltParts(item);
            return decide(new Members(item.place(), whole), subjects::of);
        } catch (InvalidInputException e) {
            return Decision.error(String.valueOf(e.getMessage()));
        }
    }

    private static Predicate<Decision> semantic(Members options) {
        return switch (options.optionalString("evaluations_semantic").orElse("execute_all")) {
            case "execute_all" -> decision -> false;
            case "deny_on_first_deny" -> decision -> !decision.permitted();
            case "permit_on_first_permit" -> Decision::permitted;
            default ->
                throw options.invalid(
                        "evaluations_semantic", "must be execute_all, deny_on_first_deny or permit_on_first_permit");
        };
    }

    /** An issuer that cannot be asked is a failure to decide, which a caller must not take for a denial. */
    private static int statusOf(Decision decision) {
        return AuthZen.isUndecided(decision) ? 503 : 200;
    }
}
