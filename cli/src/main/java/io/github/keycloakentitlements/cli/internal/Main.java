package io.github.keycloakentitlements.cli.internal;

import io.github.keycloakentitlements.cli.internal.serve.ServeCommand;
import io.github.keycloakentitlements.policy.InvalidInputException;
import java.io.IOException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "entitlements",
        description = "Decides on the grants in access tokens, and says why.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class)
public final class Main {
    /** A check that ran and said no. */
    static final int FAILED = 1;
    /** Bad arguments or an unreadable file. */
    static final int BAD_INPUT = 2;
    /** The issuer gave no usable answer. */
    static final int UNAVAILABLE = 3;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(Terminal.ofThisProcess(), arguments));
    }

    public static int run(Terminal terminal, String... arguments) {
        return new CommandLine(new Main())
                .addSubcommand(new DecideCommand(terminal))
                .addSubcommand(new TestCommand(terminal))
                .addSubcommand(new ExplainCommand(terminal))
                .addSubcommand(new LintCommand(terminal))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .addSubcommand(new ServeCommand(terminal))
                .setExpandAtFiles(false)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof InvalidInputException || failure instanceof IOException)) {
                        throw failure;
                    }
                    terminal.err().println("entitlements: " + failure.getMessage());
                    return BAD_INPUT;
                })
                .execute(arguments);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"entitlements " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
