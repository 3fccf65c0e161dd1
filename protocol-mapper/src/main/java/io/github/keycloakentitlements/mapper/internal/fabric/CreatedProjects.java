package io.github.keycloakentitlements.mapper.internal.fabric;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.keycloakentitlements.mapper.internal.groups.Group;
import io.github.keycloakentitlements.mapper.internal.groups.GroupTree;
import io.github.keycloakentitlements.mapper.internal.groups.Person;
import io.github.keycloakentitlements.mapper.internal.groups.Subtrees;
import io.github.keycloakentitlements.mapper.internal.groups.Unfiltered;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.keycloak.models.GroupModel;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.cache.CacheRealmProvider;
import org.keycloak.provider.ProviderEvent;

/**
 * Finds the groups that name a person as their creator, with no query as long as no project has changed.
 *
 * <p>The ids that a query found are kept for as long as Keycloak keeps its cached copy of {@code /fabric}. Each change
 * to a project has Keycloak drop that copy, on every node. Each id is read again and checked at each use, so a stale
 * list could only lack a project.
 */
final class CreatedProjects {
    private static final long MOST_BYTES = 16L << 20;
    private static final int BYTES_OF_ENTRY = 400;
    private static final int BYTES_OF_ID = 100;

    private static final Cache<Creator, Found> FOUND = Caffeine.newBuilder()
            .maximumWeight(MOST_BYTES)
            .weigher((Creator creator, Found found) ->
                    BYTES_OF_ENTRY + BYTES_OF_ID * found.ids().size())
            .executor(Runnable::run)
            .build();

    private record Creator(String fabricId, String userId) {}

    /** Keycloak's copy is told by its map of attributes. An uncached group makes a new map each time. */
    private record Found(WeakReference<Object> copyOfFabric, List<String> ids) {}

    private CreatedProjects() {}

    static List<Group> of(Person person, Group fabric) {
        GroupTree tree = person.tree();
        Creator creator = new Creator(fabric.model().getId(), person.user().getId());
        // It is taken before the query, so a change that the query misses drops it.
        Object copyOfFabric = fabric.model().getAttributes();
        Found found = FOUND.getIfPresent(creator);
        if (found == null || !found.copyOfFabric().refersTo(copyOfFabric)) {
            found = new Found(new WeakReference<>(copyOfFabric), query(person));
            FOUND.put(creator, found);
        }
        List<Group> projects = new ArrayList<>();
        for (String id : found.ids()) {
            GroupModel model = tree.session().groups().getGroupById(tree.realm(), id);
            if (model == null) {
                // Keycloak would look for a removed group in the database each time.
                FOUND.invalidate(creator);
            } else {
                tree.place(model)
                        .filter(group -> FabricGroups.isProject(group) && FabricGroups.wasCreatedBy(group, person))
                        .ifPresent(projects::add);
            }
        }
        return projects;
    }

    /** Keycloak itself drops {@code /fabric} when that changes or gains a child. Projects lie one level further down. */
    static void onEvent(ProviderEvent event) {
        if (event instanceof GroupModel.GroupUpdatedEvent update) {
            GroupModel parent = update.getGroup().getParent();
            GroupModel above = parent == null ? null : parent.getParent();
            if (above != null
                    && above.getParentId() == null
                    && Subtrees.FABRIC.names().get(0).equals(above.getName())) {
                CacheRealmProvider cache = update.getKeycloakSession().getProvider(CacheRealmProvider.class);
                if (cache != null) {
                    cache.registerInvalidation(above.getId());
                }
            }
        }
    }

    /** What one administrator may not see must not go missing from everyone's list. */
    private static List<String> query(Person person) {
        KeycloakSession session = person.tree().session();
        Map<String, String> wanted = Map.of(FabricGroups.CREATOR, person.user().getId());
        return Unfiltered.read(
                session,
                () -> session.groups()
                        .searchGroupsByAttributes(person.tree().realm(), wanted, null, null)
                        .map(GroupModel::getId)
                        .distinct()
                        .toList());
    }
}
