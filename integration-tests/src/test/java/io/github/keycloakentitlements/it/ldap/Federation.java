package io.github.keycloakentitlements.it.ldap;

import io.github.keycloakentitlements.it.fixture.TestRealm;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.naming.directory.DirContext;

/** A directory of its own, joined to a realm by Keycloak's LDAP provider, which is named {@code campus}. */
final class Federation implements AutoCloseable {
    static final String MAPPER_TITLE = "the LDAP group mapper \"teams\" of \"campus\"";

    private static final String PEOPLE = "ou=people," + Slapd.SUFFIX;
    private static final String GROUPS = "ou=groups," + Slapd.SUFFIX;

    private final TestRealm realm;
    private final Slapd slapd;
    private final String provider;

    Federation(TestRealm realm, Path folder) throws IOException {
        this.realm = realm;
        slapd = new Slapd(folder);
        slapd.add(PEOPLE, "organizationalUnit", Map.of());
        slapd.add(GROUPS, "organizationalUnit", Map.of());
        Map<String, String> settings = new HashMap<>(Map.of(
                "connectionUrl",
                slapd.url(),
                "bindDn",
                Slapd.ADMIN,
                "bindCredential",
                Slapd.PASSWORD,
                "usersDn",
                PEOPLE));
        settings.putAll(Map.of(
                "vendor", "other",
                "editMode", "WRITABLE",
                "usernameLDAPAttribute", "uid",
                "rdnLDAPAttribute", "uid",
                "uuidLDAPAttribute", "entryUUID",
                "userObjectClasses", "inetOrgPerson",
                "connectionPooling", "false"));
        provider = create(Map.of(
                "name",
                "campus",
                "providerId",
                "ldap",
                "providerType",
                "org.keycloak.storage.UserStorageProvider",
                "config",
                listed(settings)));
    }

    /** Changes settings of the provider. */
    void configure(Map<String, String> settings) {
        configure(provider, settings);
    }

    /** Of the group mapper. */
    void changeMode(String mode) {
        String mapper = realm.admin("GET", "/components?name=teams&parent=" + provider, null)
                .ok()
                .tree()
                .at("/0/id")
                .asText();
        configure(mapper, Map.of("mode", mode));
    }

    private void configure(String id, Map<String, String> settings) {
        String address = "/components/" + id;
        Map<String, Object> component =
                new HashMap<>(realm.admin("GET", address, null).ok().object().asMap());
        Map<Object, Object> config = new HashMap<>((Map<?, ?>) component.get("config"));
        config.putAll(listed(settings));
        component.put("config", config);
        realm.admin("PUT", address, component).ok();
    }

    /** Keycloak's defaults are {@code LDAP_ONLY}, {@code /} and nested. */
    void mapGroups(String mode, String path, boolean nested) {
        if (!path.equals("/")) {
            realm.group(path);
        }
        addMapper(
                "teams",
                "group-ldap-mapper",
                Map.of(
                        "groups.dn", GROUPS,
                        "group.name.ldap.attribute", "cn",
                        "group.object.classes", "groupOfNames",
                        "membership.ldap.attribute", "member",
                        "membership.attribute.type", "DN",
                        "ignore.missing.groups", "true",
                        "user.roles.retrieve.strategy", "LOAD_GROUPS_BY_MEMBER_ATTRIBUTE",
                        "mode", mode,
                        "groups.path", path,
                        "preserve.group.inheritance", String.valueOf(nested)));
    }

    /** Fills the user attribute {@code did} from {@code description}. */
    void mapDid(boolean readOnly) {
        addMapper(
                "did",
                "user-attribute-ldap-mapper",
                Map.of(
                        "user.model.attribute", "did",
                        "ldap.attribute", "description",
                        "always.read.value.from.ldap", "true",
                        "read.only", String.valueOf(readOnly)));
    }

    /** Their password is their name, and their DID {@code did:example:NAME}. */
    void addPerson(String name) {
        slapd.add(
                person(name),
                "inetOrgPerson",
                Map.of(
                        "cn",
                        name,
                        "sn",
                        "Example",
                        "mail",
                        name + "@example.org",
                        "userPassword",
                        name,
                        "description",
                        "did:example:" + name));
    }

    /** It has one more member, since a directory's group may not be empty. */
    void addGroup(String name, String... members) {
        slapd.add(group(name), "groupOfNames", Map.of("member", "cn=empty-membership-placeholder"));
        for (String member : members) {
            slapd.modify(group(name), DirContext.ADD_ATTRIBUTE, "member", person(member));
        }
    }

    void removeMember(String group, String member) {
        slapd.modify(group(group), DirContext.REMOVE_ATTRIBUTE, "member", person(member));
    }

    boolean hasMember(String group, String member) {
        return slapd.holds(group(group), "member", person(member));
    }

    boolean holds(String name, String attribute, String value) {
        return slapd.holds(person(name), attribute, value);
    }

    /** Keycloak's id of a person, whom it imports if need be. */
    String idOf(String name) {
        return realm.admin("GET", "/users?exact=true&username=" + name, null)
                .ok()
                .tree()
                .at("/0/id")
                .asText();
    }

    /** Keycloak then imports each person anew. */
    void removeImported() {
        realm.admin("POST", "/user-storage/" + provider + "/remove-imported-users", null)
                .ok();
    }

    void verifyEmail(String name) {
        String address = "/users/" + idOf(name);
        Map<String, Object> user =
                new HashMap<>(realm.admin("GET", address, null).ok().object().asMap());
        user.put("emailVerified", true);
        realm.admin("PUT", address, user).ok();
    }

    /** Keycloak's settings stay as they are, since changing one clears its cache of users. */
    void whileDown(Runnable work) {
        slapd.stop();
        work.run();
        slapd.start();
    }

    @Override
    public void close() throws InterruptedException {
        slapd.close();
    }

    private void addMapper(String name, String type, Map<String, String> settings) {
        create(Map.of(
                "name",
                name,
                "parentId",
                provider,
                "providerId",
                type,
                "providerType",
                "org.keycloak.storage.ldap.mappers.LDAPStorageMapper",
                "config",
                listed(settings)));
    }

    private String create(Map<String, Object> component) {
        return realm.admin("POST", "/components", component).createdId();
    }

    private static Map<String, List<String>> listed(Map<String, String> settings) {
        return settings.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, setting -> List.of(setting.getValue())));
    }

    private static String person(String name) {
        return "uid=" + name + "," + PEOPLE;
    }

    private static String group(String name) {
        return "cn=" + name + "," + GROUPS;
    }
}
