package io.github.keycloakentitlements.mapper.internal.groups;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.keycloak.models.UserModel;
import org.keycloak.representations.userprofile.config.UPAttribute;
import org.keycloak.representations.userprofile.config.UPConfig;
import org.keycloak.userprofile.UserProfileProvider;

/** A user's attributes, where they say who the user is: one that users can edit proves nothing, and is withheld. */
public final class ProtectedAttributes {
    /** Registration, a first brokered login or the account console may let a user choose these, whatever the profile says. */
    private static final Set<String> BUILT_IN =
            Set.of(UserModel.USERNAME, UserModel.EMAIL, UserModel.FIRST_NAME, UserModel.LAST_NAME, UserModel.LOCALE);

    private final UserModel user;
    private final GroupTree tree;
    private @Nullable UPConfig profile;

    ProtectedAttributes(UserModel user, GroupTree tree) {
        this.user = user;
        this.tree = tree;
    }

    /** The values, without blanks around them. Empty, with a report, if users can edit the attribute. */
    public List<String> values(String attribute) {
        List<String> values = user.getAttributeStream(attribute)
                .filter(Objects::nonNull)
                .map(String::strip)
                .filter(value -> !value.isEmpty())
                .toList();
        if (values.isEmpty()) {
            return values;
        }
        Optional<String> way = usersCanEdit(profile(), attribute)
                ? Optional.of("the user profile lets users edit it")
                : wayThroughDirectory(attribute);
        way.ifPresent(cause -> withhold(attribute, cause));
        return way.isPresent() ? List.of() : values;
    }

    /** Empty if it is not verified, and with a report if users can change it and stay verified. */
    public Optional<String> verifiedEmail() {
        if (!user.isEmailVerified() || user.getEmail() == null) {
            return Optional.empty();
        }
        Optional<String> way = wayThroughDirectory(UserModel.EMAIL);
        way.ifPresent(cause -> withhold(UserModel.EMAIL, cause));
        return way.isPresent() ? Optional.empty() : Optional.of(user.getEmail());
    }

    /** The one value that names the user. Empty if there is none, and with a report if there are several or it is bad. */
    public <T> Optional<T> single(String attribute, Function<String, T> parser) {
        List<String> values = values(attribute).stream().distinct().toList();
        try {
            if (values.size() > 1) {
                throw new InvalidInputException("it has several values");
            }
            return values.stream().findFirst().map(parser);
        } catch (InvalidInputException e) {
            tree.report(new Problem(
                    "user " + quote(user.getId()) + ", attribute " + quote(attribute),
                    e.getMessage() + "; it is withheld"));
            return Optional.empty();
        }
    }

    /** Whether the profile lets users write the attribute on any page, whichever scopes a client asks for. */
    public static boolean usersCanEdit(UPConfig profile, String attribute) {
        if (BUILT_IN.contains(attribute)) {
            return true;
        }
        UPAttribute declared = profile.getAttribute(attribute);
        // Where its scopes are not asked for, Keycloak treats a declared attribute as one that it does not know.
        boolean unmanaged = declared == null || dependsOnScopes(declared);
        return (unmanaged && profile.getUnmanagedAttributePolicy() == UPConfig.UnmanagedAttributePolicy.ENABLED)
                || (declared != null && permitsUsers(declared));
    }

    static boolean permitsUsers(UPAttribute declared) {
        return declared.getPermissions() != null
                && declared.getPermissions().getEdit() != null
                && declared.getPermissions().getEdit().contains("user");
    }

    private static boolean dependsOnScopes(UPAttribute declared) {
        return declared.getSelector() != null
                && declared.getSelector().getScopes() != null
                && !declared.getSelector().getScopes().isEmpty();
    }

    private Optional<String> wayThroughDirectory(String attribute) {
        return Directory.of(user, tree.realm())
                .flatMap(directory -> new DirectoryAttributes(directory, profile()).wayToWrite(attribute));
    }

    private void withhold(String attribute, String cause) {
        tree.report(new Problem("user attribute " + quote(attribute), cause + "; it is withheld"));
    }

    private UPConfig profile() {
        if (profile == null) {
            profile = tree.session().getProvider(UserProfileProvider.class).getConfiguration();
        }
        return profile;
    }
}
