package io.github.keycloakentitlements.verifier.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.Language;
import io.github.keycloakentitlements.policy.aarc.AarcGrants;
import io.github.keycloakentitlements.policy.aarc.AarcLanguage;
import io.github.keycloakentitlements.policy.aarc.Namespace;
import io.github.keycloakentitlements.policy.cas.FileLanguage;
import io.github.keycloakentitlements.policy.site.Site;
import io.github.keycloakentitlements.verifier.UsedProofs;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a builder has been told about one issuer. */
public final class IssuerSettings {
    private static final Duration LONGEST = Duration.ofDays(30);

    /** For each kind of cache, divided among a verifier's issuers. */
    private static final long CACHE_BYTES = Runtime.getRuntime().maxMemory() / 10;

    private final String issuer;
    private final String audience;
    private final Map<Class<?>, Language<?>> named = new LinkedHashMap<>();
    private final List<Namespace> namespaces = new ArrayList<>();
    private @Nullable ClientCredentials credentials;
    private boolean introspectsEveryToken;
    private boolean plainHttp;
    private Duration timeout = Duration.ofSeconds(5);
    private Duration keyLifetime = Duration.ofMinutes(5);
    private Duration keyOutageTolerance = Duration.ofHours(1);
    private Duration answerLifetime = Duration.ofSeconds(10);
    private Clock clock = Clock.systemUTC();
    private @Nullable UsedProofs usedProofs;

    public IssuerSettings(String issuer, String audience) {
        if (audience.isBlank()) {
            throw new InvalidInputException("the audience is empty");
        }
        this.issuer = issuer;
        this.audience = audience;
    }

    public void namespace(Namespace namespace) {
        namespaces.add(namespace);
    }

    public void language(Language<?> language) {
        named.put(language.grantsType(), language);
    }

    public void introspection(ClientCredentials credentials, boolean everyToken) {
        this.credentials = credentials;
        this.introspectsEveryToken = everyToken;
    }

    public void allowPlainHttp() {
        plainHttp = true;
    }

    public void timeout(Duration timeout) {
        if (timeout.toMillis() <= 0) {
            throw new InvalidInputException("the timeout must be positive");
        }
        this.timeout = timeout;
    }

    public void keyLifetime(Duration keyLifetime) {
        if (keyLifetime.compareTo(KeyFetcher.INTERVAL) <= 0 || keyLifetime.compareTo(LONGEST) > 0) {
            throw new InvalidInputException("the key lifetime must be over " + KeyFetcher.INTERVAL.toSeconds()
                    + " seconds, and at most " + LONGEST.toDays() + " days");
        }
        this.keyLifetime = keyLifetime;
    }

    public void keyOutageTolerance(Duration tolerance) {
        if (tolerance.isNegative() || tolerance.compareTo(LONGEST) > 0) {
            throw new InvalidInputException("the key outage tolerance must be from 0 to " + LONGEST.toDays() + " days");
        }
        this.keyOutageTolerance = tolerance;
    }

    public void answerLifetime(Duration answerLifetime) {
        if (answerLifetime.isNegative() || answerLifetime.compareTo(Duration.ofHours(1)) > 0) {
            throw new InvalidInputException("the introspection cache's time must be from 0 to 3600 seconds");
        }
        this.answerLifetime = answerLifetime;
    }

    public void clock(Clock clock) {
        this.clock = clock;
    }

    public void usedProofs(UsedProofs usedProofs) {
        this.usedProofs = usedProofs;
    }

    public TrustedIssuer build(boolean amongOthers, int issuerCount, Listeners listeners) {
        IssuerHttp http = new IssuerHttp(timeout, listeners);
        Discovery discovery = new Discovery(IssuerAddress.of(issuer, plainHttp), http);
        ClaimRules rules = new ClaimRules(issuer, audience, clock);
        IssuerTrust trust = new IssuerTrust(issuer, languages(amongOthers), amongOthers);
        long cacheBytes = CACHE_BYTES / issuerCount;
        AnswerCache cache = new AnswerCache(answerLifetime, clock, cacheBytes);
        IssuerKeys keys = new IssuerKeys(new KeyFetcher(discovery, http, clock), keyLifetime, keyOutageTolerance);
        ClaimSource source = credentials == null
                ? new UserInfo(discovery, http, cache, new SignedUserInfo(new Signatures(keys), rules))
                : new Introspection(discovery, http, credentials, cache);
        TokenCheck check = source instanceof Introspection introspection && introspectsEveryToken
                ? new IntrospectionCheck(introspection, rules, trust)
                : new SignatureCheck(keys, rules, trust, new TokenCache(cacheBytes));
        return new TrustedIssuer(
                trust,
                check,
                new KeyBinding(usedProofs != null ? usedProofs : new RecentProofs(RecentProofs.MOST)),
                new LeftOutClaims(source),
                clock);
    }

    private List<Language<?>> languages(boolean amongOthers) {
        Map<Class<?>, Language<?>> languages = new LinkedHashMap<>();
        if (!amongOthers) {
            Site.defaults().languages().forEach(language -> languages.put(language.grantsType(), language));
        }
        languages.putAll(named);
        for (Namespace namespace : namespaces) {
            Language<?> soFar = languages.getOrDefault(AarcGrants.class, AarcLanguage.trustingNothing());
            languages.put(AarcGrants.class, soFar instanceof AarcLanguage aarc ? aarc.trusting(namespace) : soFar);
        }
        if (amongOthers) {
            requireBounded(languages.values());
        }
        return List.copyOf(languages.values());
    }

    /** A base path holds only scopes: with no ceiling, a CAS policy would reach the other issuers' files. */
    private void requireBounded(Collection<Language<?>> languages) {
        if (languages.isEmpty()) {
            throw new InvalidInputException(
                    "the issuer " + quote(issuer) + " is trusted for nothing: give it a namespace or a language");
        }
        if (languages.stream().anyMatch(language -> language instanceof FileLanguage files && !files.hasCeiling())) {
            throw new InvalidInputException(
                    "the issuer " + quote(issuer) + " is one of several, so its file rights need a ceiling");
        }
    }
}
