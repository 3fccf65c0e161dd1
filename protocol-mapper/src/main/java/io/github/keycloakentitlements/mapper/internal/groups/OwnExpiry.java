package io.github.keycloakentitlements.mapper.internal.groups;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.Expiry;
import io.github.keycloakentitlements.policy.internal.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.keycloak.models.GroupModel;

/** When one group ends by its own attributes. A group that cannot be read whole counts as expired. */
final class OwnExpiry {
    private static final Remembered<Expiry> EXPIRIES = new Remembered<>(Expiry.class, Expiry::parse);
    private static final Remembered<Meaning> MEANINGS = new Remembered<>(Meaning.class, OwnExpiry::meaningOf);

    /** Of an attribute's name. */
    private enum Meaning {
        EXPIRY,
        MISSPELT_EXPIRY,
        DELETION,
        MISSPELT_DELETION,
        OTHER_OF_OURS,
        FOREIGN
    }

    private final GroupPath path;
    private final Consumer<Problem> problems;

    private OwnExpiry(GroupPath path, Consumer<Problem> problems) {
        this.path = path;
        this.problems = problems;
    }

    static Expiry of(GroupModel model, GroupPath path, Consumer<Problem> problems) {
        // The groups further down inherit it.
        if (path.names().size() == ReadLimits.DEPTH + 1) {
            problems.accept(Problem.ofGroup(
                    path,
                    "it lies deeper than the limit of " + ReadLimits.DEPTH + " levels; the group counts as expired"));
            return Expiry.UNREADABLE;
        }
        OwnExpiry reader = new OwnExpiry(path, problems);
        Expiry expiry = Expiry.NEVER;
        for (Map.Entry<String, List<String>> attribute : model.getAttributes().entrySet()) {
            expiry = expiry.earlier(reader.by(attribute.getKey(), attribute.getValue()));
        }
        return expiry;
    }

    private Expiry by(String attribute, List<String> values) {
        Meaning meaning = MEANINGS.apply(attribute);
        if (meaning != Meaning.FOREIGN && values.size() > ReadLimits.VALUES_OF_GROUP) {
            return unreadable(quote(attribute), ReadLimits.tooManyValues(values.size()));
        }
        return switch (meaning) {
            case EXPIRY -> values.stream().map(this::parse).reduce(Expiry.NEVER, Expiry::earlier);
            case MISSPELT_EXPIRY ->
                unreadable(quote(attribute), "this looks like a misspelling of " + Expiry.ATTRIBUTE);
            case DELETION -> path.isWithin(Subtrees.FABRIC) ? Expiry.PASSED : Expiry.NEVER;
            case MISSPELT_DELETION ->
                path.isWithin(Subtrees.FABRIC)
                        ? unreadable(quote(attribute), "this looks like a misspelling of " + Subtrees.DELETED)
                        : Expiry.NEVER;
            case OTHER_OF_OURS, FOREIGN -> Expiry.NEVER;
        };
    }

    /** Some databases store an empty value as null. */
    private Expiry parse(@Nullable String stored) {
        try {
            return EXPIRIES.apply(Objects.requireNonNullElse(stored, ""));
        } catch (InvalidInputException e) {
            return unreadable(Expiry.ATTRIBUTE, String.valueOf(e.getMessage()));
        }
    }

    private Expiry unreadable(String attribute, String cause) {
        problems.accept(Problem.inGroup(path, attribute, cause + "; the group counts as expired"));
        return Expiry.UNREADABLE;
    }

    private static Meaning meaningOf(String attribute) {
        if (attribute.equals(Expiry.ATTRIBUTE)) {
            return Meaning.EXPIRY;
        }
        if (attribute.equals(Subtrees.DELETED)) {
            return Meaning.DELETION;
        }
        if (Spelling.isSlipFor(Expiry.ATTRIBUTE, attribute)) {
            return Meaning.MISSPELT_EXPIRY;
        }
        if (Spelling.isSlipFor(Subtrees.DELETED, attribute)) {
            return Meaning.MISSPELT_DELETION;
        }
        return attribute.startsWith("entitlements.") || attribute.startsWith("fabric.")
                ? Meaning.OTHER_OF_OURS
                : Meaning.FOREIGN;
    }
}
