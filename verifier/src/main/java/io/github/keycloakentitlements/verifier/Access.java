package io.github.keycloakentitlements.verifier;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.Explanation;
import io.github.keycloakentitlements.policy.Grants;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.Language;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.aarc.AarcGrants;
import io.github.keycloakentitlements.policy.aarc.Entitlement;
import io.github.keycloakentitlements.policy.aarc.Resource;
import io.github.keycloakentitlements.policy.arpa2.AccessName;
import io.github.keycloakentitlements.policy.arpa2.Arpa2Grants;
import io.github.keycloakentitlements.policy.arpa2.Rights;
import io.github.keycloakentitlements.policy.cas.FileGrants;
import io.github.keycloakentitlements.policy.cas.FileOperation;
import io.github.keycloakentitlements.policy.fabric.FabricGrants;
import io.github.keycloakentitlements.policy.fabric.Role;
import io.github.keycloakentitlements.policy.hub.HubGrants;
import io.github.keycloakentitlements.policy.hub.HubRequest;
import io.github.keycloakentitlements.policy.internal.GrantSet;
import io.github.keycloakentitlements.policy.internal.Text;
import io.github.keycloakentitlements.verifier.internal.ActionNames;
import io.github.keycloakentitlements.verifier.internal.IssuerTrust;
import io.github.keycloakentitlements.verifier.internal.Listeners;
import io.github.keycloakentitlements.verifier.internal.MissingClaims;
import io.github.keycloakentitlements.verifier.internal.TrustedIssuer.Admission;
import java.time.Clock;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What the bearer of a verified token may do. Only a {@link Verifier} makes one. It is immutable and may be kept, as
 * for a connection: once the token has expired, it denies everything.
 */
public final class Access {
    private final Claims claims;
    private final Instant expiresAt;
    private final GrantSet grants;
    private final Optional<MissingClaims> missing;
    private final IssuerTrust trust;
    private final Clock clock;
    private final Listeners listeners;

    Access(Admission admission, Listeners listeners) {
        this.claims = admission.checked().verified().claims();
        this.expiresAt = admission.checked().verified().expiresAt();
        this.grants = admission.checked().grants();
        this.missing = admission.checked().verified().missing();
        this.trust = admission.trust();
        this.clock = admission.clock();
        this.listeners = listeners;
    }

    /** Whether an AARC capability grants this action on this resource. */
    public Decision can(String action, Resource resource) {
        return ask(() -> quote(action) + " on " + resource, AarcGrants.class, aarc -> aarc.can(action, resource));
    }

    /** Whether the AARC entitlements satisfy this capability, membership or literal. */
    public Decision holds(Entitlement required) {
        return ask(() -> "hold " + required, AarcGrants.class, aarc -> aarc.holds(required));
    }

    /** Whether the person has this FABRIC role, or one that implies it. */
    public Decision has(Role required) {
        return ask(() -> "have the role " + quote(required), FabricGrants.class, fabric -> fabric.has(required));
    }

    /** Whether the CAS policy and the WLCG scopes allow this, within the site's ceiling. */
    public Decision can(FileOperation operation) {
        return ask(operation::toString, FileGrants.class, files -> files.can(operation));
    }

    /** Whether all these ARPA2 rights are held on the name. The details are {@code rights} and {@code actor}. */
    public Decision can(Rights required, AccessName name) {
        return ask(() -> required + " on " + quote(name), Arpa2Grants.class, arpa2 -> arpa2.can(required, name));
    }

    /** Whether the Identity Hub capabilities allow this request. */
    public Decision can(HubRequest request) {
        return ask(request::toString, HubGrants.class, hub -> hub.can(request));
    }

    /** Asks any language a typed question, as {@code decide(AarcGrants.class, aarc -> aarc.can("read", disks))}. */
    public <G extends Grants> Decision decide(Class<G> language, Function<? super G, Decision> question) {
        return ask(() -> "a question to " + language.getSimpleName(), language, question);
    }

    /** Decides a request that came as data. One that cannot be understood is denied, with the detail {@code error}. */
    public Decision decide(Request request) {
        return reported(
                () -> quote(request.action()) + " on " + request.resourceType() + " " + quote(request.resourceId()),
                answer(request));
    }

    /**
     * Decides the request for each action that its type of resource has, in place of its own. For a capability, those
     * are the actions that the token names. Listeners do not hear of these decisions.
     *
     * @throws InvalidInputException if the type is unknown
     */
    public Map<String, Decision> decideEachAction(Request request) {
        Map<String, Decision> decisions = new LinkedHashMap<>();
        for (String action : ActionNames.of(request.resourceType(), trust, grants)) {
            decisions.put(
                    action,
                    answer(new Request(
                            action,
                            request.actionProperties(),
                            request.resourceType(),
                            request.resourceId(),
                            request.resourceProperties(),
                            request.context())));
        }
        return Collections.unmodifiableMap(decisions);
    }

    /** The grants in plain words, for each language of which the token says anything. */
    public List<Explanation> explain() {
        return Stream.concat(
                        grants.explain().stream(),
                        missing.map(why -> new Explanation("Missing claims", List.of(), List.of(why.cause()))).stream())
                .toList();
    }

    /** The claim {@code sub}, which Keycloak leaves out for a client without the scope {@code basic}. */
    public Optional<String> subject() {
        return claims.string("sub");
    }

    public String issuer() {
        return trust.issuer();
    }

    /**
     * The name to keep in this service's records: the subject, or {@code ISSUER#SUBJECT} where the service has a list
     * of issuers, since two of them may give two people one subject.
     */
    public Optional<String> userId() {
        return trust.userId(claims);
    }

    public Instant expiresAt() {
        return expiresAt;
    }

    /** All the claims, with the values that this service does not trust too. Decide through the other methods. */
    public Claims claims() {
        return claims;
    }

    private <G extends Grants> Decision ask(
            Supplier<String> inWords, Class<G> language, Function<? super G, Decision> question) {
        return reported(
                inWords,
                hasExpired()
                        ? expired()
                        : explained(read -> read.grantsType() == language, trust.decide(grants, language, question)));
    }

    private Decision answer(Request request) {
        return hasExpired()
                ? expired()
                : explained(
                        read -> read.resourceTypes().contains(request.resourceType()), trust.decide(grants, request));
    }

    private Decision explained(Predicate<Language<?>> wasAsked, Decision decision) {
        if (missing.isEmpty()) {
            return decision;
        }
        return trust.languages().stream()
                .filter(wasAsked)
                .findFirst()
                .map(language -> missing.get().explain(language.grantsType(), decision))
                .orElse(decision);
    }

    private Decision reported(Supplier<String> question, Decision decision) {
        listeners.tell(listener -> listener.decided(this, Text.printable(question.get()), decision));
        return decision;
    }

    private boolean hasExpired() {
        return clock.millis() >= expiresAt.toEpochMilli();
    }

    private Decision expired() {
        return Decision.deny(() -> "the token expired at " + expiresAt);
    }
}
