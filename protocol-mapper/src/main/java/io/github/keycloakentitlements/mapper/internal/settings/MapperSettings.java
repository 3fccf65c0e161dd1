package io.github.keycloakentitlements.mapper.internal.settings;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.github.keycloakentitlements.mapper.internal.groups.Problem;
import io.github.keycloakentitlements.policy.InvalidInputException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.keycloak.models.ProtocolMapperModel;
import org.keycloak.protocol.ProtocolMapperConfigException;

/** Reads the settings of a mapper's instances, each once. */
public final class MapperSettings<S> {
    private static final long MOST_BYTES = 16L << 20;

    private final Function<Map<String, String>, S> parser;
    private final LoadingCache<Map<String, String>, S> parsed;

    /** The parser throws an {@link InvalidInputException} that names the bad setting. */
    public MapperSettings(Function<Map<String, String>, S> parser) {
        this.parser = parser;
        this.parsed = Caffeine.newBuilder()
                .maximumWeight(MOST_BYTES)
                .weigher((Map<String, String> config, S settings) -> bytesOf(config))
                .executor(Runnable::run)
                .build(parser::apply);
    }

    public void validate(ProtocolMapperModel instance) throws ProtocolMapperConfigException {
        try {
            Objects.requireNonNull(parser.apply(configOf(instance)));
        } catch (InvalidInputException e) {
            ProtocolMapperConfigException refusal =
                    new ProtocolMapperConfigException(e.getMessage(), "entitlementsInvalidSetting", e);
            refusal.setParameters(new Object[] {e.getMessage()});
            throw refusal;
        }
    }

    /** Keycloak does not validate a mapper that arrives inside a new client or an imported realm. */
    public Optional<S> of(ProtocolMapperModel instance, Consumer<Problem> problems) {
        try {
            return Optional.of(parsed.get(configOf(instance)));
        } catch (InvalidInputException e) {
            problems.accept(
                    new Problem("mapper " + quote(instance.getName()), e.getMessage() + "; the mapper issues nothing"));
            return Optional.empty();
        }
    }

    /** A generous guess at the settings, as text and parsed. */
    private static int bytesOf(Map<String, String> config) {
        long bytes = 500 + 100L * config.size() + 48L * config.toString().length();
        return (int) Math.min(bytes, Integer.MAX_VALUE);
    }

    private static Map<String, String> configOf(ProtocolMapperModel instance) {
        return instance.getConfig() == null ? new HashMap<>() : new HashMap<>(instance.getConfig());
    }
}
