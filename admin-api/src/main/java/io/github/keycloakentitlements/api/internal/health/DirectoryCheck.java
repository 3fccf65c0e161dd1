package io.github.keycloakentitlements.api.internal.health;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.api.internal.realm.Administrator;
import io.github.keycloakentitlements.api.internal.realm.InstalledMapper;
import io.github.keycloakentitlements.mapper.internal.groups.Directory;
import io.github.keycloakentitlements.mapper.internal.groups.DirectoryAttributes;
import io.github.keycloakentitlements.mapper.internal.groups.DirectoryGroups;
import io.github.keycloakentitlements.mapper.internal.groups.DirectoryMapper;
import io.github.keycloakentitlements.mapper.internal.groups.Group;
import io.github.keycloakentitlements.mapper.internal.groups.GroupTree;
import io.github.keycloakentitlements.mapper.internal.groups.Subtrees;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keycloak.models.UserModel;
import org.keycloak.userprofile.UserProfileProvider;

/** Finds LDAP settings under which groups are confused, a removal comes late, or users can write who they are. */
record DirectoryCheck(Inspection inspection, DirectoryGroups directories) {
    private static final Duration LONGEST_LIFESPAN = Duration.ofHours(1);
    private static final int MOST_CAUSES = 10;
    private static final int MOST_PATHS = 3;

    static void run(Inspection inspection) {
        Administrator admin = inspection.admin();
        if (!admin.permissions().realm().canViewRealm()) {
            return;
        }
        DirectoryCheck check = new DirectoryCheck(
                inspection, new GroupTree(admin.session(), admin.realm(), problem -> {}).directories());
        for (Directory directory : Directory.allOf(admin.realm())) {
            if (directory.isEnabled()) {
                check.checkCache(directory);
                check.checkIdentities(directory);
            }
        }
        for (DirectoryMapper mapper : check.directories.mappers()) {
            if (mapper.directory().isEnabled()) {
                check.checkGroups(mapper);
                check.checkSharing(mapper);
                check.checkMode(mapper);
            }
        }
    }

    private void checkGroups(DirectoryMapper mapper) {
        Map<String, List<Group>> byCause = new LinkedHashMap<>();
        for (Group group : inspection.groups()) {
            directories
                    .confusionOnJoining(mapper, group)
                    .filter(cause -> !group.path().equals(mapper.path()))
                    .ifPresent(cause -> byCause.computeIfAbsent(cause, key -> new ArrayList<>())
                            .add(group));
        }
        byCause.entrySet().stream()
                .limit(MOST_CAUSES)
                .forEach(entry -> reportGroups(mapper, Finding.ERROR, entry.getKey() + ": " + some(entry.getValue())));
        if (byCause.size() > MOST_CAUSES) {
            reportGroups(mapper, Finding.ERROR, (byCause.size() - MOST_CAUSES) + " more names are confused");
        }
        if (byCause.isEmpty() && mapper.rootIsMissing()) {
            reportGroups(mapper, Finding.ERROR, "its Groups Path names no group");
        } else if (byCause.isEmpty() && mapper.coversProjects() && usesProjects()) {
            reportGroups(
                    mapper,
                    Finding.ERROR,
                    "its Groups Path covers " + Subtrees.PROJECTS + ", so no project can be created");
        } else if (byCause.isEmpty() && mapper.root().isEmpty()) {
            reportGroups(
                    mapper,
                    Finding.WARNING,
                    "its Groups Path is /, so whoever names a directory group like one of the realm's gets its grants");
        }
    }

    private boolean usesProjects() {
        return inspection.working().stream()
                .anyMatch(mapper -> mapper.provider().equals(InstalledMapper.FABRIC));
    }

    /** It may be meant, and only the directories know whether any name is in both, so the groups still count. */
    private void checkSharing(DirectoryMapper mapper) {
        directories.mappers().stream()
                .filter(other -> other.directory().isEnabled()
                        && !other.equals(mapper)
                        && other.path().equals(mapper.path()))
                .findFirst()
                .ifPresent(other -> reportGroups(
                        mapper,
                        Finding.WARNING,
                        other.title() + " has the same Groups Path, so their groups of one name share their grants"));
    }

    private void checkMode(DirectoryMapper mapper) {
        if (mapper.mode() == DirectoryMapper.Mode.IMPORT) {
            inspection.report(Finding.inSettings(
                    "directoryCache",
                    Finding.WARNING,
                    placeOf(mapper),
                    "in the mode IMPORT, Keycloak copies a person's groups once, and no lifespan makes it see a removal:"
                            + " remove the copied memberships, which would outlast the mode, and choose READ_ONLY"));
        }
    }

    private void checkCache(Directory directory) {
        String policy = directory.settings().get("cachePolicy", "DEFAULT");
        Optional<String> delay = switch (policy) {
            case "NO_CACHE" -> Optional.empty();
            case "EVICT_DAILY" -> Optional.of("a removal can take a day");
            case "EVICT_WEEKLY" -> Optional.of("a removal can take a week");
            case "MAX_LIFESPAN" -> delayOf(directory.settings().get("maxLifespan", ""));
            default -> Optional.of("a removal is not seen until the person leaves Keycloak's cache");
        };
        delay.ifPresent(detail ->
                inspection.report(Finding.inSettings("directoryCache", Finding.WARNING, directory.name(), detail)));
    }

    private static Optional<String> delayOf(String lifespan) {
        if (!lifespan.matches("[0-9]{1,18}")) {
            return Optional.of("the policy MAX_LIFESPAN has no lifespan");
        }
        Duration delay = Duration.ofMillis(Long.parseLong(lifespan));
        return delay.compareTo(LONGEST_LIFESPAN) > 0
                ? Optional.of("a removal can take " + delay.toMinutes() + " minutes")
                : Optional.empty();
    }

    private void checkIdentities(Directory directory) {
        DirectoryAttributes attributes = new DirectoryAttributes(
                directory,
                inspection
                        .admin()
                        .session()
                        .getProvider(UserProfileProvider.class)
                        .getConfiguration());
        inspection.working().stream()
                .flatMap(DirectoryCheck::identitiesOf)
                .distinct()
                .forEach(attribute -> attributes
                        .wayToWrite(attribute)
                        .ifPresent(way -> inspection.report(
                                Finding.inSettings("editableIdentity", Finding.ERROR, attribute, way))));
    }

    private static Stream<String> identitiesOf(InstalledMapper mapper) {
        List<String> attributes = mapper.identityAttributes();
        return attributes.isEmpty() && mapper.provider().equals(InstalledMapper.ARPA2)
                ? Stream.of(UserModel.EMAIL)
                : attributes.stream();
    }

    private void reportGroups(DirectoryMapper mapper, String severity, String detail) {
        inspection.report(Finding.inSettings("directoryGroups", severity, placeOf(mapper), detail));
    }

    private static String placeOf(DirectoryMapper mapper) {
        return mapper.directory().name() + " › " + mapper.name();
    }

    private static String some(List<Group> groups) {
        return groups.stream()
                        .limit(MOST_PATHS)
                        .map(group -> quote(group.path()))
                        .collect(Collectors.joining(", "))
                + (groups.size() > MOST_PATHS ? " and " + (groups.size() - MOST_PATHS) + " more" : "");
    }
}
