package io.github.keycloakentitlements.api.internal.csv;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.TextInput;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A file's table. A spreadsheet's plain CSV is in its computer's code page, and does not say which.
 *
 * @param codePage the one that it was read in, unless it is Unicode
 */
record DecodedTable(GrantTable table, Optional<String> codePage) {
    /** Those of Excel on Windows, on a Mac and for DOS. Of two that fit equally, the earlier is taken. */
    private static final List<String> CODE_PAGES = List.of(
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "x-MacRoman",
            "IBM850",
            "windows-1254",
            "windows-1257",
            "windows-1253",
            "windows-31j",
            "GBK",
            "x-windows-949",
            "Big5");

    /** What words seldom have: symbols, a capital after a small letter, two scripts, a run of accented letters. */
    private static final Pattern ODD = Pattern.compile(
            "[\\P{ASCII}&&[^\\p{L}\\u00A0\\u00A7\\u00AB\\u00B0\\u00BB\\u2013\\u2014\\u2018\\u2019\\u201C\\u201D\\u20AC]]"
                    + "|[\\u00AA\\u00BA\\u0192\\u02C6\\uFF61-\\uFF9F]|(?<=\\p{L})[\\u2013\\u2014\\u201C\\u201D\\u00A7](?=\\p{L})"
                    + "|(?<=\\p{Ll})[\\p{Lu}&&\\P{ASCII}]"
                    + "|(?<=[a-zA-Z])[\\p{L}&&\\P{IsLatin}]|[\\p{L}&&\\P{IsLatin}](?=[a-zA-Z])"
                    + "|(?<=[\\p{IsLatin}&&\\P{ASCII}]{2})[\\p{IsLatin}&&\\P{ASCII}]");

    /** @param groups for each row, the group that it names, if any */
    private record Guess(DecodedTable decoded, List<Optional<String>> groups, long oddities) {
        long misses() {
            return groups.stream().filter(Optional::isEmpty).count();
        }
    }

    /**
     * @param codePage the one to read it in, if it is not Unicode; by default a guess
     * @param groupOf the path of the group that a cell names
     */
    static DecodedTable read(byte[] file, Optional<String> codePage, Function<String, Optional<String>> groupOf) {
        Optional<Charset> given = codePage.map(DecodedTable::charset);
        if (file.length > GrantImport.MOST_BYTES || !TextInput.isInACodePage(file)) {
            String text = TextInput.read(file, "the file", GrantImport.MOST_BYTES);
            return new DecodedTable(GrantTable.read(text), Optional.empty());
        }
        Stream<Charset> candidates = given.map(Stream::of)
                .orElseGet(
                        () -> CODE_PAGES.stream().filter(Charset::isSupported).map(Charset::forName));
        Guess best = null;
        String rival = null;
        for (Charset charset : candidates.toList()) {
            Guess next = attempt(file, charset, groupOf).orElse(null);
            if (next == null) {
                continue;
            }
            if (best != null
                    && best.misses() + next.misses() == 0
                    && !best.groups().equals(next.groups())) {
                rival = charset.name();
            } else if (best == null || isBetter(next, best)) {
                best = next;
            }
        }
        if (best == null || rival != null) {
            throw new InvalidInputException("the file is not UTF-8, and "
                    + (rival == null
                            ? "no code page that was tried fits it"
                            : "names other groups if it is read as " + rival)
                    + ": save it as CSV UTF-8, or name its code page in the parameter codePage");
        }
        return best.decoded();
    }

    private static boolean isBetter(Guess one, Guess other) {
        return one.misses() == other.misses() ? one.oddities() < other.oddities() : one.misses() < other.misses();
    }

    private static Optional<Guess> attempt(byte[] file, Charset charset, Function<String, Optional<String>> groupOf) {
        String text;
        try {
            text = charset.newDecoder().decode(ByteBuffer.wrap(file)).toString();
        } catch (CharacterCodingException notThisOne) {
            return Optional.empty();
        }
        GrantTable table = GrantTable.read(text);
        return Optional.of(new Guess(
                new DecodedTable(table, Optional.of(charset.name())),
                Stream.concat(
                                table.rows().stream().map(row -> groupOf.apply(row.group())),
                                table.errors().stream().map(error -> Optional.<String>empty()))
                        .toList(),
                text.lines()
                        .filter(line -> line.chars().anyMatch(letter -> letter > '~'))
                        .mapToLong(line -> ODD.matcher(line).results().count())
                        .sum()));
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException("codePage must be a name such as windows-1250, not " + quote(name), e);
        }
    }
}
