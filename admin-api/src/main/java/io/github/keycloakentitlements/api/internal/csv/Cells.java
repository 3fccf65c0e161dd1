package io.github.keycloakentitlements.api.internal.csv;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps a spreadsheet from running a cell as a formula or rewriting it, and reads what spreadsheets do to dates. */
final class Cells {
    /** A formula may follow blanks, and may start with a sign's full-width form. A digit starts a number or a date. */
    private static final Pattern NOT_PLAIN_TEXT =
            Pattern.compile("[=+\\-@'0-9\\s\\p{Z}\\p{C}\\uFF1D\\uFF0B\\uFF0D\\uFF20]");

    /** A spreadsheet that splits at another separator ignores our quotes, and starts a new cell inside the value. */
    private static final String AFTER_SEPARATOR = "(?<=[;\\t\\r\\n])";

    private static final String BEFORE_SIGN = "(?=[ \"]*+[=+\\-@'\\uFF1D\\uFF0B\\uFF0D\\uFF20])";
    private static final Pattern INNER_FORMULA = Pattern.compile(AFTER_SEPARATOR + BEFORE_SIGN);
    private static final Pattern INNER_GUARD = Pattern.compile(AFTER_SEPARATOR + "'" + BEFORE_SIGN);

    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[/.](\\d\\d?)[/.](\\d\\d?)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([/.-])(\\d\\d?)\\2(\\d{4})");
    private static final DateTimeFormatter MONTH_NAME = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern("[d MMMM uuuu][d MMM uuuu][d-MMM-uuuu][MMMM d, uuuu][MMM d, uuuu]")
            .toFormatter(Locale.ENGLISH)
            .withResolverStyle(ResolverStyle.STRICT);

    private Cells() {}

    static String guard(String text) {
        String inside = INNER_FORMULA.matcher(text).replaceAll("'");
        return NOT_PLAIN_TEXT.matcher(text).lookingAt() ? "'" + inside : inside;
    }

    static String unguard(String cell) {
        boolean guarded = cell.startsWith("'")
                && NOT_PLAIN_TEXT.matcher(cell.substring(1)).lookingAt();
        return INNER_GUARD.matcher(guarded ? cell.substring(1) : cell).replaceAll("");
    }

    /** A date in ISO 8601, if it was written in another way that can be read in one way only. */
    static String date(String text) {
        Matcher yearFirst = YEAR_FIRST.matcher(text);
        if (yearFirst.matches()) {
            return iso(yearFirst.group(1), Integer.parseInt(yearFirst.group(2)), Integer.parseInt(yearFirst.group(3)));
        }
        Matcher yearLast = YEAR_LAST.matcher(text);
        if (!yearLast.matches()) {
            return withMonthName(text);
        }
        int one = Integer.parseInt(yearLast.group(1));
        int other = Integer.parseInt(yearLast.group(3));
        if (one != other && Math.max(one, other) <= 12) {
            throw new InvalidInputException(quote(text) + " can be read in two ways: write "
                    + iso(yearLast.group(4), one, other) + " or " + iso(yearLast.group(4), other, one));
        }
        return iso(yearLast.group(4), Math.min(one, other), Math.max(one, other));
    }

    private static String withMonthName(String text) {
        try {
            return LocalDate.parse(text, MONTH_NAME).toString();
        } catch (DateTimeParseException anotherForm) {
            return text;
        }
    }

    private static String iso(String year, int month, int day) {
        return String.format(Locale.ROOT, "%s-%02d-%02d", year, month, day);
    }
}
