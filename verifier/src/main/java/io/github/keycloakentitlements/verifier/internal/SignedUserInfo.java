package io.github.keycloakentitlements.verifier.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.internal.Text;
import io.github.keycloakentitlements.verifier.InvalidTokenException;
import io.github.keycloakentitlements.verifier.IssuerUnavailableException;
import java.net.http.HttpResponse;
import java.util.Optional;

/** Reads an answer of userinfo that is a JWT, as it is for a client that has asked for a signed one. */
record SignedUserInfo(Signatures signatures, ClaimRules rules) {

    private static final String NOUN = "answer of userinfo";
    private static final int DOTS_OF_AN_ENCRYPTED_JWT = 4;

    static boolean isJwt(HttpResponse<?> response) {
        return response.statusCode() == 200
                && response.headers()
                        .firstValue("Content-Type")
                        .filter(type -> Text.asciiLowerCase(type).startsWith("application/jwt"))
                        .isPresent();
    }

    /** A fault in the answer is the issuer's, and says nothing about the token. */
    Claims read(byte[] body, Claims token) throws IssuerUnavailableException {
        String text = new String(body, UTF_8).strip();
        if (Text.count(text, '.') == DOTS_OF_AN_ENCRYPTED_JWT) {
            throw UserInfo.needsCredentials("the " + NOUN + " is encrypted for the client, by its setting"
                    + " user.info.encrypted.response.alg");
        }
        Claims answer = verified(text);
        if (!answer.string("iss").equals(Optional.of(rules.issuer()))) {
            throw new IssuerUnavailableException("the " + NOUN + " is not from " + quote(rules.issuer()) + " (iss)");
        }
        Optional<String> client = token.string("azp").or(() -> token.string("client_id"));
        if (client.isPresent() && !answer.strings("aud").contains(client.get())) {
            throw new IssuerUnavailableException("the " + NOUN + " is not for the token's client (aud)");
        }
        return answer;
    }

    private Claims verified(String text) throws IssuerUnavailableException {
        try {
            UnverifiedJwt jwt = UnverifiedJwt.parse(text, NOUN);
            signatures.signerOf(jwt, NOUN, Moment.now(rules.clock()));
            return jwt.claims();
        } catch (InvalidTokenException e) {
            throw UserInfo.needsCredentials(
                    e.getMessage() + " (see the client's setting user.info.response.signature.alg)");
        }
    }
}
