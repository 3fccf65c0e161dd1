package io.github.keycloakentitlements.cli.internal;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.Language;
import io.github.keycloakentitlements.policy.aarc.AarcLanguage;
import io.github.keycloakentitlements.policy.aarc.Namespace;
import io.github.keycloakentitlements.policy.cas.FileLanguage;
import io.github.keycloakentitlements.policy.internal.InputLimit;
import io.github.keycloakentitlements.policy.internal.SiteNode;
import io.github.keycloakentitlements.policy.internal.TextInput;
import io.github.keycloakentitlements.policy.site.Site;
import io.github.keycloakentitlements.verifier.Verifier;
import io.github.keycloakentitlements.verifier.internal.IssuerTrust;
import io.github.keycloakentitlements.verifier.internal.SiteSettings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say which service is deciding. They take the place of, or add to, the site file's values. */
public final class ServiceOptions {
    private static final String SECRET_VARIABLE = "ENTITLEMENTS_CLIENT_SECRET";

    @Option(names = "--site", paramLabel = "FILE", description = "The service's site file.")
    private @Nullable Path siteFile;

    @Option(names = "--issuer", paramLabel = "URL", description = "The issuer whose tokens are accepted.")
    private @Nullable String issuer;

    @Option(names = "--audience", paramLabel = "NAME", description = "The audience that a token must have.")
    private @Nullable String audience;

    @Option(names = "--namespace", paramLabel = "URN", description = "An AARC namespace to trust. May be repeated.")
    private List<String> namespaces = new ArrayList<>();

    @Option(
            names = "--introspect-as",
            paramLabel = "CLIENT",
            description =
                    "Ask the issuer about each token, as this client. Its secret is read from " + SECRET_VARIABLE + ".")
    private @Nullable String clientId;

    @Option(
            names = "--only-left-out-claims",
            description = "With --introspect-as, ask only about tokens that have claims left out.")
    private boolean onlyLeftOutClaims;

    @Option(
            names = "--cache-seconds",
            paramLabel = "N",
            description = "How long the issuer's answer about a token is used. The default is 10.")
    private @Nullable Integer cacheSeconds;

    @Option(names = "--allow-plain-http", description = "Reach an issuer beyond loopback without TLS.")
    private boolean plainHttp;

    private @Nullable String siteText;

    Service service(Map<String, String> environment) {
        Site site = site();
        List<IssuerTrust> listed = site.issuers().stream()
                .map(entry -> new IssuerTrust(entry.issuer().orElseThrow(), forTypedClaims(entry), true))
                .toList();
        Optional<Verifier> verifier = verifier(environment).map(Verifier.Builder::build);
        return new Service(forTypedClaims(site), listed, verifier);
    }

    /** Empty if nothing names an issuer. */
    public Optional<Verifier.Builder> verifier(Map<String, String> environment) {
        if (onlyLeftOutClaims && clientId == null) {
            throw new InvalidInputException("--only-left-out-claims needs --introspect-as");
        }
        Site site = site();
        Optional<Verifier.Builder> builder =
                site.issuers().isEmpty() ? forOneIssuer(site, environment) : Optional.of(forList(site, environment));
        if (plainHttp) {
            builder.ifPresent(Verifier.Builder::allowPlainHttp);
        }
        if (cacheSeconds != null && builder.isPresent()) {
            builder.get().introspectionCache(Duration.ofSeconds(cacheSeconds));
        }
        return builder;
    }

    /** A section of the site file that a command reads for itself. */
    public SiteNode siteSection(String key) {
        return SiteNode.parse(siteText(), String.valueOf(siteFile)).get(key);
    }

    private Site site() {
        return Site.parse(siteText(), String.valueOf(siteFile));
    }

    /** Read once, since the file may be a pipe. */
    private String siteText() {
        if (siteText == null) {
            siteText = siteFile == null ? "{}" : TextInput.read(siteFile, InputLimit.SITE_TEXT.most());
        }
        return siteText;
    }

    /** Typed scopes need no {@code wlcg.ver}, which only says that an issuer has checked them. */
    private List<Language<?>> forTypedClaims(Site site) {
        return site.languages().stream()
                .<Language<?>>map(language ->
                        language instanceof FileLanguage files ? files.forSimulation() : withNamespaces(language))
                .toList();
    }

    private Language<?> withNamespaces(Language<?> language) {
        if (!(language instanceof AarcLanguage aarc)) {
            return language;
        }
        AarcLanguage trusting = aarc;
        for (String namespace : namespaces) {
            trusting = trusting.trusting(Namespace.parse(namespace));
        }
        return trusting;
    }

    private Verifier.Builder forList(Site site, Map<String, String> environment) {
        if (issuer != null || audience != null || clientId != null || !namespaces.isEmpty()) {
            throw new InvalidInputException(
                    "the site file has a list of issuers, so set --issuer, --audience, --namespace and --introspect-as in its entries");
        }
        return Verifier.forSite(site, environment::get);
    }

    private Optional<Verifier.Builder> forOneIssuer(Site site, Map<String, String> environment) {
        Optional<String> trusted = Optional.ofNullable(issuer).or(site::issuer);
        Optional<String> name = Optional.ofNullable(audience).or(site::audience);
        if (trusted.isEmpty() && name.isEmpty() && clientId == null) {
            return Optional.empty();
        }
        if (trusted.isEmpty() || name.isEmpty()) {
            throw new InvalidInputException(
                    "to verify tokens, give both --issuer and --audience, or both in the site file");
        }
        Verifier.Builder builder =
                SiteSettings.apply(site, Verifier.forIssuer(trusted.get()).audience(name.get()), environment::get);
        namespaces.forEach(builder::namespace);
        return Optional.of(clientId == null ? builder : withClient(builder, clientId, environment));
    }

    private Verifier.Builder withClient(Verifier.Builder builder, String client, Map<String, String> environment) {
        String secret = environment.get(SECRET_VARIABLE);
        if (secret == null) {
            throw new InvalidInputException("--introspect-as needs the client's secret in " + SECRET_VARIABLE);
        }
        return onlyLeftOutClaims
                ? builder.introspectionForLeftOutClaims(client, secret)
                : builder.introspection(client, secret);
    }
}
