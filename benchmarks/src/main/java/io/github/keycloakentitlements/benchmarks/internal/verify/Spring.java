package io.github.keycloakentitlements.benchmarks.internal.verify;

import com.nimbusds.jose.JWSAlgorithm;
import io.github.keycloakentitlements.verifier.MockIssuer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.security.authorization.AuthorityAuthorizationManager;
import org.springframework.security.authorization.AuthorizationManager;
import org.springframework.security.authorization.AuthorizationResult;
import org.springframework.security.core.Authentication;
import org.springframework.security.oauth2.core.DelegatingOAuth2TokenValidator;
import org.springframework.security.oauth2.jose.jws.SignatureAlgorithm;
import org.springframework.security.oauth2.jwt.BadJwtException;
import org.springframework.security.oauth2.jwt.JwtAudienceValidator;
import org.springframework.security.oauth2.jwt.JwtIssuerValidator;
import org.springframework.security.oauth2.jwt.JwtTimestampValidator;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.security.oauth2.server.resource.authentication.JwtAuthenticationConverter;
import org.springframework.security.oauth2.server.resource.authentication.JwtGrantedAuthoritiesConverter;

/** Spring Security's decoder with cached keys, each grant as an authority, and checks that are built beforehand. */
final class Spring implements Contender {
    private final NimbusJwtDecoder decoder;
    private final JwtAuthenticationConverter converter = new JwtAuthenticationConverter();
    private final Map<String, AuthorizationManager<Object>> checks =
            Map.of(Workload.GRANTED, check(Workload.GRANTED), Workload.WITHHELD, check(Workload.WITHHELD));

    Spring(MockIssuer issuer, JWSAlgorithm algorithm) {
        decoder = NimbusJwtDecoder.withJwkSetUri(issuer.url() + "/keys")
                .jwsAlgorithm(SignatureAlgorithm.valueOf(algorithm.getName()))
                .build();
        decoder.setJwtValidator(new DelegatingOAuth2TokenValidator<>(List.of(
                new JwtIssuerValidator(issuer.url()),
                new JwtAudienceValidator(MockIssuer.AUDIENCE),
                new JwtTimestampValidator())));
        JwtGrantedAuthoritiesConverter authorities = new JwtGrantedAuthoritiesConverter();
        authorities.setAuthoritiesClaimName(Workload.CLAIM);
        authorities.setAuthorityPrefix("");
        converter.setJwtGrantedAuthoritiesConverter(authorities);
    }

    @Override
    public Answer answer(String token, String action) {
        try {
            Authentication caller = converter.convert(decoder.decode(token));
            AuthorizationResult result =
                    Objects.requireNonNull(checks.get(action)).authorize(() -> caller, action);
            return result != null && result.isGranted() ? Answer.PERMIT : Answer.DENY;
        } catch (BadJwtException e) {
            return Answer.BAD_TOKEN;
        }
    }

    private static AuthorizationManager<Object> check(String action) {
        return AuthorityAuthorizationManager.hasAuthority(Workload.DISK + ":act:" + action);
    }
}
