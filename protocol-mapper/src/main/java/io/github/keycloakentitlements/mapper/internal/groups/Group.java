package io.github.keycloakentitlements.mapper.internal.groups;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.Expiry;
import io.github.keycloakentitlements.policy.internal.StoredValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.keycloak.models.GroupModel;

/** A realm group with its place in the tree. Within one {@link GroupTree} there is one instance for each group. */
public final class Group {
    private final GroupModel model;
    private final @Nullable Group parent;
    private final GroupPath path;
    private final Expiry expiry;

    Group(GroupModel model, @Nullable Group parent, GroupPath path, Expiry expiry) {
        this.model = model;
        this.parent = parent;
        this.path = path;
        this.expiry = expiry;
    }

    public GroupModel model() {
        return model;
    }

    public @Nullable Group parent() {
        return parent;
    }

    public GroupPath path() {
        return path;
    }

    public String name() {
        return path.names().get(path.names().size() - 1);
    }

    /** The earliest expiry of this group and all its ancestors. */
    public Expiry expiry() {
        return expiry;
    }

    /** When what restricts here ends. An expiry that cannot be read ends grants, but never a restriction. */
    public Expiry restrictsUntil() {
        return expiry.equals(Expiry.UNREADABLE) ? Expiry.NEVER : expiry;
    }

    /** The whole values. A long one with a missing or altered part is left out: {@link #read} tells of it. */
    public List<String> values(String attribute) {
        return stored(model, attribute).whole();
    }

    /** The values that are whole and that the parser takes. For each of the others, the cause goes to the consumer. */
    public <T> List<T> read(String attribute, Function<String, T> parser, Consumer<String> unreadable) {
        int count = count(attribute);
        if (count == 0) {
            return List.of();
        }
        if (count > ReadLimits.VALUES_OF_GROUP) {
            unreadable.accept(ReadLimits.tooManyValues(count));
            return List.of();
        }
        StoredValues stored = stored(model, attribute);
        stored.damaged().forEach(unreadable);
        List<T> values = new ArrayList<>();
        for (String value : stored.whole()) {
            try {
                values.add(parser.apply(value));
            } catch (InvalidInputException e) {
                unreadable.accept(String.valueOf(e.getMessage()));
            }
        }
        return values;
    }

    /** As {@link #read}, for an attribute that can restrict: what stands under a misspelt name cannot be read either. */
    public <T> List<T> readRestricting(String attribute, Function<String, T> parser, Consumer<String> unreadable) {
        for (String slip : Slips.of(attribute, model)) {
            unreadable.accept("the attribute " + quote(slip) + " looks like a misspelling of it");
        }
        return read(attribute, parser, unreadable);
    }

    /** Some databases store an empty value as null. */
    public static StoredValues stored(GroupModel model, String attribute) {
        List<String> values = new ArrayList<>(model.getAttributes().getOrDefault(attribute, List.of()));
        values.replaceAll(value -> Objects.requireNonNullElse(value, ""));
        return StoredValues.join(values);
    }

    int count(String attribute) {
        return model.getAttributes().getOrDefault(attribute, List.of()).size();
    }
}
