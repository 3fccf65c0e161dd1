package io.github.keycloakentitlements.verifier;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.Language;
import io.github.keycloakentitlements.policy.aarc.Namespace;
import io.github.keycloakentitlements.policy.site.Site;
import io.github.keycloakentitlements.verifier.internal.ClientCredentials;
import io.github.keycloakentitlements.verifier.internal.IssuerSettings;
import io.github.keycloakentitlements.verifier.internal.Issuers;
import io.github.keycloakentitlements.verifier.internal.Listeners;
import io.github.keycloakentitlements.verifier.internal.SiteSettings;
import java.time.Clock;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks access tokens for one service. Build it once and share it: it is thread-safe, and remembers the tokens that it
 * has verified.
 *
 * <pre>{@code
 * Verifier verifier = Verifier.forIssuer(issuer).audience("vm-dashboard").namespace(ns).build();
 * Decision decision = verifier.verify(bearerToken).can("create", storage);
 * }</pre>
 */
public final class Verifier {
    private final Issuers issuers;
    private final Listeners listeners;

    private Verifier(Issuers issuers, Listeners listeners) {
        this.issuers = issuers;
        this.listeners = listeners;
    }

    /** Starts a verifier for the issuer whose tokens have exactly this {@code iss}. */
    public static AudienceStep forIssuer(String issuer) {
        return new AudienceStep(issuer);
    }

    /**
     * Starts a verifier for a list of issuers. Each is trusted only for what its own builder names with {@link
     * Builder#namespace} and {@link Builder#language}. What is set on the result holds for them all.
     */
    public static Builder forIssuers(Builder... each) {
        if (each.length == 0) {
            throw new InvalidInputException("the list of issuers is empty");
        }
        Builder all =
                new Builder(Stream.of(each).flatMap(one -> one.issuers.stream()).toList(), true);
        Stream.of(each).forEach(one -> all.listeners.addAll(one.listeners));
        return all;
    }

    /**
     * Starts a verifier with the settings of a site file. Secrets come from this process's environment.
     *
     * @throws InvalidInputException if the file does not give the issuer and the audience, or a secret is not set
     */
    public static Builder forSite(Site site) {
        return forSite(site, System::getenv);
    }

    /** As {@link #forSite(Site)}, with a function that gives the value of a {@code secretVariable}, or null. */
    public static Builder forSite(Site site, Function<String, @Nullable String> variables) {
        if (site.issuers().isEmpty()) {
            return forOneIssuer(site, variables);
        }
        return forIssuers(site.issuers().stream()
                .map(entry -> forOneIssuer(entry, variables))
                .toArray(Builder[]::new));
    }

    private static Builder forOneIssuer(Site site, Function<String, @Nullable String> variables) {
        String issuer = site.issuer().orElseThrow(() -> new InvalidInputException("the site file has no issuer"));
        String audience = site.audience().orElseThrow(() -> new InvalidInputException("the site file has no audience"));
        return SiteSettings.apply(site, forIssuer(issuer).audience(audience), variables);
    }

    /**
     * Checks a token. The word {@code Bearer} before it, blanks or quotes around it and line breaks in it are passed
     * over, so name a token by its {@code jti} and never by this text.
     *
     * @throws InvalidTokenException if the token is bad
     * @throws IssuerUnavailableException if the issuer had to be asked and gave no usable answer
     */
    public Access verify(String token) throws InvalidTokenException, IssuerUnavailableException {
        return verifyAndReport(token, null);
    }

    /**
     * Checks a token that came with the scheme {@code DPoP}, and its proof. A proof counts once.
     *
     * @throws InvalidTokenException if the token or the proof is bad
     * @throws IssuerUnavailableException if the issuer had to be asked and gave no usable answer
     */
    public Access verify(String token, DpopProof proof) throws InvalidTokenException, IssuerUnavailableException {
        return verifyAndReport(token, Objects.requireNonNull(proof));
    }

    /**
     * Whether {@link #verify(String)} would answer from memory just now, with no call to the issuer. An event loop can
     * verify such a token itself, and hand the others to a thread that may wait. It is a hint, and admits nobody: a
     * key that is withdrawn between the two calls makes {@code verify} wait after all. Listeners run on the caller's
     * thread either way.
     */
    public boolean answersAtOnce(String token) {
        return issuers.isAtHand(token);
    }

    private Access verifyAndReport(String token, @Nullable DpopProof proof)
            throws InvalidTokenException, IssuerUnavailableException {
        try {
            Access access = new Access(issuers.admit(token, proof), listeners);
            listeners.tell(listener -> listener.accepted(access));
            return access;
        } catch (InvalidTokenException | IssuerUnavailableException e) {
            listeners.tell(listener -> listener.refused(e));
            throw e;
        }
    }

    /** There is no way to a verifier but through an audience. */
    public static final class AudienceStep {
        private final String issuer;

        private AudienceStep(String issuer) {
            this.issuer = issuer;
        }

        /** This service's name, which a token's {@code aud} must hold. */
        public Builder audience(String audience) {
            return new Builder(List.of(new IssuerSettings(issuer, audience)), false);
        }
    }

    /** The optional settings. Namespaces, languages and credentials belong to one issuer, and not to a list of them. */
    public static final class Builder {
        private final List<IssuerSettings> issuers;
        private final boolean isList;
        private final Set<VerifierListener> listeners = new LinkedHashSet<>();

        private Builder(List<IssuerSettings> issuers, boolean isList) {
            this.issuers = issuers;
            this.isList = isList;
        }

        /** Counts the AARC values of this namespace. Call it once for each; with none, no AARC value counts. */
        public Builder namespace(Namespace namespace) {
            return forOne("a namespace", issuer -> issuer.namespace(namespace));
        }

        /** As {@link #namespace(Namespace)}. */
        public Builder namespace(String namespace) {
            return namespace(Namespace.parse(namespace));
        }

        /** Sets how one language is read, in place of its defaults and of all that a site file says of it. */
        public Builder language(Language<?> language) {
            if (language.isSimulation()) {
                throw new InvalidInputException("a language made for simulation trusts too much to let anyone in");
            }
            return forOne("a language", issuer -> issuer.language(language));
        }

        /**
         * Asks the issuer about every token (RFC 7662), and decides on its answer. That sees a lost membership or a
         * logout within the time of {@link #introspectionCache}. It also serves lightweight tokens.
         */
        public Builder introspection(String clientId, String clientSecret) {
            return forOne(
                    "a client", issuer -> issuer.introspection(new ClientCredentials(clientId, clientSecret), true));
        }

        /**
         * Verifies offline, and introspects only for claims that were left out of a token to keep it small. With no
         * credentials, those come from the userinfo endpoint.
         */
        public Builder introspectionForLeftOutClaims(String clientId, String clientSecret) {
            return forOne(
                    "a client", issuer -> issuer.introspection(new ClientCredentials(clientId, clientSecret), false));
        }

        /** How long an answer of introspection or userinfo is used, up to an hour. The default is 10 seconds; zero keeps none. */
        public Builder introspectionCache(Duration lifetime) {
            return forAll(issuer -> issuer.answerLifetime(lifetime));
        }

        /** Lets the issuer be reached without TLS beyond loopback. Whoever can alter that traffic can forge tokens. */
        public Builder allowPlainHttp() {
            return forAll(IssuerSettings::allowPlainHttp);
        }

        /** The longest that one call to the issuer may take, with its body. The default is 5 seconds. */
        public Builder timeout(Duration timeout) {
            return forAll(issuer -> issuer.timeout(timeout));
        }

        /**
         * How long fetched keys are used while the issuer answers, and so how long a withdrawn one may be. The default is
         * 5 minutes.
         */
        public Builder keyLifetime(Duration keyLifetime) {
            return forAll(issuer -> issuer.keyLifetime(keyLifetime));
        }

        /**
         * How much longer known keys are used while the issuer gives no usable answer. After that no token passes until
         * it does. The default is an hour; zero allows no outage.
         */
        public Builder keyOutageTolerance(Duration tolerance) {
            return forAll(issuer -> issuer.keyOutageTolerance(tolerance));
        }

        /** The clock that tokens, keys and cached answers expire by. DPoP proofs go by the system's. */
        public Builder clock(Clock clock) {
            return forAll(issuer -> issuer.clock(clock));
        }

        /** Where DPoP proofs are remembered. The default is this verifier's memory, which other replicas do not see. */
        public Builder usedProofs(UsedProofs usedProofs) {
            return forAll(issuer -> issuer.usedProofs(usedProofs));
        }

        /** Adds a listener, which hears of every issuer. */
        public Builder listener(VerifierListener listener) {
            listeners.add(listener);
            return this;
        }

        /**
         * Makes no call: an issuer is first asked when a token arrives, so a service can start before it.
         *
         * @throws InvalidInputException if an issuer is not an address that may be used; or if one in a list is there
         *     twice, is trusted for nothing, or has file rights with no ceiling
         */
        public Verifier build() {
            Listeners all = new Listeners(List.copyOf(listeners));
            return new Verifier(
                    new Issuers(issuers.stream()
                            .map(issuer -> issuer.build(isList, issuers.size(), all))
                            .toList()),
                    all);
        }

        private Builder forOne(String what, Consumer<IssuerSettings> change) {
            if (isList) {
                throw new InvalidInputException(
                        what + " belongs to one issuer, and cannot be set for a list of issuers");
            }
            return forAll(change);
        }

        private Builder forAll(Consumer<IssuerSettings> change) {
            issuers.forEach(change);
            return this;
        }
    }
}
