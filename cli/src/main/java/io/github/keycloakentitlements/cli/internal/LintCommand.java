package io.github.keycloakentitlements.cli.internal;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.InputLimit;
import io.github.keycloakentitlements.policy.internal.Text;
import io.github.keycloakentitlements.policy.internal.TextInput;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "lint",
        description =
                "Checks realm exports, site files, CAS policies, ARPA2 rulesets and hub specifications. Exits with 1 if any has a fault.")
final class LintCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = "--as",
            paramLabel = "KIND",
            description = "realm, site, cas, arpa2 or hub. By default, each file's name and start tell.")
    private @Nullable LintKind kind;

    @Option(
            names = "--allow-slips",
            description = "Pass a grant that can be read, even if it looks like a slip of the pen.")
    private boolean allowsSlips;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The files to check.")
    private List<Path> files = new ArrayList<>();

    LintCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        int status = 0;
        for (Path file : files) {
            if (!check(file, TextInput.read(file, InputLimit.JSON_TEXT.most()))) {
                status = Main.FAILED;
            }
        }
        return status;
    }

    private boolean check(Path file, String text) {
        try {
            LintKind read = kind != null ? kind : LintKind.of(file, text);
            List<String> faults = read.faults(file, text, !allowsSlips);
            faults.forEach(this::print);
            if (faults.isEmpty()) {
                print(file + ": no faults (read as " + Text.asciiLowerCase(read.name()) + ")");
            }
            return faults.isEmpty();
        } catch (InvalidInputException e) {
            String fault = String.valueOf(e.getMessage());
            print(fault.startsWith(file + ":") ? fault : file + ": " + fault);
            return false;
        }
    }

    private void print(String line) {
        terminal.out().println(Text.printable(line));
    }
}
