package io.github.keycloakentitlements.mapper.internal.groups;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.function.Function;

/**
 * A parser whose results are kept from one token to the next. They are found by the text itself, so no change to a
 * group can leave a stale one. The results must be immutable.
 */
public final class Remembered<T> implements Function<String, T> {
    private static final long MOST_BYTES = 64L << 20;

    /** Both lie above what the parsed forms take, even for text made of nothing but separators. */
    private static final int BYTES_OF_ENTRY = 600;

    private static final int BYTES_OF_CHARACTER = 48;

    private static final Cache<Reading, Object> RESULTS = Caffeine.newBuilder()
            .maximumWeight(MOST_BYTES)
            .weigher((Reading reading, Object result) -> reading.bytes())
            .executor(Runnable::run)
            .build();

    private final String name;
    private final Class<T> type;
    private final Function<String, T> parser;

    private record Reading(Class<?> type, String parser, String text) {
        int bytes() {
            return BYTES_OF_ENTRY + 4 * parser.length() + BYTES_OF_CHARACTER * text.length();
        }
    }

    /** For the only parser that makes this type. */
    public Remembered(Class<T> type, Function<String, T> parser) {
        this("", type, parser);
    }

    /** The name tells this parser from the others that make the type. */
    public Remembered(String name, Class<T> type, Function<String, T> parser) {
        this.name = name;
        this.type = type;
        this.parser = parser;
    }

    @Override
    public T apply(String text) {
        Reading reading = new Reading(type, name, text);
        Object known = RESULTS.getIfPresent(reading);
        if (known != null) {
            return type.cast(known);
        }
        T result = parser.apply(text);
        RESULTS.put(reading, result);
        return result;
    }
}
