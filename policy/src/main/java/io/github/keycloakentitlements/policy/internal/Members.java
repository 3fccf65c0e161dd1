package io.github.keycloakentitlements.policy.internal;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.Request;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Typed access to a JSON object of a request. A member of the wrong type is an error that names its place, a null
 * counts as absent, and members that nobody asks for are ignored.
 *
 * @param place where the object stands, as {@code resource.properties}; empty for the request itself
 */
public record Members(String place, Map<String, Object> values) {
    public static Members ofResource(Request request) {
        return new Members("resource.properties", request.resourceProperties());
    }

    public static Members ofContext(Request request) {
        return new Members("context", request.context());
    }

    public String string(String name) {
        return optionalString(name).orElseThrow(() -> invalid(name, "is missing"));
    }

    public Optional<String> optionalString(String name) {
        return typed(name, String.class, "a string");
    }

    public boolean has(String name) {
        return values.get(name) != null;
    }

    /** A string, through a parser that throws {@link InvalidInputException}. */
    public <T> T as(String name, Function<String, T> parser) {
        String text = string(name);
        try {
            return parser.apply(text);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(placeOf(name) + ": " + e.getMessage(), e);
        }
    }

    /** As {@link #as}, for a member that may be absent. */
    public <T> Optional<T> optional(String name, Function<String, T> parser) {
        return has(name) ? Optional.of(as(name, parser)) : Optional.empty();
    }

    public long wholeNumber(String name, long least, long most) {
        long number = optionalLong(name).orElseThrow(() -> invalid(name, "is missing"));
        if (number < least || number > most) {
            throw invalid(name, number < least ? "must be at least " + least : "must be at most " + most);
        }
        return number;
    }

    /** The objects of an array, each knowing its place. That is worded on each visit, since it may be long. */
    public List<Members> objects(String name) {
        List<?> items = typed(name, List.class, "an array of objects").orElseThrow(() -> invalid(name, "is missing"));
        for (int i = 0; i < items.size(); i++) {
            if (!(items.get(i) instanceof Map)) {
                throw invalid(name + "[" + i + "]", "must be an object");
            }
        }
        return new AbstractList<>() {
            @Override
            public Members get(int index) {
                return new Members(placeOf(name + "[" + index + "]"), Json.immutableCopy((Map<?, ?>) items.get(index)));
            }

            @Override
            public int size() {
                return items.size();
            }
        };
    }

    /** These members, unless the array or object of this name has more entries than the limit. */
    public Members limiting(String name, InputLimit limit) {
        Object value = values.get(name);
        int entries = value instanceof Map<?, ?> object ? object.size() : 0;
        if ((value instanceof List<?> items ? items.size() : entries) > limit.most()) {
            throw new InvalidInputException(limit.exceededBy(Text.printable(placeOf(name))));
        }
        return this;
    }

    public Optional<Boolean> optionalBoolean(String name) {
        return typed(name, Boolean.class, "true or false");
    }

    /** A whole number, which may be written {@code 8} or {@code 8.0}. */
    public Optional<Long> optionalLong(String name) {
        try {
            return typed(name, Number.class, "a whole number")
                    .map(number -> new BigDecimal(number.toString()).longValueExact());
        } catch (ArithmeticException | NumberFormatException e) {
            throw invalid(name, "must be a whole number of at most 18 digits");
        }
    }

    public Optional<List<String>> optionalStrings(String name) {
        Optional<List<?>> items = typed(name, List.class, "an array of strings").map(list -> (List<?>) list);
        if (items.isPresent() && !items.get().stream().allMatch(String.class::isInstance)) {
            throw invalid(name, "must be an array of strings");
        }
        return items.map(Json::strings);
    }

    public Members object(String name) {
        if (values.get(name) == null) {
            throw invalid(name, "is missing");
        }
        return objectOrEmpty(name);
    }

    public Members objectOrEmpty(String name) {
        Map<?, ?> object = typed(name, Map.class, "an object").orElse(Map.of());
        return new Members(placeOf(name), Json.immutableCopy(object));
    }

    /** The error for a member, as {@code invalid("count", "must be at least 1")}. */
    public InvalidInputException invalid(String name, String problem) {
        return new InvalidInputException(Text.printable(placeOf(name) + " " + problem));
    }

    private <T> Optional<T> typed(String name, Class<T> type, String expected) {
        Object value = values.get(name);
        if (value != null && !type.isInstance(value)) {
            throw invalid(name, "must be " + expected);
        }
        return Optional.ofNullable(type.cast(value));
    }

    private String placeOf(String name) {
        return place.isEmpty() ? name : place + "." + name;
    }
}
