package io.github.keycloakentitlements.verifier.internal;

import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.util.Base64URL;
import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.Text;
import io.github.keycloakentitlements.verifier.InvalidTokenException;
import io.github.keycloakentitlements.verifier.InvalidTokenException.Reason;
import java.text.ParseException;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;

/** A signed JWT that has been taken apart, and not checked. What it says may refuse it, and never admit it. */
public record UnverifiedJwt(JWSObject jws, Claims claims) {
    private static final int LONGEST_HEADER = 16 << 10;

    /** Whether no reader could take the token for a JWT. Issuers read more loosely than we do, so any dot counts. */
    static boolean isOpaque(BearerToken token) {
        return token.value().indexOf('.') < 0;
    }

    public static UnverifiedJwt parse(BearerToken token) throws InvalidTokenException {
        return parse(token.value(), "token");
    }

    /** Nimbus passes over stray characters and repeated members, so the parts are read strictly first. */
    static UnverifiedJwt parse(String text, String noun) throws InvalidTokenException {
        String[] parts = text.split("\\.", 4);
        if (parts.length != 3 || parts[0].isEmpty() || parts[1].isEmpty() || text.indexOf('=') >= 0) {
            throw malformed(noun + " is not a signed JWT of three parts");
        }
        if (parts[0].length() > LONGEST_HEADER) {
            throw malformed(noun + "'s header is longer than " + LONGEST_HEADER + " characters");
        }
        if (parts[2].isEmpty()) {
            throw new InvalidTokenException(Reason.ALGORITHM, "the " + noun + " is not signed");
        }
        Map<String, Object> header = json(parts[0], noun, "header").asMap();
        if (header.containsKey("crit") || header.containsKey("b64")) {
            throw malformed(noun + "'s header demands extensions (crit or b64)");
        }
        // The spare bits of the last character would give one token several spellings.
        byte[] signature = bytes(parts[2], noun, "signature");
        if (!Base64.getUrlEncoder().withoutPadding().encodeToString(signature).equals(parts[2])) {
            throw malformed(noun + "'s signature is not in plain base64url");
        }
        return new UnverifiedJwt(jws(parts, noun), json(parts[1], noun, "claims"));
    }

    Optional<String> headerType() {
        return Optional.ofNullable(jws.getHeader().getType()).map(type -> Text.asciiLowerCase(type.getType()));
    }

    private static JWSObject jws(String[] parts, String noun) throws InvalidTokenException {
        try {
            return new JWSObject(new Base64URL(parts[0]), new Base64URL(parts[1]), new Base64URL(parts[2]));
        } catch (ParseException | RuntimeException e) {
            throw malformed(noun + "'s header is not that of a signed JWT");
        }
    }

    private static Claims json(String encoded, String noun, String part) throws InvalidTokenException {
        try {
            return BoundedJson.read(bytes(encoded, noun, part));
        } catch (InvalidInputException e) {
            throw malformed(noun + "'s " + part + " cannot be read: " + e.getMessage());
        }
    }

    private static byte[] bytes(String encoded, String noun, String part) throws InvalidTokenException {
        try {
            return Base64.getUrlDecoder().decode(encoded);
        } catch (IllegalArgumentException e) {
            throw malformed(noun + " is not a signed JWT: its " + part + " cannot be read as base64url");
        }
    }

    private static InvalidTokenException malformed(String problem) {
        return new InvalidTokenException(Reason.MALFORMED, "the " + problem);
    }
}
