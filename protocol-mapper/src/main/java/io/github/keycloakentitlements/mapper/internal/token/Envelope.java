package io.github.keycloakentitlements.mapper.internal.token;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.security.Key;
import org.jspecify.annotations.Nullable;
import org.keycloak.TokenCategory;
import org.keycloak.crypto.KeyUse;
import org.keycloak.crypto.KeyWrapper;
import org.keycloak.models.ClientModel;
import org.keycloak.models.KeycloakSession;
import org.keycloak.protocol.oidc.OIDCAdvancedConfigWrapper;
import org.keycloak.representations.IDToken;

/** What header and signature add to a token. Only signing tells, which costs more than all else, so it is done once. */
final class Envelope {
    private static final Cache<Signer, Integer> BYTES =
            Caffeine.newBuilder().maximumSize(1_000).executor(Runnable::run).build();

    /** All that the length depends on. A secret key has no public one, and its algorithm sets the length. */
    private record Signer(
            TokenCategory category,
            boolean saysAccessToken,
            String algorithm,
            String kid,
            @Nullable Key publicKey) {}

    private Envelope() {}

    static int bytesAround(IDToken token, KeycloakSession session) {
        String algorithm = session.tokens().signatureAlgorithm(token.getCategory());
        KeyWrapper key = session.keys().getActiveKey(session.getContext().getRealm(), KeyUse.SIG, algorithm);
        ClientModel client = session.getContext().getClient();
        Signer signer = new Signer(
                token.getCategory(),
                client != null
                        && OIDCAdvancedConfigWrapper.fromClientModel(client).isUseRfc9068AccessTokenHeaderType(),
                algorithm,
                key.getKid(),
                key.getPublicKey());
        Integer bytes = BYTES.getIfPresent(signer);
        if (bytes == null) {
            String signed = session.tokens().encode(token);
            bytes = signed.length() - (signed.lastIndexOf('.') - signed.indexOf('.') - 1);
            BYTES.put(signer, bytes);
        }
        return bytes;
    }
}
