package io.github.keycloakentitlements.fuzz;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.Text;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** The properties that parsers share. Each check says whether the text was accepted. */
final class Laws {
    private Laws() {}

    /** Only our own refusal is thrown, and its message is safe to log. */
    static <T> Optional<T> attempt(Function<String, T> parser, String text) {
        try {
            return Optional.of(parser.apply(text));
        } catch (InvalidInputException e) {
            requireSafeToLog(e.getMessage());
            return Optional.empty();
        }
    }

    static Predicate<String> refusesCleanly(Function<String, ?> parser) {
        return text -> attempt(parser, text).isPresent();
    }

    /** As {@link #refusesCleanly}, and what is accepted passes a further check, in which no refusal is allowed. */
    static <T> Predicate<String> whenAccepted(Function<String, T> parser, Consumer<T> check) {
        return text -> {
            Optional<T> read = attempt(parser, text);
            read.ifPresent(check);
            return read.isPresent();
        };
    }

    /** What is accepted, once printed, is read back as an equal value. */
    static <T> Predicate<String> printsBack(Function<String, T> parser) {
        return whenAccepted(parser, value -> requireEqual(value, parser.apply(value.toString())));
    }

    static void requireSafeToLog(String line) {
        require(!line.isBlank() && Text.printable(line).equals(line), "not one visible line: " + line);
    }

    static void requireEqual(Object expected, Object found) {
        if (!expected.equals(found)) {
            throw new AssertionError(Text.printable(expected + " became " + found));
        }
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(Text.printable(otherwise));
        }
    }
}
