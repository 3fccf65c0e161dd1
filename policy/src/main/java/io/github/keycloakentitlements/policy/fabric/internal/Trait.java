package io.github.keycloakentitlements.policy.fabric.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.fabric.Identity;
import io.github.keycloakentitlements.policy.fabric.ProjectName;
import io.github.keycloakentitlements.policy.fabric.Rank;
import io.github.keycloakentitlements.policy.internal.Text;
import org.jspecify.annotations.Nullable;

/** What {@code when} and {@code only} can test. {@code toString()} prints its key in a site file. */
enum Trait {
    PRINCIPAL,
    PROJECT,
    INSTITUTION,
    AFFILIATION,
    IDP;

    @Nullable
    String of(Identity holder, ProjectName project) {
        return switch (this) {
            case PRINCIPAL -> holder.principal();
            case PROJECT -> project.value();
            case INSTITUTION -> holder.institution();
            case AFFILIATION -> holder.rank() == null ? null : holder.rank().toString();
            case IDP -> holder.idp();
        };
    }

    /** A value of a site file, in the form that {@link #of} gives. A pattern would match nobody, and so limit nobody. */
    String normalize(String value) {
        if (value.contains("*")
                || (this == PROJECT && (value.contains(",") || value.contains(";")))
                || (this == INSTITUTION && !value.matches("[^\\s@*,;]+"))) {
            throw new InvalidInputException(
                    quote(value) + " is not one exact " + this + "; for several, write a list in [ ]");
        }
        return switch (this) {
            case INSTITUTION -> Text.asciiLowerCase(value);
            case AFFILIATION -> Rank.parse(value).toString();
            default -> value;
        };
    }

    @Override
    public String toString() {
        return Text.asciiLowerCase(name());
    }
}
