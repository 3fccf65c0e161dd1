package io.github.keycloakentitlements.api.internal.grants;

import io.github.keycloakentitlements.api.internal.realm.Administrator;
import io.github.keycloakentitlements.mapper.internal.groups.ReadLimits;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.cas.CasPolicy;
import io.github.keycloakentitlements.policy.cas.internal.StoredFileRight;
import io.github.keycloakentitlements.policy.hub.internal.StoredSpecification;
import io.github.keycloakentitlements.policy.internal.Members;
import io.github.keycloakentitlements.policy.internal.Text;
import io.github.keycloakentitlements.policy.internal.TitleLine;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The grants in text of a language's own, as someone pasted it, or else what is wrong with it and where. */
public record PastedText(List<Grant> grants, List<Fault> errors) {
    private static final Pattern LINE_IN_MESSAGE = Pattern.compile("^line (\\d{1,9}): | at line (\\d{1,9}), column ");
    private static final int MOST_ERRORS = 20;

    public record Fault(@Nullable Integer line, String message) {}

    public static PastedText read(Administrator admin, Members body) {
        return read(body.string("attribute"), body.string("text"));
    }

    public static PastedText read(String attribute, String pasted) {
        GrantSyntax syntax = GrantAttributes.syntaxOf(attribute);
        String text = pasted.replaceFirst("^\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
        int lost = text.indexOf('\uFFFD');
        if (lost >= 0) {
            return failed(
                    Text.count(text.substring(0, lost), '\n') + 1,
                    "a letter was lost, and \uFFFD stands for it: open the file in its own encoding, and copy it again");
        }
        Optional<String> policy = attribute.equals(StoredFileRight.ATTRIBUTE) ? casPolicyIn(text) : Optional.empty();
        PastedText read;
        if (attribute.equals(StoredSpecification.ATTRIBUTE)) {
            read = whole(attribute, () -> StoredSpecification.parseFile(text));
        } else if (policy.isPresent()) {
            read = whole(attribute, () -> CasPolicy.parse(policy.get()).grants());
        } else {
            read = byLine(attribute, syntax, text.lines().iterator());
        }
        if (read.grants.size() > ReadLimits.VALUES_OF_GROUP) {
            return failed(
                    null,
                    "the text holds more than the " + ReadLimits.VALUES_OF_GROUP + " grants that a group may have");
        }
        return read.grants.isEmpty() && read.errors.isEmpty() ? failed(null, "the text holds no grant") : read;
    }

    /** A first line that is a right of its own is no title. */
    private static Optional<String> casPolicyIn(String text) {
        String first = Text.trim(text).lines().findFirst().orElse("");
        boolean isRight = Grant.of(StoredFileRight.ATTRIBUTE, first).problem() == null;
        return Optional.of(isRight ? text : TitleLine.ABOVE_DATA.removeFrom(text))
                .filter(rest -> Text.trim(rest).startsWith("{"));
    }

    private static PastedText whole(String attribute, Supplier<List<?>> parser) {
        try {
            return new PastedText(
                    parser.get().stream()
                            .map(grant -> Grant.of(attribute, grant.toString()))
                            .toList(),
                    List.of());
        } catch (InvalidInputException e) {
            String message = String.valueOf(e.getMessage());
            Matcher place = LINE_IN_MESSAGE.matcher(message);
            if (!place.find()) {
                return failed(null, message);
            }
            return place.group(1) == null
                    ? failed(Integer.valueOf(place.group(2)), message)
                    : failed(Integer.valueOf(place.group(1)), message.substring(place.end()));
        }
    }

    private static PastedText byLine(String attribute, GrantSyntax syntax, Iterator<String> lines) {
        List<Grant> grants = new ArrayList<>();
        List<Fault> errors = new ArrayList<>();
        for (int number = 1; lines.hasNext() && errors.size() < MOST_ERRORS; number++) {
            String line = Text.trim(lines.next());
            try {
                if (!line.isEmpty() && grants.size() <= ReadLimits.VALUES_OF_GROUP) {
                    grants.add(Grant.of(attribute, syntax.checkOne(line)));
                }
            } catch (InvalidInputException e) {
                errors.add(new Fault(number, String.valueOf(e.getMessage())));
            }
        }
        return new PastedText(errors.isEmpty() ? grants : List.of(), errors);
    }

    private static PastedText failed(@Nullable Integer line, String message) {
        return new PastedText(List.of(), List.of(new Fault(line, message)));
    }
}
