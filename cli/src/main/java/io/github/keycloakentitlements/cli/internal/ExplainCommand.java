package io.github.keycloakentitlements.cli.internal;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.TextInput;
import io.github.keycloakentitlements.verifier.Access;
import io.github.keycloakentitlements.verifier.InvalidTokenException;
import io.github.keycloakentitlements.verifier.IssuerUnavailableException;
import io.github.keycloakentitlements.verifier.internal.BearerToken;
import io.github.keycloakentitlements.verifier.internal.UnverifiedJwt;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "explain",
        description = "Shows what a token grants. It is verified only if an issuer and an audience are given.")
final class ExplainCommand implements Callable<Integer> {
    private static final int MOST_BYTES = 4 << 20;
    private static final String VERIFIED =
            "VERIFIED: this token comes from the issuer, and is valid for this audience now.";
    private static final String UNVERIFIED =
            "UNVERIFIED: anyone could have written this token. Give --issuer and --audience to check it.";

    private final Terminal terminal;

    @Mixin
    private ServiceOptions options = new ServiceOptions();

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "The file that holds the token. Without it, or with -, standard input.")
    private String file = "-";

    ExplainCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Service service = options.service(terminal.environment());
        String token = PastedToken.clean(readInput());
        if (service.verifier().isEmpty()) {
            Claims claims = unverifiedClaims(token);
            TokenReport.print(
                    terminal.out(), UNVERIFIED, claims, service.simulate(claims).explain());
            return 0;
        }
        try {
            Access access = service.verifier().get().verify(token);
            TokenReport.print(terminal.out(), VERIFIED, access.claims(), access.explain());
            return 0;
        } catch (InvalidTokenException | IssuerUnavailableException e) {
            boolean refused = e instanceof InvalidTokenException;
            terminal.err()
                    .println(
                            "entitlements: " + (refused ? "the token is refused: " : "the token could not be checked: ")
                                    + e.getMessage());
            return refused ? Main.FAILED : Main.UNAVAILABLE;
        }
    }

    private String readInput() throws IOException {
        if (file.equals("-")) {
            return TextInput.read(terminal.in(), "standard input", MOST_BYTES);
        }
        if (file.startsWith("eyJ") && !Files.exists(Path.of(file))) {
            throw new InvalidInputException(
                    "give the token on standard input or in a file: other users can see arguments");
        }
        return TextInput.read(Path.of(file), MOST_BYTES);
    }

    static Claims unverifiedClaims(String token) {
        try {
            return UnverifiedJwt.parse(BearerToken.of(token)).claims();
        } catch (InvalidTokenException e) {
            throw new InvalidInputException(String.valueOf(e.getMessage()), e);
        }
    }
}
