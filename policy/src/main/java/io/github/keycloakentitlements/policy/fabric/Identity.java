package io.github.keycloakentitlements.policy.fabric;

import io.github.keycloakentitlements.policy.internal.Text;
import org.jspecify.annotations.Nullable;

/**
 * Who someone is, as far as limits care. Null stands for what is not known.
 *
 * @param principal the id by which the service's records name creators
 * @param institution a domain, which is put in lower case
 */
public record Identity(
        @Nullable String principal,
        @Nullable String institution,
        @Nullable Rank rank,
        @Nullable String idp) {
    public Identity {
        principal = known(principal);
        institution = institution == null ? null : known(Text.asciiLowerCase(Text.trim(institution)));
        idp = known(idp);
    }

    private static @Nullable String known(@Nullable String value) {
        return value == null || value.isBlank() ? null : value;
    }
}
