package io.github.keycloakentitlements.api.internal.grants;

import io.github.keycloakentitlements.api.internal.realm.Administrator;
import io.github.keycloakentitlements.mapper.internal.groups.Group;
import io.github.keycloakentitlements.mapper.internal.groups.ReadLimits;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.cas.CasPolicy;
import io.github.keycloakentitlements.policy.cas.FileGrant;
import io.github.keycloakentitlements.policy.cas.internal.StoredFileRight;
import io.github.keycloakentitlements.policy.hub.internal.StoredSpecification;
import io.github.keycloakentitlements.policy.internal.JsonPlaces;
import io.github.keycloakentitlements.policy.internal.Members;
import io.github.keycloakentitlements.policy.internal.Text;
import io.github.keycloakentitlements.policy.internal.TitleLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The grants in text of a language's own, as someone pasted it, or else what is wrong with it and where. A grant's value
 * is what to send in order to store it, so it keeps the mark {@link Exact#MARK}.
 */
public record PastedText(List<Grant> grants, List<Fault> errors) {
    private static final Pattern LINE_IN_MESSAGE = Pattern.compile("^line (\\d{1,9}): | at line (\\d{1,9}), column ");
    private static final Pattern ITEM_IN_MESSAGE = Pattern.compile("^specification (\\d{1,9}): ");
    private static final int MOST_ERRORS = 20;

    public record Fault(@Nullable Integer line, String message) {}

    /** Values, and a way to find the line of each by its index. */
    private record Found(List<String> values, IntFunction<Integer> lineOf) {}

    /** With the member {@code group}, the text is judged as a write to that group would be. */
    public static PastedText read(Administrator admin, Members body) {
        Optional<Group> group = body.optionalString("group").map(admin::group);
        return read(
                body.string("attribute"), body.string("text"), Surroundings.of(admin, new MapperReach(admin), group));
    }

    /** In no particular realm. */
    public static PastedText read(String attribute, String pasted) {
        return read(attribute, pasted, Surroundings.none());
    }

    private static PastedText read(String attribute, String pasted, Surroundings around) {
        GrantSyntax syntax = GrantAttributes.syntaxOf(attribute);
        String text = pasted.replaceFirst("^\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
        int lost = text.indexOf('\uFFFD');
        if (lost >= 0) {
            return failed(
                    Text.count(text.substring(0, lost), '\n') + 1,
                    "a letter was lost, and \uFFFD stands for it: open the file in its own encoding, and copy it again");
        }
        List<Fault> errors = new ArrayList<>();
        Found found;
        try {
            found = valuesIn(attribute, text, around, errors);
        } catch (InvalidInputException e) {
            return unreadable(text, String.valueOf(e.getMessage()));
        }
        if (found.values().size() > ReadLimits.VALUES_OF_GROUP) {
            return failed(
                    null,
                    "the text holds more than the " + ReadLimits.VALUES_OF_GROUP + " grants that a group may have");
        }
        Map<Integer, Fault> byLine = new TreeMap<>();
        Stream.concat(
                        Intake.of(attribute, found.values(), List.of(), around).faults().stream()
                                .limit(MOST_ERRORS)
                                .map(fault -> new Fault(found.lineOf().apply(fault.index()), fault.message())),
                        errors.stream())
                .forEach(fault -> byLine.putIfAbsent(Objects.requireNonNull(fault.line()), fault));
        if (!byLine.isEmpty()) {
            return new PastedText(
                    List.of(), byLine.values().stream().limit(MOST_ERRORS).toList());
        }
        return found.values().isEmpty()
                ? failed(null, "the text holds no grant")
                : new PastedText(
                        found.values().stream()
                                .map(value -> grantOf(attribute, value, syntax))
                                .toList(),
                        List.of());
    }

    private static Grant grantOf(String attribute, String value, GrantSyntax syntax) {
        return Exact.read(value)
                .map(meant -> Grant.of(attribute, syntax.toStore(meant)).written(value))
                .orElseGet(() -> Grant.of(attribute, Text.trim(value)));
    }

    private static Found valuesIn(String attribute, String text, Surroundings around, List<Fault> errors) {
        if (attribute.equals(StoredSpecification.ATTRIBUTE)) {
            return specificationsIn(text);
        }
        return (attribute.equals(StoredFileRight.ATTRIBUTE) ? casPolicyIn(text) : Optional.<String>empty())
                .map(PastedText::rightsIn)
                .orElseGet(() -> byLine(attribute, text, around, errors));
    }

    /** The mark stands before the whole text, and counts for each specification. */
    private static Found specificationsIn(String text) {
        boolean exact = Text.trim(text).startsWith(Exact.MARK);
        String json = exact ? text.replaceFirst(Exact.MARK, "") : text;
        List<String> values = StoredSpecification.parseFile(json).stream()
                .map(specification -> (exact ? Exact.MARK : "") + specification)
                .toList();
        return new Found(values, index -> lineOfItem(json, index));
    }

    private static int lineOfItem(String text, int index) {
        return JsonPlaces.lineOfItem(TitleLine.ABOVE_DATA.removeFrom(text), index);
    }

    /** A first line that is a right of its own is no title. */
    private static Optional<String> casPolicyIn(String text) {
        String first = Text.trim(text).lines().findFirst().orElse("");
        boolean isRight = Grant.of(StoredFileRight.ATTRIBUTE, first).problem() == null;
        return Optional.of(isRight ? text : TitleLine.ABOVE_DATA.removeFrom(text))
                .filter(rest -> Text.trim(rest).startsWith("{"));
    }

    private static Found rightsIn(String policy) {
        List<FileGrant> rights = CasPolicy.parse(policy).grants();
        return new Found(
                rights.stream().map(FileGrant::toString).toList(),
                index -> StoredFileRight.lineOf(rights.get(index), policy));
    }

    private static Found byLine(String attribute, String text, Surroundings around, List<Fault> errors) {
        List<String> lines = text.lines().toList();
        List<String> trimmed = lines.stream().map(Text::trim).toList();
        List<Integer> filled = IntStream.range(0, lines.size())
                .filter(at -> !trimmed.get(at).isEmpty())
                .limit(ReadLimits.VALUES_OF_GROUP + 1L)
                .boxed()
                .toList();
        for (int at : filled) {
            if (!trimmed.get(at).startsWith(Exact.MARK)) {
                around.slipAmong(attribute, trimmed, at)
                        .ifPresent(slip -> errors.add(new Fault(at + 1, Intake.withWayOut(slip))));
            }
        }
        return new Found(filled.stream().map(lines::get).toList(), index -> filled.get(index) + 1);
    }

    private static PastedText unreadable(String text, String message) {
        Matcher place = LINE_IN_MESSAGE.matcher(message);
        if (!place.find()) {
            Matcher item = ITEM_IN_MESSAGE.matcher(message);
            return failed(lineOfItem(text, item.find() ? Integer.parseInt(item.group(1)) - 1 : 0), message);
        }
        return place.group(1) == null
                ? failed(Integer.valueOf(place.group(2)), message)
                : failed(Integer.valueOf(place.group(1)), message.substring(place.end()));
    }

    private static PastedText failed(@Nullable Integer line, String message) {
        return new PastedText(List.of(), List.of(new Fault(line, message)));
    }
}
