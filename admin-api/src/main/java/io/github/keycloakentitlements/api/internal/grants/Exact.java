package io.github.keycloakentitlements.api.internal.grants;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.policy.internal.Text;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The mark by which a writer says that odd text is meant. The text follows it as it is, or as a JSON string. The mark is
 * never stored.
 */
public final class Exact {
    public static final String MARK = "::exact:";

    /** What a spreadsheet or an editor may drop or change, or a person cannot see. */
    private static final Pattern FRAGILE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Z}\\uFFFD-\\uFFFF&&[^ ]]");

    /** An editor that composes accents would turn a name with decomposed ones into that of its look-alike. */
    private static final Pattern PAST_ASCII = Pattern.compile("[^ -~]");

    private Exact() {}

    /** The text that is meant, if this is marked. */
    public static Optional<String> read(String written) {
        String text = Text.trim(written);
        if (!text.startsWith(MARK)) {
            return Optional.empty();
        }
        String rest = Text.trim(text.substring(MARK.length()));
        if (!rest.startsWith("\"")) {
            return Optional.of(rest);
        }
        try {
            List<?> strings = Json.parseArray("[" + rest + "]");
            if (strings.size() == 1 && strings.get(0) instanceof String meant) {
                return Optional.of(meant);
            }
        } catch (InvalidInputException e) {
            throw notAString(e);
        }
        throw notAString(null);
    }

    public static String write(String text) {
        if (!isFragile(text) && !text.startsWith("\"")) {
            return MARK + text;
        }
        return MARK
                + (isComposed(text) ? FRAGILE : PAST_ASCII)
                        .matcher(Json.print(text))
                        .replaceAll(found -> found.group()
                                .chars()
                                .mapToObj(unit ->
                                        "\\\\u" + HexFormat.of().withUpperCase().toHexDigits((char) unit))
                                .collect(Collectors.joining()));
    }

    /** The text itself if it will be read back as it is, or else its marked form. */
    public static String writeIfNeeded(String text) {
        return isFragile(text) || text.startsWith("::") ? write(text) : text;
    }

    private static boolean isFragile(String text) {
        return text.isEmpty()
                || !Text.trim(text).equals(text)
                || !isComposed(text)
                || FRAGILE.matcher(text).find();
    }

    private static boolean isComposed(String text) {
        return Normalizer.isNormalized(text, Normalizer.Form.NFC);
    }

    private static InvalidInputException notAString(@Nullable InvalidInputException cause) {
        String message = "a double quote after " + MARK + " starts one JSON string, as " + MARK + "\"a\\tb\"";
        return cause == null ? new InvalidInputException(message) : new InvalidInputException(message, cause);
    }
}
