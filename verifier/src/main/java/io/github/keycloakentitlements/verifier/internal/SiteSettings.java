package io.github.keycloakentitlements.verifier.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.site.Site;
import io.github.keycloakentitlements.verifier.Verifier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Carries one issuer's settings from a site file to a builder. */
public final class SiteSettings {
    private SiteSettings() {}

    /** @param variables gives the value of an environment variable, or null */
    public static Verifier.Builder apply(
            Site site, Verifier.Builder builder, Function<String, @Nullable String> variables) {
        site.namedLanguages().forEach(builder::language);
        site.keyLifetime().ifPresent(builder::keyLifetime);
        site.keyOutageTolerance().ifPresent(builder::keyOutageTolerance);
        site.introspection().ifPresent(settings -> {
            String secret = variables.apply(settings.secretVariable());
            if (secret == null || secret.isEmpty()) {
                throw new InvalidInputException("the secret of the client " + quote(settings.client())
                        + " must be in the environment variable " + quote(settings.secretVariable()));
            }
            if (settings.everyToken()) {
                builder.introspection(settings.client(), secret);
            } else {
                builder.introspectionForLeftOutClaims(settings.client(), secret);
            }
            settings.cache().ifPresent(builder::introspectionCache);
        });
        return site.allowsPlainHttp() ? builder.allowPlainHttp() : builder;
    }
}
