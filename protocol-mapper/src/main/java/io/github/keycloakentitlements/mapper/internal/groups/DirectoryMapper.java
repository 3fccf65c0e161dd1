package io.github.keycloakentitlements.mapper.internal.groups;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import java.util.Optional;
import org.keycloak.component.ComponentModel;
import org.keycloak.models.utils.KeycloakModelUtils;

/**
 * One of Keycloak's LDAP group mappers, and the groups that it takes for the directory's. It knows a group by its bare
 * name alone.
 *
 * @param nested whether it preserves group inheritance, and so looks for a name at any depth
 * @param root the group of its Groups Path. With none it looks from the top of the realm
 * @param rootIsMissing whether its Groups Path names a group that does not exist
 */
public record DirectoryMapper(
        Directory directory, String name, Mode mode, boolean nested, Optional<Group> root, boolean rootIsMissing) {
    static final String TYPE = "group-ldap-mapper";

    /** Where memberships are kept. */
    public enum Mode {
        /** In the directory, to which Keycloak writes them. */
        LDAP_ONLY,
        /** In both. Keycloak writes only its own. */
        READ_ONLY,
        /** In Keycloak, which copied them when it first saw the user. */
        IMPORT
    }

    static DirectoryMapper of(Directory directory, ComponentModel settings, GroupTree tree) {
        String path = settings.get("groups.path", "").trim();
        boolean top = path.isEmpty() || path.equals("/");
        Optional<Group> root = top
                ? Optional.empty()
                : Optional.ofNullable(Unfiltered.read(
                                tree.session(),
                                () -> KeycloakModelUtils.findGroupByPath(tree.session(), tree.realm(), path)))
                        .flatMap(tree::place);
        return new DirectoryMapper(
                directory,
                String.valueOf(settings.getName()),
                modeOf(settings.get("mode", "")),
                Boolean.parseBoolean(settings.get("preserve.group.inheritance")),
                root,
                !top && root.isEmpty());
    }

    public GroupPath path() {
        return root.map(Group::path).orElse(GroupPath.TOP);
    }

    /** Whether a directory group of the same name can put someone into this group. */
    public boolean reads(GroupPath group) {
        int depth = group.names().size() - path().names().size();
        return group.isWithin(path()) && (nested ? depth >= 1 : depth == 1);
    }

    /** Whether Keycloak needs the directory's answer to know who is in a group. */
    public boolean asksDirectory() {
        return mode != Mode.IMPORT;
    }

    /** Whether a directory's user who joins this group is written into the directory group of its name. */
    public boolean writes(GroupPath group) {
        return mode == Mode.LDAP_ONLY && !rootIsMissing && group.isWithin(path());
    }

    /** Whether it takes the projects, whose names leads choose, for the directory's groups. */
    public boolean coversProjects() {
        GroupPath anyProject = Subtrees.PROJECTS.child("");
        return reads(anyProject) || writes(anyProject);
    }

    /** For the middle of a sentence. */
    public String title() {
        return "the LDAP group mapper " + quote(name) + " of " + quote(directory.name());
    }

    /** One that cannot be read counts as the mode that confuses the most. */
    private static Mode modeOf(String text) {
        for (Mode mode : Mode.values()) {
            if (mode.name().equalsIgnoreCase(text)) {
                return mode;
            }
        }
        return Mode.LDAP_ONLY;
    }
}
