package io.github.keycloakentitlements.it.model;

import java.util.List;
import java.util.Map;

/** Changes to the realm as a whole. */
final class RealmSteps {
    private RealmSteps() {}

    record ReplaceMappers(String client, List<Settings> mappers) implements Step {
        static Step draw(Choices choose) {
            List<String> clients = choose.realm().clients.keySet().stream()
                    .filter(client -> !client.equals(RandomRealm.PLAIN_CLIENT))
                    .toList();
            return new ReplaceMappers(
                    choose.dice().oneOf(clients), choose.words().mappers(choose.realm()));
        }

        @Override
        public void take(LiveRealm live, Realm model) {
            live.replaceMappers(client, mappers);
            model.clients.put(client, mappers);
        }
    }

    record SwitchPermissions(boolean fineGrained) implements Step {
        static Step draw(Choices choose) {
            return new SwitchPermissions(!choose.realm().fineGrainedPermissions);
        }

        @Override
        public void take(LiveRealm live, Realm model) {
            live.admin("PUT", "", Map.of("adminPermissionsEnabled", fineGrained));
            model.fineGrainedPermissions = fineGrained;
        }
    }

    /** Seldom on, and not for long, since it withholds every hub claim. */
    record LetUsersEditAttributes(boolean allowed) implements Step {
        static Step draw(Choices choose) {
            return new LetUsersEditAttributes(
                    !choose.realm().usersEditAttributes && choose.dice().oneIn(3));
        }

        @Override
        public void take(LiveRealm live, Realm model) {
            live.letUsersEditAttributes(allowed);
            model.usersEditAttributes = allowed;
        }
    }

    record ClearCaches(List<String> caches) implements Step {
        static Step draw(Choices choose) {
            return new ClearCaches(choose.dice().some(1, 2, List.of("realm", "user")));
        }

        @Override
        public void take(LiveRealm live, Realm model) {
            caches.forEach(cache -> live.admin("POST", "/clear-" + cache + "-cache", null));
        }
    }

    /** Keycloak's own export of the realm takes its place. */
    record ExportAndImport() implements Step {
        static Step draw(Choices choose) {
            return new ExportAndImport();
        }

        @Override
        public void take(LiveRealm live, Realm model) {
            live.exportAndImport(model);
        }
    }
}
