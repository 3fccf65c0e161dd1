package io.github.keycloakentitlements.policy.fabric.internal;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.fabric.Identity;
import io.github.keycloakentitlements.policy.fabric.Rank;
import io.github.keycloakentitlements.policy.internal.Text;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Works out a person's institution and rank from the claims that their home organization asserted. */
public final class IdentityClaims {
    private IdentityClaims() {}

    public static Identity read(Claims claims, String principalClaim) {
        List<String> affiliations = affiliations(claims.strings("affiliation"));
        Optional<String> institution = claims.string("eppn")
                .flatMap(IdentityClaims::domainOf)
                .or(() -> affiliations.stream().findFirst().flatMap(IdentityClaims::domainOf));
        return new Identity(
                claims.string(principalClaim).orElse(null),
                institution.orElse(null),
                affiliations.isEmpty() ? null : highestRank(affiliations),
                claims.string("idp_name").orElse(null));
    }

    /** CILogon joins a person's affiliations with semicolons. */
    public static List<String> affiliations(List<String> values) {
        return values.stream()
                .flatMap(value -> Stream.of(value.split(";", -1)))
                .map(Text::trim)
                .filter(value -> !value.isEmpty())
                .toList();
    }

    private static Optional<String> domainOf(String scoped) {
        int at = scoped.lastIndexOf('@');
        return Optional.of(scoped.substring(at + 1)).filter(domain -> at >= 0 && !domain.isBlank());
    }

    private static Rank highestRank(List<String> affiliations) {
        List<String> unscoped = affiliations.stream()
                .map(value -> Text.asciiLowerCase(value.split("@", -1)[0]))
                .toList();
        return Stream.of(Rank.values())
                .filter(rank -> unscoped.contains(rank.toString()))
                .findFirst()
                .orElse(Rank.OTHER);
    }
}
