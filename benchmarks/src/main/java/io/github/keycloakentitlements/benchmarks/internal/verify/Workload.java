package io.github.keycloakentitlements.benchmarks.internal.verify;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import io.github.keycloakentitlements.benchmarks.internal.verify.Contender.Answer;
import io.github.keycloakentitlements.policy.aarc.Namespace;
import io.github.keycloakentitlements.policy.aarc.Resource;
import io.github.keycloakentitlements.verifier.MockIssuer;
import io.github.keycloakentitlements.verifier.MockIssuerSigner;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;

/** Distinct tokens with Keycloak's usual claims and 20 grants, their issuer on loopback, and the right answers. */
final class Workload implements AutoCloseable {
    static final Namespace NAMESPACE = Namespace.parse("urn:example:example-ri.org");
    static final Resource DISK = NAMESPACE.resource("vm_dashboard", "disk10");
    static final String CLAIM = "entitlements";
    static final String GRANTED = "read";
    static final String WITHHELD = "delete";

    private static final List<String> GRANTS = IntStream.range(0, 20)
            .mapToObj(i -> NAMESPACE.resource("vm_dashboard", "disk" + i) + ":act:" + GRANTED)
            .toList();

    private final MockIssuer issuer = new MockIssuer();
    private final JWSAlgorithm algorithm;
    private final MockIssuerSigner signer;
    private final byte[][] tokens;

    Workload(JWSAlgorithm algorithm, int count) throws JOSEException {
        this.algorithm = algorithm;
        signer = new MockIssuerSigner(algorithm);
        issuer.publish(signer.key());
        tokens = new byte[count][];
        for (int i = 0; i < count; i++) {
            tokens[i] = token(Map.of()).getBytes(ISO_8859_1);
        }
    }

    /** It has fetched the keys, and has seen none of the tokens. */
    Contender ours() throws JOSEException {
        return checked(new Ours(issuer));
    }

    Contender spring() throws JOSEException {
        return checked(new Spring(issuer, algorithm));
    }

    /** Each token arrives in a fresh string, as from a socket. Every other request must be denied. */
    void sendEachToken(Contender contender) {
        for (int i = 0; i < tokens.length; i++) {
            boolean granted = i % 2 == 0;
            require(
                    granted ? Answer.PERMIT : Answer.DENY,
                    contender.answer(new String(tokens[i], ISO_8859_1), granted ? GRANTED : WITHHELD));
        }
    }

    @Override
    public void close() {
        issuer.close();
    }

    private Contender checked(Contender contender) throws JOSEException {
        String good = token(Map.of());
        String empty = token(Map.of(CLAIM, List.of()));
        require(Answer.PERMIT, contender.answer(good, GRANTED));
        require(Answer.DENY, contender.answer(empty, GRANTED));
        for (String bad : List.of(
                good.substring(0, good.lastIndexOf('.')) + empty.substring(empty.lastIndexOf('.')),
                token(Map.of("iss", issuer.url() + "/other")),
                token(Map.of("aud", "other")),
                token(Map.of("iat", 1, "exp", 2)))) {
            require(Answer.BAD_TOKEN, contender.answer(bad, GRANTED));
        }
        return contender;
    }

    private String token(Map<String, Object> changes) throws JOSEException {
        Map<String, Object> claims =
                issuer.claims(CLAIM, GRANTS, "iat", Instant.now().getEpochSecond());
        for (String name : List.of("jti", "sub", "sid")) {
            claims.put(name, UUID.randomUUID().toString());
        }
        claims.putAll(Map.of("azp", "portal", "scope", "openid entitlements", "preferred_username", "alice"));
        claims.putAll(changes);
        return signer.sign(claims);
    }

    private static void require(Answer expected, Answer given) {
        if (given != expected) {
            throw new IllegalStateException("the answer is " + given + ", not " + expected);
        }
    }
}
