package io.github.keycloakentitlements.mapper.internal.groups;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.keycloak.component.ComponentModel;
import org.keycloak.models.LDAPConstants;
import org.keycloak.models.RealmModel;
import org.keycloak.models.UserModel;
import org.keycloak.representations.userprofile.config.UPAttribute;
import org.keycloak.representations.userprofile.config.UPConfig;

/** The ways in which a writable directory lets its users change an attribute that the user profile locks. */
public record DirectoryAttributes(Directory directory, UPConfig profile) {
    private record Mapping(String mapper, String attribute, String ldapAttribute, boolean readOnly) {}

    /** For the email address: a way to change it and still count as verified. */
    public Optional<String> wayToWrite(String attribute) {
        if (!"WRITABLE".equals(directory.settings().get(LDAPConstants.EDIT_MODE))) {
            return Optional.empty();
        }
        List<Mapping> mappings = mappings();
        return mappings.stream()
                .filter(source -> source.attribute().equalsIgnoreCase(attribute))
                .flatMap(source -> mappings.stream()
                        .filter(writer ->
                                !writer.readOnly() && writer.ldapAttribute().equalsIgnoreCase(source.ldapAttribute())))
                .filter(writer -> usersReach(writer, attribute))
                .findFirst()
                .map(writer -> "users can write it through the LDAP mapper " + quote(writer.mapper()) + " of "
                        + quote(directory.name()) + ", which is not read-only");
    }

    /** The mapper takes an attribute's name in any case, and the profile locks only the declared spelling. */
    private boolean usersReach(Mapping writer, String wanted) {
        return profile.getUnmanagedAttributePolicy() == UPConfig.UnmanagedAttributePolicy.ENABLED
                || profile.getAttributes().stream()
                        .filter(declared -> declared.getName().equalsIgnoreCase(writer.attribute()))
                        .anyMatch(declared -> usersChoose(declared, wanted));
    }

    private boolean usersChoose(UPAttribute declared, String wanted) {
        RealmModel realm = directory.realm();
        boolean email = wanted.equals(UserModel.EMAIL);
        if (declared.getName().equals(UserModel.USERNAME)) {
            return email
                    ? realm.isEditUsernameAllowed() && !realm.isRegistrationEmailAsUsername()
                    : realm.isEditUsernameAllowed()
                            || realm.isRegistrationAllowed()
                            || realm.isRegistrationEmailAsUsername();
        }
        if (!declared.getName().equals(UserModel.EMAIL)) {
            return ProtectedAttributes.permitsUsers(declared);
        }
        boolean editable = declared.getPermissions() == null
                || declared.getPermissions().isEmpty()
                || ProtectedAttributes.permitsUsers(declared);
        // Keycloak has a changed address verified again, unless it trusts whatever the directory holds.
        return editable && (!email || directory.settings().get(LDAPConstants.TRUST_EMAIL, false));
    }

    private List<Mapping> mappings() {
        Stream<Mapping> plain = directory.mappers("user-attribute-ldap-mapper", "certificate-ldap-mapper").stream()
                .map(mapper -> mapping(mapper, mapper.get("user.model.attribute", ""), "ldap.attribute"));
        Stream<Mapping> names = directory.mappers("full-name-ldap-mapper").stream()
                .flatMap(mapper -> Stream.of(UserModel.FIRST_NAME, UserModel.LAST_NAME)
                        .map(part -> mapping(mapper, part, "ldap.full.name.attribute")));
        return Stream.concat(plain, names).toList();
    }

    private static Mapping mapping(ComponentModel mapper, String attribute, String ldapKey) {
        return new Mapping(
                String.valueOf(mapper.getName()),
                attribute,
                mapper.get(ldapKey, LDAPConstants.CN),
                mapper.get("read.only", false));
    }
}
