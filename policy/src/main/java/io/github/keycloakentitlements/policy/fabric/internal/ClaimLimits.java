package io.github.keycloakentitlements.policy.fabric.internal;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.internal.InputLimit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The limits on FABRIC's claims. Past one the token is refused, since less of it could escape a site's limits. */
public final class ClaimLimits {
    private static final List<String> LISTS = List.of("fabric_role", "fabric_project", "roles", "projects");

    private ClaimLimits() {}

    public static Optional<String> breach(Claims claims) {
        for (String name : LISTS) {
            if (items(claims.asMap().get(name)).size() > InputLimit.GRANTS.most()) {
                return Optional.of(InputLimit.GRANTS.exceededBy("the claim " + name));
            }
        }
        for (Object item : items(claims.asMap().get("projects"))) {
            if (item instanceof Map<?, ?> project
                    && items(project.get("tags")).size() > InputLimit.PROJECT_TAGS.most()) {
                return Optional.of(InputLimit.PROJECT_TAGS.exceededBy("an entry of the claim projects"));
            }
        }
        long affiliations = 0;
        for (String value : claims.strings("affiliation")) {
            affiliations += value.length();
        }
        return affiliations > InputLimit.GRANT.most()
                ? Optional.of(InputLimit.GRANT.exceededBy("the claim affiliation"))
                : Optional.empty();
    }

    private static List<?> items(@Nullable Object value) {
        return value instanceof List<?> items ? items : List.of();
    }
}
