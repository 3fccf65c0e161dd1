package io.github.keycloakentitlements.policy.fabric;

import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A project, as the service's records have it.
 *
 * @param creator null if it is not known: then no lead counts as its creator
 * @param validity taken as given. A service with no record of it asks {@link FabricGrants#validityOf}
 * @param tags null if the service keeps none: then the token's count
 */
public record Project(
        ProjectName name,
        @Nullable String creator,
        Validity validity,
        @Nullable Set<String> tags) {
    public Project {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(validity, "validity");
        tags = tags == null ? null : Set.copyOf(tags);
    }

    public static Project of(String name, @Nullable String creator, Validity validity) {
        return new Project(new ProjectName(name), creator, validity, null);
    }

    /** This project with exactly these tags, whatever the token says. */
    public Project withTags(Set<String> recorded) {
        return new Project(name, creator, validity, recorded);
    }

    public Slice slice(@Nullable String sliceCreator, Validity sliceValidity) {
        return new Slice(this, sliceCreator, sliceValidity);
    }
}
