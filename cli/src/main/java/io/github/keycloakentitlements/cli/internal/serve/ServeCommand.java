package io.github.keycloakentitlements.cli.internal.serve;

import io.github.keycloakentitlements.cli.internal.ServiceOptions;
import io.github.keycloakentitlements.cli.internal.Terminal;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.SiteNode;
import io.github.keycloakentitlements.verifier.Verifier;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Answers over HTTP: OpenID AuthZEN 1.0, and forward authentication for proxies.")
public final class ServeCommand implements Callable<Integer> {
    private static final String SECTION = "forwardAuth";

    private final Terminal terminal;

    @Mixin
    private ServiceOptions options = new ServiceOptions();

    @Option(names = "--port", paramLabel = "N", description = "The port, or 0 for a free one. The default is 8181.")
    private int port = 8181;

    @Option(
            names = "--bind",
            paramLabel = "ADDRESS",
            description = "The address to listen on. The default is 127.0.0.1.")
    private String address = "127.0.0.1";

    @Option(
            names = "--public-url",
            paramLabel = "URL",
            description = "This service's address in its AuthZEN metadata, if a proxy stands before it.")
    private @Nullable String publicUrl;

    @Option(names = "--audit", description = "Print each decision and each refusal as a line of JSON.")
    private boolean audit;

    public ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Throws for what would stop this command in its own section of a site file. */
    public static void checkSection(SiteNode site) {
        site.get(SECTION).optional(ForwardSettings::read);
    }

    @Override
    public Integer call() throws IOException {
        if (port < 0 || port > 65_535) {
            throw new InvalidInputException("--port must be from 0 to 65535, not " + port);
        }
        if (address.isBlank()) {
            throw new InvalidInputException("--bind is empty; for every address, give 0.0.0.0");
        }
        Capacity capacity = Capacity.standard();
        try (HttpService service = new HttpService(address, port, routes(capacity), capacity)) {
            terminal.out().println("Listening on " + service.url());
            terminal.out().flush();
            service.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return 0;
    }

    private Routes routes(Capacity capacity) {
        Metrics metrics = new Metrics();
        AuditLog log = new AuditLog(audit ? terminal.out() : null);
        Verifier verifier = options.verifier(terminal.environment())
                .orElseThrow(() ->
                        new InvalidInputException("serve needs --issuer and --audience, or a site file with both"))
                .listener(metrics)
                .listener(log)
                .build();
        return new Routes(
                new AccessApi(verifier, Optional.ofNullable(publicUrl).map(BaseUrl::parse), log),
                options.siteSection(SECTION)
                        .optional(ForwardSettings::read)
                        .map(settings -> new ForwardAuth(settings, verifier, log)),
                metrics,
                capacity,
                terminal.err());
    }
}
