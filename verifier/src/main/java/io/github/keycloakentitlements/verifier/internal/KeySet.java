package io.github.keycloakentitlements.verifier.internal;

import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKMatcher;
import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.verifier.IssuerUnavailableException;
import java.net.URI;
import java.text.ParseException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The usable keys in one answer of the issuer. Any list of keys is an answer, however long or flawed: to take it for an
 * outage would keep the keys that it withdraws.
 */
final class KeySet {
    static final KeySet NONE = new KeySet(List.of(), 0);

    private static final int MOST_KEYS = 100;

    private final List<SigningKey> keys;
    private final int published;

    private KeySet(List<SigningKey> keys, int published) {
        this.keys = keys;
        this.published = published;
    }

    /** The set that takes this one's place. A key that has not changed at all stays the same object. */
    KeySet next(Claims answer, URI address) throws IssuerUnavailableException {
        if (!(answer.value("keys").orElse("") instanceof List<?> entries)) {
            throw new IssuerUnavailableException(address + " did not answer with a key set: it has no list \"keys\"");
        }
        if (entries.size() > MOST_KEYS) {
            return new KeySet(List.of(), entries.size());
        }
        return new KeySet(
                entries.stream()
                        .flatMap(entry -> publicKeyIn(entry).flatMap(this::keptOrNew).stream())
                        .toList(),
                entries.size());
    }

    List<SigningKey> fitting(JWSHeader header) throws IssuerUnavailableException {
        if (published > MOST_KEYS) {
            throw new IssuerUnavailableException(
                    "the issuer publishes " + published + " keys, and at most " + MOST_KEYS + " are read");
        }
        JWKMatcher matcher = JWKMatcher.forJWSHeader(header);
        return keys.stream().filter(key -> matcher.matches(key.jwk())).toList();
    }

    boolean has(SigningKey key) {
        return keys.contains(key);
    }

    private Optional<SigningKey> keptOrNew(JWK jwk) {
        return keys.stream().filter(key -> key.jwk().equals(jwk)).findFirst().or(() -> SigningKey.of(jwk));
    }

    private static Optional<JWK> publicKeyIn(Object entry) {
        try {
            return entry instanceof Map<?, ?> members
                    ? Optional.ofNullable(JWK.parse(Json.immutableCopy(members)).toPublicJWK())
                    : Optional.empty();
        } catch (ParseException | RuntimeException e) {
            return Optional.empty();
        }
    }
}
