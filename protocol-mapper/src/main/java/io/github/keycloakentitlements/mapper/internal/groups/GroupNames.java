package io.github.keycloakentitlements.mapper.internal.groups;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.keycloak.connections.jpa.JpaConnectionProvider;
import org.keycloak.models.GroupModel;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.RealmModel;
import org.keycloak.models.cache.CacheRealmProvider;
import org.keycloak.models.cache.CachedRealmModel;
import org.keycloak.provider.ProviderEvent;

/**
 * The bare names of all of a realm's groups, from one query. Keycloak's own list would load every group, and may have
 * been cached as a limited administrator saw it.
 *
 * <p>They are kept with Keycloak's cached copy of the realm. In a realm with an LDAP group mapper, each change to a group
 * has Keycloak drop that copy, on every node.
 */
final class GroupNames {
    private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}\\u0085]+");
    private static final Pattern IGNORED = Pattern.compile("[\\p{Cc}\\p{Cf}\\u034F\\u1806\\uFE00-\\uFE0F\\uFFFC]");

    private final Map<String, String> parents = new HashMap<>();
    private final Map<String, List<Named>> byFoldedName = new HashMap<>();

    record Named(String id, String name) {}

    private GroupNames(KeycloakSession session, RealmModel realm) {
        List<Object[]> rows = session.getProvider(JpaConnectionProvider.class)
                .getEntityManager()
                .createQuery(
                        "select g.id, g.name, g.parentId from GroupEntity g where g.realm = :realm and g.type = :type",
                        Object[].class)
                .setParameter("realm", realm.getId())
                .setParameter("type", GroupModel.Type.REALM.intValue())
                .getResultList();
        for (Object[] row : rows) {
            Named group = new Named((String) row[0], String.valueOf(row[1]));
            parents.put(group.id(), (String) row[2]);
            byFoldedName
                    .computeIfAbsent(folded(group.name()), name -> new ArrayList<>(1))
                    .add(group);
        }
    }

    static GroupNames of(KeycloakSession session, RealmModel realm) {
        // A transaction that has changed a group gets no cached realm, so it sees its own changes and keeps none.
        if (!(session.realms().getRealm(realm.getId()) instanceof CachedRealmModel cached)) {
            return new GroupNames(session, realm);
        }
        @SuppressWarnings("unchecked")
        Map<Object, Object> kept = cached.getCachedWith();
        if (kept.get(GroupNames.class) instanceof GroupNames known) {
            return known;
        }
        GroupNames names = new GroupNames(session, realm);
        kept.put(GroupNames.class, names);
        return names;
    }

    static void onEvent(ProviderEvent event) {
        if (event instanceof GroupModel.GroupCreatedEvent
                || event instanceof GroupModel.GroupUpdatedEvent
                || event instanceof GroupModel.GroupRemovedEvent) {
            GroupModel.GroupEvent change = (GroupModel.GroupEvent) event;
            RealmModel realm = change.getRealm();
            CacheRealmProvider cache = change.getKeycloakSession().getProvider(CacheRealmProvider.class);
            if (realm != null && cache != null && hasGroupMapper(realm)) {
                cache.registerInvalidation(realm.getId());
            }
        }
    }

    private static boolean hasGroupMapper(RealmModel realm) {
        return Directory.allOf(realm).stream()
                .anyMatch(directory -> !directory.mappers(DirectoryMapper.TYPE).isEmpty());
    }

    boolean areAllIn(Set<String> ids) {
        return ids.containsAll(parents.keySet());
    }

    /** The groups at or below the root, or anywhere if there is none, whose names a directory takes for this one. */
    Stream<Named> like(String name, Optional<Group> root) {
        return byFoldedName.getOrDefault(folded(name), List.of()).stream()
                .filter(group -> root.isEmpty()
                        || isWithin(group.id(), root.get().model().getId()));
    }

    private boolean isWithin(String id, String rootId) {
        String next = id;
        // The count ends a cycle of parents.
        for (int steps = parents.size(); next != null && steps > 0; steps--) {
            if (next.equals(rootId)) {
                return true;
            }
            next = parents.get(next);
        }
        return false;
    }

    /** A directory compares names without regard to case, Unicode's forms, unseen characters and repeated blanks. */
    private static String folded(String name) {
        if (name.chars().allMatch(character -> character > ' ' && character <= '~')) {
            return name.toLowerCase(Locale.ROOT);
        }
        String spaced =
                BLANKS.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC)).replaceAll(" ");
        return BLANKS.matcher(IGNORED.matcher(spaced).replaceAll(""))
                .replaceAll(" ")
                .strip()
                .replace('\u0130', 'i')
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
    }
}
