package io.github.keycloakentitlements.cli.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.Members;
import io.github.keycloakentitlements.policy.internal.Text;
import io.github.keycloakentitlements.policy.internal.TextInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "test",
        description =
                "Runs cases: requests with a name and an expected answer, one a line or in a JSON array. Exits with 1 if any fails.")
final class TestCommand implements Callable<Integer> {
    private final Terminal terminal;
    private int passed;
    private int failed;

    @Mixin
    private ServiceOptions options = new ServiceOptions();

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Files of cases.")
    private List<Path> files = new ArrayList<>();

    TestCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Service service = options.service(terminal.environment());
        files.forEach(file -> runFile(service, file));
        terminal.out().println(passed + " passed, " + failed + " failed");
        return failed == 0 ? 0 : Main.FAILED;
    }

    private void runFile(Service service, Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            CaseFile.read(in, (line, json) -> runCase(service, json, file + ":" + line));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(Text.printable(file + ": " + e.getMessage()), e);
        } catch (IOException e) {
            throw TextInput.unreadable(file, e);
        }
    }

    private void runCase(Service service, Supplier<Members> json, String place) {
        Case testCase;
        try {
            testCase = Case.of(json.get());
        } catch (InvalidInputException e) {
            fail(place + ": not a case: " + e.getMessage());
            return;
        }
        Decision decision = service.decide(testCase.request());
        List<String> differences = testCase.differences(decision);
        String title = place + " " + quote(testCase.name());
        if (!differences.isEmpty()) {
            fail(title + ": " + String.join("; ", differences) + " (" + decision.reason() + ")");
            return;
        }
        passed++;
        // A typing slip also gives a denial, so the case may not test what its author meant.
        if (decision.details().containsKey("error")
                && !testCase.expected().values().containsKey("error")) {
            terminal.out()
                    .println(Text.printable("note " + title + ": denied as a bad request (" + decision.reason() + ")"));
        }
    }

    private void fail(String message) {
        failed++;
        terminal.out().println(Text.printable("FAIL " + message));
    }
}
