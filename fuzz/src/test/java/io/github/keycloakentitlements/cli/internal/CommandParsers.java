package io.github.keycloakentitlements.cli.internal;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.site.Site;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Opens this package's parsers to the fuzz targets, without the cost of reading arguments and files. */
public final class CommandParsers {
    private CommandParsers() {}

    public static List<String> lint(String name, String text) {
        return LintKind.of(Path.of(name), text).faults(Path.of(name), text, true);
    }

    public static Claims unverifiedClaims(String pasted) {
        return ExplainCommand.unverifiedClaims(PastedToken.clean(pasted));
    }

    /** The decision on each line that is a case. */
    public static List<Decision> runCases(Site site, byte[] bytes) {
        Service service = new Service(site.languages(), List.of(), Optional.empty());
        List<Decision> decisions = new ArrayList<>();
        try {
            JsonLines lines = new JsonLines(new ByteArrayInputStream(bytes));
            for (JsonLines.Line line = lines.next(); line != null; line = lines.next()) {
                read(line).ifPresent(testCase -> {
                    Decision decision = service.decide(testCase.request());
                    testCase.differences(decision);
                    decisions.add(decision);
                });
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return decisions;
    }

    private static Optional<Case> read(JsonLines.Line line) {
        try {
            return Optional.of(Case.of(line.object()));
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
    }
}
