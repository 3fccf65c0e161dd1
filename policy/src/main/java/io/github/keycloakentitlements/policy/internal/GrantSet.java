package io.github.keycloakentitlements.policy.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.Explanation;
import io.github.keycloakentitlements.policy.Grants;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.Language;
import io.github.keycloakentitlements.policy.Request;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** The deciding pipeline: one person's claims, compiled by each language when it is first asked. */
public final class GrantSet {
    private final List<Language<?>> languages;
    private final Claims claims;
    private final Optional<String> veto;
    private final Map<Class<?>, Grants> compiled = new ConcurrentHashMap<>();

    public GrantSet(List<Language<?>> languages, Claims claims) {
        this.languages = List.copyOf(languages);
        this.claims = claims;
        this.veto = firstVeto(this.languages, claims);
    }

    /** Compiles claims that nobody has verified. See {@link Language#forSimulation()}. */
    public static GrantSet simulated(List<Language<?>> languages, Claims claims) {
        return new GrantSet(
                languages.stream().<Language<?>>map(Language::forSimulation).toList(), claims);
    }

    /** Why a language holds the whole token invalid. Then every language grants nothing. */
    public Optional<String> veto() {
        return veto;
    }

    public <G extends Grants> G grants(Class<G> type) {
        for (Language<?> language : languages) {
            if (language.grantsType() == type) {
                return type.cast(compile(language));
            }
        }
        throw new IllegalArgumentException("no language gives " + type.getName());
    }

    /** Never throws for a bad request: it gets a denial with the detail {@code error}. */
    public Decision decide(Request request) {
        if (veto.isPresent()) {
            return Decision.error(veto.get());
        }
        try {
            return compile(languageOf(request.resourceType())).decide(request);
        } catch (InvalidInputException e) {
            return Decision.error(String.valueOf(e.getMessage()));
        }
    }

    /** One entry for each language of which the claims say anything. */
    public List<Explanation> explain() {
        if (veto.isPresent()) {
            return List.of(new Explanation("Every language", List.of(), List.of(veto.get())));
        }
        return languages.stream()
                .map(language -> compile(language).explain())
                .filter(explanation -> !explanation.granted().isEmpty()
                        || !explanation.ignored().isEmpty())
                .toList();
    }

    private static Optional<String> firstVeto(List<Language<?>> languages, Claims claims) {
        for (Language<?> language : languages) {
            Optional<String> veto = language.veto(claims);
            if (veto.isPresent()) {
                return veto;
            }
        }
        return Optional.empty();
    }

    private Language<?> languageOf(String resourceType) {
        for (Language<?> language : languages) {
            if (language.resourceTypes().contains(resourceType)) {
                return language;
            }
        }
        String known = languages.stream()
                .flatMap(language -> language.resourceTypes().stream())
                .sorted()
                .collect(Collectors.joining(", "));
        throw new InvalidInputException("resource.type " + quote(resourceType) + " is not one of: " + known);
    }

    private Grants compile(Language<?> language) {
        Grants grants = compiled.get(language.grantsType());
        if (grants != null) {
            return grants;
        }
        Claims counted = veto.isPresent() ? Claims.of(Map.of()) : claims;
        return compiled.computeIfAbsent(language.grantsType(), type -> language.read(counted));
    }
}
